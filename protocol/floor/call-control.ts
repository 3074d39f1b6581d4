import { fieldCodec, type FieldTable, type FloorFields, number } from './fields.js';
import {
  ACK_BIT,
  appPackets,
  decodeFloorMessages,
  encodeAppPacket,
  encodeFloorMessage,
  type FloorMessageName,
  HEADER_LENGTH,
} from './message.js';

/** The values that the fields of TS 24.380 8.3.3 carry. Media Streams and MCPTT Session Identity each carry two. */
export interface CallControlFields {
  'Media Stream'?: number;
  'Control Channel'?: number;
  'Session Type'?: number;
  'MCPTT Session Identity'?: string;
  'Warning Text'?: string;
  'MCPTT Group Identity'?: string;
  'Answer State'?: number;
  'Inviting MCPTT User Identity'?: string;
  'Reason Code'?: number;
  'Reason Cause'?: number;
  'PCK I_MESSAGE'?: Buffer;
}

/** Table 8.3.3.1-2. */
export const CALL_CONTROL_FIELDS: FieldTable<CallControlFields> = {
  'Media Stream': { id: 0, coding: number(8) },
  'Control Channel': { id: 0, coding: number(8) },
  'Session Type': { id: 1, coding: number(8) },
  'MCPTT Session Identity': { id: 1, coding: 'text' },
  'Warning Text': { id: 2, coding: 'text' },
  'MCPTT Group Identity': { id: 3, coding: 'text' },
  'Answer State': { id: 4, coding: number(16) },
  'Inviting MCPTT User Identity': { id: 5, coding: 'text' },
  'Reason Code': { id: 6, coding: number(16) },
  'Reason Cause': { id: 7, coding: number(16) },
  'PCK I_MESSAGE': { id: 192, coding: 'bytes' },
};

/** Table 8.3.2-1, by subtype, without the bit that asks for an acknowledgment. */
export const CALL_CONTROL_NAMES = ['Connect', 'Disconnect', 'Acknowledge'] as const;

/** 8.3.3.3. */
export const SESSION_TYPES = new Map([
  ['private', 1],
  ['prearranged', 3],
  ['chat', 4],
]);

export type CallControlName = (typeof CALL_CONTROL_NAMES)[number];
export type ControlMessageName = FloorMessageName | CallControlName;

/** A message on the media plane control channel: floor control, or call control of a pre-established session. */
export interface ControlMessage {
  name: ControlMessageName;
  /** That of the RTCP header. */
  ssrc: number;
  wantsAck?: boolean;
  fields: FloorFields & CallControlFields;
}

export interface DecodedControlMessage extends ControlMessage {
  wantsAck: boolean;
  /** The fields that were passed over because they are wrongly coded. */
  faults: string[];
}

const NAME = 'MCPC';
const codec = fieldCodec<CallControlFields>(CALL_CONTROL_FIELDS);

export function isCallControl(name: ControlMessageName): name is CallControlName {
  return CALL_CONTROL_NAMES.some((each) => each === name);
}

export function encodeControlMessage({ name, ssrc, wantsAck, fields }: ControlMessage): Buffer {
  if (!isCallControl(name)) return encodeFloorMessage({ name, ssrc, wantsAck, fields });
  return encodeAppPacket(NAME, (wantsAck ? ACK_BIT : 0) | CALL_CONTROL_NAMES.indexOf(name), ssrc, codec.encode(fields));
}

/** The call control messages of a datagram. One of an unknown subtype is passed over (8.3.3.9). */
export function decodeCallControlMessages(datagram: Buffer): DecodedControlMessage[] {
  return appPackets(datagram, NAME).flatMap((packet) => {
    const first = packet.readUInt8(0);
    const [name, wantsAck] = [CALL_CONTROL_NAMES[first & 0x0f], (first & ACK_BIT) !== 0];
    if (!name || (wantsAck && name === 'Acknowledge')) return [];
    return [{ name, ssrc: packet.readUInt32BE(4), wantsAck, ...codec.decode(packet.subarray(HEADER_LENGTH)) }];
  });
}

export function decodeControlMessages(datagram: Buffer): DecodedControlMessage[] {
  return [...decodeCallControlMessages(datagram), ...decodeFloorMessages(datagram)];
}
