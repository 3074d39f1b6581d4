import { createHash } from 'node:crypto';
import type { Random } from '../net/random.js';
import { type Parameters, parseParameters, quote } from '../syntax.js';
import type { SipRequest, SipResponse } from './message.js';

export interface Credentials {
  username: string;
  password: string;
}

const HASHES = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
  ['SHA-512-256', 'sha512-256'],
]);

/** The parameters of a Digest challenge or of its answer. */
export function parseDigest(value: string): Parameters | undefined {
  return /^digest\s/i.test(value) ? parseParameters(value.slice('digest'.length), ',') : undefined;
}

/** The `response` for an answer with these parameters (RFC 7616 3.4.1, RFC 8760), if the algorithm is known. */
export function digestResponse(answer: Parameters, password: string, method: string, body: Buffer): string | undefined {
  const algorithm = (answer.get('algorithm') ?? 'MD5').toUpperCase();
  const name = HASHES.get(algorithm.replace(/-SESS$/, ''));
  if (!name) return undefined;
  const hash = (data: string | Buffer): string => createHash(name).update(data).digest('hex');
  const join = (...names: string[]): string => names.map((parameter) => answer.get(parameter)).join(':');
  let secret = hash(`${join('username', 'realm')}:${password}`);
  if (algorithm.endsWith('-SESS')) secret = hash(`${secret}:${join('nonce', 'cnonce')}`);
  const request = hash(`${method}:${answer.get('uri')}${answer.get('qop') === 'auth-int' ? `:${hash(body)}` : ''}`);
  return hash(`${secret}:${answer.has('qop') ? join('nonce', 'nc', 'cnonce', 'qop') : join('nonce')}:${request}`);
}

const UNQUOTED = ['algorithm', 'qop', 'nc'];

/** Answers the first challenge of a 401 or 407 that it can, in the request. False if there is none. */
export function answerChallenge(
  request: SipRequest,
  response: SipResponse,
  credentials: Credentials,
  random: Random,
): boolean {
  const isProxy = response.status === 407;
  for (const value of response.getAll(isProxy ? 'proxy-authenticate' : 'www-authenticate')) {
    const challenge = parseDigest(value);
    if (!challenge?.has('nonce')) continue;
    const answer: Parameters = new Map(
      [...challenge].filter(([name]) => /^(realm|nonce|opaque|algorithm)$/.test(name)),
    );
    answer.set('username', credentials.username).set('uri', request.uri);
    const offered =
      challenge
        .get('qop')
        ?.split(',')
        .map((option) => option.trim()) ?? [];
    const qop = ['auth', 'auth-int'].find((option) => offered.includes(option));
    if (qop) answer.set('qop', qop).set('nc', '00000001').set('cnonce', random.token(16));
    const digest = digestResponse(answer, credentials.password, request.method, request.body);
    if (!digest) continue;
    const items = [...answer.set('response', digest)].map(
      ([name, item]) => `${name}=${UNQUOTED.includes(name) ? item : quote(item)}`,
    );
    request.set(isProxy ? 'Proxy-Authorization' : 'Authorization', `Digest ${items.join(', ')}`);
    return true;
  }
  return false;
}
