import { type Address, isPort } from '../net/address.js';
import type { Random } from '../net/random.js';
import { attributeValues, type MediaDescription, type SessionDescription } from '../sdp/sdp.js';
import { decodeStun, encodeStun, xorMappedAddress } from './stun.js';

/** RFC 8839 5.4. */
export interface IceCredentials {
  ufrag: string;
  password: string;
}

/** RFC 8445 5.1.2.1, for the first component of a host with one address. */
export const CANDIDATE_PRIORITIES = { host: 0x7effffff, peerReflexive: 0x6effffff };

export function newIceCredentials(random: Random): IceCredentials {
  return { ufrag: random.bytes(6).toString('base64'), password: random.bytes(18).toString('base64') };
}

/** The attributes of a stream whose only candidate is its default address. */
export function iceLines({ ufrag, password }: IceCredentials, { host, port }: Address): string[] {
  return [
    `a=ice-ufrag:${ufrag}`,
    `a=ice-pwd:${password}`,
    `a=candidate:1 1 UDP ${CANDIDATE_PRIORITIES.host} ${host} ${port} typ host`,
  ];
}

export function iceCredentialsOf(sdp: SessionDescription, media: MediaDescription): IceCredentials | undefined {
  const [ufrag, password] = ['ice-ufrag', 'ice-pwd'].map((name) =>
    (attributeValues(media, name)[0] ?? attributeValues(sdp, name)[0])?.trim(),
  );
  return ufrag && password ? { ufrag, password } : undefined;
}

/** RFC 8839 5.1: the UDP candidates of a stream's first component, the best first. */
export function candidatesOf(media: MediaDescription): Address[] {
  return attributeValues(media, 'candidate')
    .map((value) => value.trim().split(/\s+/))
    .filter(
      ([, component, transport, , , port]) => component === '1' && /^udp$/i.test(transport ?? '') && isPortText(port),
    )
    .sort((a, b) => Number(b[3]) - Number(a[3]))
    .map(([, , , , host = '', port]) => ({ host, port: Number(port) }));
}

/** RFC 8445 7.3: the response to a datagram, if that is a connectivity check with these credentials. */
export function answerToCheck(data: Buffer, from: Address, { ufrag, password }: IceCredentials): Buffer | undefined {
  const check = decodeStun(data);
  if (check?.name !== 'Binding Request' || !check.attributes.USERNAME?.toString().startsWith(`${ufrag}:`))
    return undefined;
  if (!check.isSignedWith(password)) return undefined;
  const { transactionId } = check;
  const attributes = { 'XOR-MAPPED-ADDRESS': xorMappedAddress(from, transactionId) };
  return encodeStun({ name: 'Binding Success Response', transactionId, attributes }, password);
}

function isPortText(text = ''): boolean {
  return /^\d+$/.test(text) && isPort(Number(text));
}
