import { decodeFields, encodeFields, type FloorFields } from './fields.js';

/** TS 24.380 table 8.2.2.1-1, without the bit that asks for an acknowledgment. */
export const FLOOR_SUBTYPES = {
  'Floor Request': 0,
  'Floor Granted': 1,
  'Floor Taken': 2,
  'Floor Deny': 3,
  'Floor Release': 4,
  'Floor Idle': 5,
  'Floor Revoke': 6,
  'Floor Queue Position Request': 8,
  'Floor Queue Position Info': 9,
  'Floor Ack': 10,
  'Unicast Media Flow Control': 11,
  'Queued Floor Requests': 14,
  'Floor Release Multi Talker': 15,
};

export type FloorMessageName = keyof typeof FLOOR_SUBTYPES;

export const FLOOR_MESSAGE_NAMES = Object.keys(FLOOR_SUBTYPES) as FloorMessageName[];

export interface FloorMessage {
  name: FloorMessageName;
  /** That of the RTCP header. */
  ssrc: number;
  wantsAck?: boolean;
  fields: FloorFields;
}

export interface DecodedFloorMessage extends FloorMessage {
  wantsAck: boolean;
  /** The fields that were passed over because they are wrongly coded. */
  faults: string[];
}

const VERSION_2 = 0x80;
export const ACK_BIT = 0x10;
const APP = 204;
const NAME = 'MCPT';
export const HEADER_LENGTH = 12;
/** With the bit that asks for an acknowledgment, these subtypes are unknown ones. */
const NEVER_ACKNOWLEDGED: FloorMessageName[] = [
  'Floor Request',
  'Floor Revoke',
  'Floor Queue Position Request',
  'Floor Ack',
  'Floor Release Multi Talker',
];
const NAMES_BY_SUBTYPE = new Map<number, FloorMessageName>();
for (const name of FLOOR_MESSAGE_NAMES) {
  NAMES_BY_SUBTYPE.set(FLOOR_SUBTYPES[name], name);
  if (!NEVER_ACKNOWLEDGED.includes(name)) NAMES_BY_SUBTYPE.set(ACK_BIT | FLOOR_SUBTYPES[name], name);
}

export function encodeFloorMessage({ name, ssrc, wantsAck, fields }: FloorMessage): Buffer {
  return encodeAppPacket(NAME, (wantsAck ? ACK_BIT : 0) | FLOOR_SUBTYPES[name], ssrc, encodeFields(fields));
}

/** 8.1.2. */
export function encodeAppPacket(name: string, subtype: number, ssrc: number, fields: Buffer[]): Buffer {
  const packet = Buffer.concat([Buffer.alloc(HEADER_LENGTH), ...fields]);
  packet.writeUInt8(VERSION_2 | subtype, 0);
  packet.writeUInt8(APP, 1);
  packet.writeUInt16BE(packet.length / 4 - 1, 2);
  packet.writeUInt32BE(ssrc, 4);
  packet.write(name, 8, 'latin1');
  return packet;
}

/** The floor control messages of a datagram, which may hold several (8.1.1). All else in it is passed over. */
export function decodeFloorMessages(datagram: Buffer): DecodedFloorMessage[] {
  return appPackets(datagram, NAME).flatMap((packet) => {
    const first = packet.readUInt8(0);
    const name = NAMES_BY_SUBTYPE.get(first & 0x1f);
    if (!name) return [];
    const header = { name, ssrc: packet.readUInt32BE(4), wantsAck: (first & ACK_BIT) !== 0 };
    return [{ ...header, ...decodeFields(packet.subarray(HEADER_LENGTH)) }];
  });
}

/** A copy of the datagram with another SSRC in each floor control message, and every other octet as it was. */
export function withFloorSsrc(datagram: Buffer, ssrc: number): Buffer {
  const copy = Buffer.from(datagram);
  for (const packet of appPackets(copy, NAME)) packet.writeUInt32BE(ssrc, 4);
  return copy;
}

/** The RTCP APP packets of a datagram that have that name. */
export function appPackets(datagram: Buffer, name: string): Buffer[] {
  const packets: Buffer[] = [];
  for (let offset = 0; offset + 4 <= datagram.length;) {
    const end = offset + 4 * (datagram.readUInt16BE(offset + 2) + 1);
    if ((datagram.readUInt8(offset) & 0xc0) !== VERSION_2 || end > datagram.length) break;
    const packet = datagram.subarray(offset, end);
    if (packet[1] === APP && packet.toString('latin1', 8, HEADER_LENGTH) === name) packets.push(packet);
    offset = end;
  }
  return packets;
}
