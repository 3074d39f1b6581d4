/** RFC 3550 5.1. Contributing sources, a header extension and padding are read past and not kept. */
export interface RtpPacket {
  marker: boolean;
  payloadType: number;
  sequenceNumber: number;
  timestamp: number;
  ssrc: number;
  payload: Buffer;
}

const HEADER_LENGTH = 12;
const VERSION_2 = 0x80;
const PADDING = 0x20;
const EXTENSION = 0x10;
const MARKER = 0x80;

/** The sequence number and the timestamp wrap around. */
export function encodeRtp({ marker, payloadType, sequenceNumber, timestamp, ssrc, payload }: RtpPacket): Buffer {
  const packet = Buffer.allocUnsafe(HEADER_LENGTH + payload.length);
  packet.writeUInt8(VERSION_2, 0);
  packet.writeUInt8((marker ? MARKER : 0) | (payloadType & 0x7f), 1);
  packet.writeUInt16BE(sequenceNumber & 0xffff, 2);
  packet.writeUInt32BE(timestamp >>> 0, 4);
  packet.writeUInt32BE(ssrc, 8);
  payload.copy(packet, HEADER_LENGTH);
  return packet;
}

/** `undefined` for what is not RTP, which includes RTCP on the same port (RFC 5761 4). */
export function decodeRtp(data: Buffer): RtpPacket | undefined {
  if (data.length < HEADER_LENGTH) return undefined;
  const first = data.readUInt8(0);
  const second = data.readUInt8(1);
  if ((first & 0xc0) !== VERSION_2 || (second >= 192 && second <= 223)) return undefined;

  let start = HEADER_LENGTH + 4 * (first & 0x0f);
  if (first & EXTENSION) start += 4 + (start + 4 <= data.length ? 4 * data.readUInt16BE(start + 2) : 0);
  const end = data.length - (first & PADDING ? data.readUInt8(data.length - 1) : 0);
  if (start > end) return undefined;
  return {
    marker: (second & MARKER) !== 0,
    payloadType: second & 0x7f,
    sequenceNumber: data.readUInt16BE(2),
    timestamp: data.readUInt32BE(4),
    ssrc: data.readUInt32BE(8),
    payload: data.subarray(start, end),
  };
}
