import type { Clock } from '../../protocol/net/clock.js';
import type { HttpRequest, HttpResponse } from '../../protocol/net/network.js';
import type { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import { fromNtp } from '../../protocol/security/mikey/uid.js';
import { type KmsResponseContent, serializeKmsResponse } from '../../protocol/xml/kms-documents.js';

export interface KmsOptions {
  /** The URL at which it is served. */
  url: string;
  issuer: KeyIssuer;
  /** The URIs whose keys the holder of an access token may have, its own first. Undefined if the token is not good. */
  identitiesOf(token: string): string[] | undefined;
}

export const KMS_ROOT = '/keymanagement/identity/v1';

type Provision = Pick<KmsResponseContent, 'kind' | 'certificates' | 'keySets'>;

/** The key management server (TS 33.180 annex D), without the optional security extension. Its keys are for tests only. */
export class Kms {
  constructor(
    private readonly clock: Clock,
    private readonly options: KmsOptions,
  ) {}

  serve({ method, url, headers = {} }: HttpRequest): HttpResponse {
    const root = `${new URL(this.options.url).pathname.replace(/\/$/, '')}${KMS_ROOT}/`;
    const { pathname } = new URL(url);
    if (!pathname.startsWith(root)) return { status: 404 };
    if (method !== 'POST') return { status: 405, headers: { allow: 'POST' } };

    const authorization = Object.entries(headers).find(([name]) => name.toLowerCase() === 'authorization')?.[1];
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    const identities = (token && this.options.identitiesOf(token)) || [];
    const [userUri] = identities;
    if (!userUri)
      return { status: 401, headers: { 'www-authenticate': token ? 'Bearer error="invalid_token"' : 'Bearer' } };

    const segments = decodeSegments(pathname.slice(root.length));
    const provision = segments ? this.provide(segments, identities) : 400;
    if (typeof provision === 'number') return { status: provision };
    const { kmsUri } = this.options.issuer.certificate;
    const document = serializeKmsResponse({ ...provision, userUri, kmsUri, time: this.clock.now(), clientReqUrl: url });
    return { status: 200, headers: { 'content-type': 'application/xml' }, body: Buffer.from(document) };
  }

  /** D.2.3 to D.2.6, or the status of a refusal. */
  private provide([request, subject, timestamp, ...more]: string[], identities: string[]): Provision | number {
    const { issuer } = this.options;
    if (request === 'keyprov' && more.length === 0) {
      if (subject !== undefined && !identities.includes(subject)) return 403;
      if (timestamp !== undefined && !/^[\da-f]{16}$/i.test(timestamp)) return 400;
      const time = timestamp ? fromNtp(Buffer.from(timestamp, 'hex')) : this.clock.now();
      const keySets = (subject ? [subject] : identities).map((uri) => issuer.keySet(uri, time));
      return { kind: 'KmsKeyProv', certificates: [], keySets };
    }
    if (timestamp !== undefined) return 404;
    const own = { certificates: issuer.certificates, keySets: [] };
    if (request === 'init' && subject === undefined) return { kind: 'KmsInit', ...own };
    const isCache = request === 'certcache' || (request === 'cert' && subject === issuer.certificate.kmsUri);
    return isCache ? { kind: 'KmsCertCache', ...own } : 404;
  }
}

function decodeSegments(path: string): string[] | undefined {
  try {
    return path.replace(/\/$/, '').split('/').map(decodeURIComponent);
  } catch {
    return undefined;
  }
}
