/** SRTP for end-to-end protected speech (RFC 7714 8). This is test cryptography, not hardened against side channels. */
import { type MasterKey, type SessionKey, sessionKey } from './srtp-keys.js';
import { decrypt, encrypt, ReplayWindow, splitMki, SrtpError, streamName, TAG_OCTETS } from './srtp-stream.js';

const FIXED_HEADER_OCTETS = 12;
const CYCLE = 2 ** 16;

/** The header includes the CSRCs and the extension. */
function split(packet: Buffer, leastPayload = 0): { header: Buffer; payload: Buffer; ssrc: number; sequence: number } {
  const first = packet[0] ?? 0;
  let length = FIXED_HEADER_OCTETS + 4 * (first & 0x0f);
  if (first & 0x10) length += 4 + (packet.length >= length + 4 ? 4 * packet.readUInt16BE(length + 2) : 0);
  if (packet.length < length + leastPayload)
    throw new SrtpError('syntax', `a packet of ${packet.length} octets is too short`);
  const [header, payload] = [packet.subarray(0, length), packet.subarray(length)];
  return { header, payload, ssrc: header.readUInt32BE(8), sequence: header.readUInt16BE(2) };
}

/** The index with this sequence number that is nearest to the highest so far (RFC 3711 3.3.1). */
function indexOf(sequence: number, highest = 0): number {
  return sequence + CYCLE * Math.max(0, Math.round((highest - sequence) / CYCLE));
}

/** The packet without its MKI. */
export function encryptRtp(packet: Buffer, key: SessionKey, index: number): Buffer {
  const { header, payload, ssrc } = split(packet);
  return Buffer.concat([header, encrypt(key, { ssrc, index }, header, payload)]);
}

/** One end of a call. Rollover counters start at 0. */
export class Srtp {
  private readonly sent = new Map<string, number>();
  private readonly received = new Map<string, ReplayWindow>();

  protect(packet: Buffer, master: MasterKey): Buffer {
    const { ssrc, sequence } = split(packet);
    const name = streamName(master, ssrc);
    const highest = this.sent.get(name) ?? 0;
    const index = indexOf(sequence, highest);
    this.sent.set(name, Math.max(highest, index));
    return Buffer.concat([encryptRtp(packet, sessionKey(master, 'SRTP'), index), master.mki]);
  }

  /** Throws an SrtpError for a packet that is to be dropped. */
  unprotect(packet: Buffer, masters: readonly MasterKey[]): Buffer {
    const [master, rest] = splitMki(packet, masters);
    const { header, payload, ssrc, sequence } = split(rest, TAG_OCTETS);
    const name = streamName(master, ssrc);
    const window = this.received.get(name) ?? new ReplayWindow();
    const index = indexOf(sequence, window.highest);
    const plain = decrypt(sessionKey(master, 'SRTP'), { ssrc, index }, header, payload);
    window.accept(index);
    this.received.set(name, window);
    return Buffer.concat([header, plain]);
  }
}
