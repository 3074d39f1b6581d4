import { createPublicKey, type JsonWebKey, type KeyObject, verify } from 'node:crypto';
import { isLoopback, unbracket } from '../protocol/net/address.js';
import type { Environment, HttpRequest } from '../protocol/net/network.js';
import { remembering } from '../protocol/remembering.js';
import type { ServerOptions } from './settings.js';

type Json = Record<string, unknown>;

const MCPTT_SCOPE = '3gpp:mc:ptt_service';
const KEY_TYPES: Record<string, string> = { ES256: 'EC', RS256: 'RSA' };
const HTTP_TIMEOUT = 3000;
/** In seconds (B.2.2.2). A token that has just been issued may come from a clock that is ahead. */
const CLOCK_SKEW = 30;

/** Whether a token's signature holds under a key. A client shows the same token again and again. */
const verified = remembering<boolean>(200);
/** Importing a key costs as much as using it. */
const publicKeys = remembering<KeyObject>(10);

/** Checks access tokens as TS 33.180 B.2.2 and B.11 ask of a resource server. */
export class TokenVerifier {
  private keys: Promise<JsonWebKey[]> = Promise.resolve([]);

  constructor(
    private readonly environment: Environment,
    private readonly options: Pick<ServerOptions, 'jwks' | 'introspection'>,
  ) {}

  /** The MCPTT ID that a token is for, if the token is genuine, is valid at this time and has the MCPTT scope. */
  async verify(token: string): Promise<string | undefined> {
    const { introspection } = this.options;
    const { exp, nbf, scope, mcptt_id } = await (introspection
      ? this.introspect(introspection, token)
      : this.claimsOf(token));
    const now = this.environment.clock.now() / 1000;
    const isLive = typeof exp === 'number' && exp > now && Number(nbf ?? 0) <= now + CLOCK_SKEW;
    const isForMcptt = typeof scope === 'string' && scope.split(' ').includes(MCPTT_SCOPE);
    return isLive && isForMcptt && typeof mcptt_id === 'string' ? mcptt_id : undefined;
  }

  /** Empty unless the signature holds. Verification is synchronous, so that a virtual clock need not wait for it. */
  private async claimsOf(token: string): Promise<Json> {
    const [head = '', payload = '', signature = ''] = token.split('.');
    const [{ alg, kid }, claims] = [jsonIn(Buffer.from(head, 'base64url')), jsonIn(Buffer.from(payload, 'base64url'))];
    const find = (keys: JsonWebKey[]): JsonWebKey | undefined =>
      keys.find((key) => key.kty === KEY_TYPES[String(alg)] && (kid === undefined || key['kid'] === kid));
    const jwk = find(await this.keys) ?? find(await (this.keys = this.loadKeys(claims['iss'])));
    if (!jwk) return {};
    const isGenuine = verified(`${token} ${JSON.stringify(jwk)}`, () => {
      try {
        const imported = publicKeys(JSON.stringify(jwk), () => createPublicKey({ key: jwk, format: 'jwk' }));
        const key = { key: imported, dsaEncoding: 'ieee-p1363' } as const;
        return verify('sha256', Buffer.from(`${head}.${payload}`), key, Buffer.from(signature, 'base64url'));
      } catch {
        // A faulty key has signed nothing.
        return false;
      }
    });
    return isGenuine ? claims : {};
  }

  private async loadKeys(issuer: unknown): Promise<JsonWebKey[]> {
    const isNear =
      typeof issuer === 'string' && URL.canParse(issuer) && isLoopback(unbracket(new URL(issuer).hostname));
    const source = this.options.jwks ?? (isNear ? `${issuer}/jwks` : '');
    const { keys } = /^https?:/.test(source)
      ? await this.fetch({ method: 'GET', url: source })
      : jsonIn(Buffer.from(source));
    return Array.isArray(keys) ? (keys.filter(Boolean) as JsonWebKey[]) : [];
  }

  private async introspect(url: string, token: string): Promise<Json> {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const answer = await this.fetch({
      method: 'POST',
      url,
      headers,
      body: Buffer.from(new URLSearchParams({ token }).toString()),
    });
    return answer['active'] === true ? answer : {};
  }

  private async fetch(request: HttpRequest): Promise<Json> {
    const response = await this.environment.network.fetch(request, { timeout: HTTP_TIMEOUT }).catch(() => undefined);
    return jsonIn(response?.body);
  }
}

function jsonIn(bytes: Buffer | undefined): Json {
  try {
    return { ...(JSON.parse(String(bytes)) as Json) };
  } catch {
    return {};
  }
}
