import type { Clock } from '../../protocol/net/clock.js';
import type { HttpRequest, HttpResponse } from '../../protocol/net/network.js';
import { keyFromSeed, type SigningKey } from './signing-key.js';

export const TOKEN_FLAWS = [
  'expired',
  'not yet valid',
  'wrongly signed',
  'unsigned',
  'signed with an unknown key',
  'without the MCPTT scope',
  'without an MCPTT ID',
  'without an expiry time',
] as const;
export type TokenFlaw = (typeof TOKEN_FLAWS)[number];

export interface IdmsOptions {
  /** The URL at which it is served. */
  url: string;
  key: SigningKey;
  /** Claims to add to every token or to put in the place of the usual ones, such as `iss` and `aud`. */
  claims?: Record<string, unknown>;
}

/** TS 33.180 B.4.2.2. */
const MCPTT_SCOPES =
  'openid 3gpp:mc:ptt_service 3gpp:mc:ptt_config_management_service 3gpp:mc:ptt_group_management_service';
const LIFETIME = 7200;

/** The identity management server: it issues access tokens (TS 33.180 B.2.2) and vouches for them. */
export class Idms {
  constructor(
    private readonly clock: Clock,
    private readonly options: IdmsOptions,
  ) {}

  issue(mcpttId: string, flaw?: TokenFlaw): string {
    const { url } = this.options;
    const key = flaw === 'signed with an unknown key' ? keyFromSeed('a key that no IdMS lists') : this.options.key;
    const iat = Math.floor(this.clock.now() / 1000) - (flaw === 'expired' ? 2 * LIFETIME : 0);
    const claims = {
      iss: url,
      sub: mcpttId,
      client_id: 'mcptt-conformance',
      scope: MCPTT_SCOPES,
      ...this.options.claims,
      ...(flaw === 'without the MCPTT scope' && { scope: 'openid 3gpp:mc:video_service' }),
      iat,
      exp: iat + LIFETIME,
      mcptt_id: mcpttId,
      ...(flaw === 'not yet valid' && { nbf: iat + LIFETIME / 2 }),
      ...(flaw === 'without an expiry time' && { exp: undefined }),
      // A server might take the subject for the MCPTT ID.
      ...(flaw === 'without an MCPTT ID' && { sub: 'nobody', mcptt_id: undefined }),
    };
    if (flaw === 'unsigned') return `${encode({ alg: 'none', typ: 'JWT' })}.${encode(claims)}.`;
    const signed = `${encode({ alg: key.algorithm, typ: 'JWT', kid: key.jwk.kid })}.${encode(claims)}`;
    const signature = key.sign(Buffer.from(flaw === 'wrongly signed' ? `other than ${signed}` : signed));
    return `${signed}.${signature.toString('base64url')}`;
  }

  serve({ method, url, body }: HttpRequest): HttpResponse {
    const { url: own, key, claims } = this.options;
    const route = `${method} ${new URL(url).pathname.slice(new URL(own).pathname.length)}`;
    if (route === 'GET /jwks') return json({ keys: [key.jwk] });
    if (route === 'POST /introspect')
      return json(this.introspect(new URLSearchParams(String(body)).get('token') ?? ''));
    if (route !== 'GET /.well-known/openid-configuration') return { status: 404 };
    return json({
      issuer: claims?.['iss'] ?? own,
      jwks_uri: `${own}/jwks`,
      introspection_endpoint: `${own}/introspect`,
    });
  }

  /** The MCPTT ID in a token of its own that is still good. */
  holderOf(token: string): string | undefined {
    const { active, mcptt_id: id } = this.introspect(token);
    return active === true && typeof id === 'string' ? id : undefined;
  }

  /** RFC 7662 2.2. */
  private introspect(token: string): Record<string, unknown> {
    const [head = '', payload = '', signature = ''] = token.split('.');
    if (!this.options.key.verify(Buffer.from(`${head}.${payload}`), Buffer.from(signature, 'base64url')))
      return { active: false };
    const claims = JSON.parse(Buffer.from(payload, 'base64url').toString()) as { exp?: number; nbf?: number };
    const { exp = 0, nbf = 0 } = claims;
    const now = this.clock.now() / 1000;
    return nbf <= now && now < exp ? { active: true, ...claims } : { active: false };
  }
}

function encode(value: unknown): string {
  return Buffer.from(JSON.stringify(value)).toString('base64url');
}

function json(value: unknown): HttpResponse {
  return { status: 200, headers: { 'content-type': 'application/json' }, body: Buffer.from(JSON.stringify(value)) };
}
