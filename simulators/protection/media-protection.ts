import type { MediaChannel } from '../../protocol/rtp/ports.js';
import { Srtcp } from '../../protocol/security/srtcp.js';
import { CS_ID, masterKey } from '../../protocol/security/srtp-keys.js';
import { SrtpError } from '../../protocol/security/srtp-stream.js';
import { Srtp } from '../../protocol/security/srtp.js';
import type { Xpk } from '../../protocol/security/xpk.js';

export const FLOOR_DEPARTURES = [
  'as configured',
  'in clear',
  'under a wrong key',
  'with a changed ciphertext',
] as const;
export type FloorDeparture = (typeof FLOOR_DEPARTURES)[number];

const RTCP_HEADER_LENGTH = 8;

/** TS 24.380 13: a party's floor control under SRTCP, and its speech under SRTP. */
export class MediaProtection {
  departure: FloorDeparture = 'as configured';
  /** A key that the users share and the server does not have. */
  speechKey?: Xpk;
  private readonly floor = new Srtcp();
  private readonly speech = new Srtp();

  /** `floorKeys` gives the key to send with first, and is left out where floor control is not protected. */
  constructor(private readonly floorKeys?: () => readonly Xpk[]) {}

  protect(channel: MediaChannel, packet: Buffer): Buffer {
    if (channel === 'speech')
      return this.speechKey ? this.speech.protect(packet, masterKey(this.speechKey, CS_ID.group)) : packet;
    const [own] = this.floorKeys?.() ?? [];
    if (!own || this.departure === 'in clear' || packet.length < RTCP_HEADER_LENGTH) return packet;
    const xpk =
      this.departure === 'under a wrong key' ? { ...own, key: Buffer.from(own.key.map((octet) => ~octet)) } : own;
    const sealed = this.floor.protect(packet, masterKey(xpk));
    // The last octet of the message, so that a receiver that skips the tag still reads what kind it is.
    const at = packet.length - 1;
    if (this.departure === 'with a changed ciphertext') sealed.writeUInt8(sealed.readUInt8(at) ^ 1, at);
    return sealed;
  }

  /** The packet in clear, or why it is dropped. */
  unprotect(channel: MediaChannel, packet: Buffer): Buffer | SrtpError {
    try {
      if (channel === 'speech')
        return this.speechKey ? this.speech.unprotect(packet, [masterKey(this.speechKey, CS_ID.group)]) : packet;
      const masters = this.floorKeys?.().map((xpk) => masterKey(xpk));
      // A server may count from 0 in each call, so nothing is taken for a replay.
      return masters ? new Srtcp().unprotect(packet, masters) : packet;
    } catch (error) {
      if (error instanceof SrtpError) return error;
      throw error;
    }
  }
}
