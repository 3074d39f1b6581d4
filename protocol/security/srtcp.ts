/** SRTCP for floor control (TS 33.180 9.4, RFC 7714 9). This is test cryptography, not hardened against side channels. */
import { toOctets } from './mikey/octets.js';
import { type MasterKey, type SessionKey, sessionKey } from './srtp-keys.js';
import { decrypt, encrypt, ReplayWindow, splitMki, SrtpError, streamName, TAG_OCTETS } from './srtp-stream.js';

const HEADER_OCTETS = 8;
const INDEX_OCTETS = 4;
const E_FLAG = 2 ** 31;

function ssrcOf(packet: Buffer, leastLength: number): number {
  if (packet.length < leastLength) throw new SrtpError('syntax', `a packet of ${packet.length} octets is too short`);
  return packet.readUInt32BE(4);
}

/** The packet without its MKI. */
export function encryptRtcp(packet: Buffer, key: SessionKey, index: number): Buffer {
  const ssrc = ssrcOf(packet, HEADER_OCTETS);
  const [header, trailer] = [packet.subarray(0, HEADER_OCTETS), toOctets(E_FLAG + index, INDEX_OCTETS)];
  const sealed = encrypt(key, { ssrc, index }, Buffer.concat([header, trailer]), packet.subarray(HEADER_OCTETS));
  return Buffer.concat([header, sealed, trailer]);
}

/** TS 24.380 13.3 has floor control encrypted, so a packet that is only authenticated is refused. */
export function decryptRtcp(packet: Buffer, key: SessionKey): { plain: Buffer; ssrc: number; index: number } {
  const ssrc = ssrcOf(packet, HEADER_OCTETS + TAG_OCTETS + INDEX_OCTETS);
  const [header, trailer] = [packet.subarray(0, HEADER_OCTETS), packet.subarray(-INDEX_OCTETS)];
  const index = trailer.readUInt32BE() - E_FLAG;
  if (index < 0) throw new SrtpError('unencrypted', 'the E flag of the packet is not set');
  const sealed = packet.subarray(HEADER_OCTETS, -INDEX_OCTETS);
  const payload = decrypt(key, { ssrc, index }, Buffer.concat([header, trailer]), sealed);
  return { plain: Buffer.concat([header, payload]), ssrc, index };
}

/** One end of a leg: the next index of each stream that it sends, and the replay window of each that it receives. */
export class Srtcp {
  private readonly sent = new Map<number, number>();
  private readonly received = new Map<string, ReplayWindow>();

  /** The index goes on across a change of key (RFC 3711 3.4). */
  protect(packet: Buffer, master: MasterKey): Buffer {
    const ssrc = ssrcOf(packet, HEADER_OCTETS);
    const index = this.sent.get(ssrc) ?? 0;
    this.sent.set(ssrc, (index + 1) % E_FLAG);
    return Buffer.concat([encryptRtcp(packet, sessionKey(master, 'SRTCP'), index), master.mki]);
  }

  /** Throws an SrtpError for a packet that is to be dropped. */
  unprotect(packet: Buffer, masters: readonly MasterKey[]): Buffer {
    const [master, rest] = splitMki(packet, masters);
    const { plain, ssrc, index } = decryptRtcp(rest, sessionKey(master, 'SRTCP'));
    const name = streamName(master, ssrc);
    const window = this.received.get(name) ?? new ReplayWindow();
    window.accept(index);
    this.received.set(name, window);
    return plain;
  }
}
