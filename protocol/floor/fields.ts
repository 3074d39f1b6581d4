import { padded } from './padded.js';

/** The values that the fields of TS 24.380 8.2.3 carry. Reject Cause and Queue Info each carry two. */
export interface FloorFields {
  'Floor Priority'?: number;
  /** Seconds. */
  Duration?: number;
  'Reject Cause'?: number;
  'Reject Phrase'?: string;
  'Queue Position Info'?: number;
  'Queue Priority Level'?: number;
  "Granted Party's Identity"?: string;
  'Permission to Request the Floor'?: number;
  'User ID'?: string;
  'Message Sequence Number'?: number;
  Source?: number;
  'Track Info'?: Buffer;
  'Message Type'?: number;
  'Floor Indicator'?: number;
  'Audio SSRC of Granted Participant'?: number;
  'Functional Alias'?: string;
  /** The location type, then its value. */
  Location?: Buffer;
  /** The A bit: 0 stops unicast media and 1 resumes it. */
  'Media Flow Control Indicator'?: number;
}

export type FloorFieldName = keyof FloorFields;

/** Table 8.2.3.15-2. */
export const FLOOR_INDICATOR = {
  normal: 0x8000,
  broadcast: 0x4000,
  system: 0x2000,
  emergency: 0x1000,
  'imminent-peril': 0x0800,
  queueing: 0x0400,
  'dual-floor': 0x0200,
  'temporary-group': 0x0100,
  'multi-talker': 0x0080,
};

/** A number takes the first `bits` of its `octets`, and the rest are spare. Text and bytes run to the field's end. */
type Coding = { octets: number; bits: number } | 'text' | 'bytes';

export const number = (bits: number, octets = bits / 8): Coding => ({ bits, octets });

/** For each value, in the order of the wire: the ID of its field and its coding. */
export type FieldTable<Fields> = Record<keyof Fields & string, { id: number; coding: Coding }>;

/** Table 8.2.3.1-2. */
export const FLOOR_FIELDS: FieldTable<FloorFields> = {
  'Floor Priority': { id: 0, coding: number(8, 2) },
  Duration: { id: 1, coding: number(16) },
  'Reject Cause': { id: 2, coding: number(16) },
  'Reject Phrase': { id: 2, coding: 'text' },
  'Queue Position Info': { id: 3, coding: number(8) },
  'Queue Priority Level': { id: 3, coding: number(8) },
  "Granted Party's Identity": { id: 4, coding: 'text' },
  'Permission to Request the Floor': { id: 5, coding: number(16) },
  'User ID': { id: 6, coding: 'text' },
  'Message Sequence Number': { id: 8, coding: number(16) },
  Source: { id: 10, coding: number(16) },
  'Track Info': { id: 11, coding: 'bytes' },
  'Message Type': { id: 12, coding: number(8, 2) },
  'Floor Indicator': { id: 13, coding: number(16) },
  'Audio SSRC of Granted Participant': { id: 14, coding: number(32, 6) },
  'Functional Alias': { id: 17, coding: 'text' },
  Location: { id: 19, coding: 'bytes' },
  'Media Flow Control Indicator': { id: 24, coding: number(1, 2) },
};

/** A field of at most this many octets fits the one-octet length. */
export const LONGEST_FIELD = 255;
const FIRST_ID_WITH_LONG_LENGTH = 192;

/** By ID, the values of each field. */
type Layout = Map<number, { name: string; coding: Coding }[]>;
type Values = Record<string, unknown>;

export function fieldCodec<Fields extends object>(table: FieldTable<Fields>) {
  const layout: Layout = new Map();
  for (const [name, { id, coding }] of Object.entries<{ id: number; coding: Coding }>(table))
    layout.set(id, [...(layout.get(id) ?? []), { name, coding }]);
  return {
    encode: (fields: Fields): Buffer[] => encode(layout, fields as Values),
    decode: (data: Buffer) => decode(layout, data) as { fields: Fields; faults: string[] },
  };
}

export const { encode: encodeFields, decode: decodeFields } = fieldCodec<FloorFields>(FLOOR_FIELDS);

/** 8.1.3. Throws a RangeError for a value that its field cannot hold. */
function encode(layout: Layout, fields: Values): Buffer[] {
  const encoded: Buffer[] = [];
  for (const [id, values] of layout) {
    if (values.every(({ name }) => fields[name] === undefined)) continue;
    const value = Buffer.concat(values.map(({ name, coding }) => encodeValue(name, coding, fields[name])));
    const longest = id < FIRST_ID_WITH_LONG_LENGTH ? LONGEST_FIELD : 0xffff;
    if (value.length > longest) throw new RangeError(`${values[0]?.name} is longer than ${longest} octets`);
    const head =
      id < FIRST_ID_WITH_LONG_LENGTH ? Buffer.of(id, value.length) : Buffer.of(id, value.length >> 8, value.length);
    encoded.push(Buffer.concat([head, value], padded(head.length + value.length)));
  }
  return encoded;
}

/** Passes over unknown and wrongly coded fields (8.1.4), and names the latter in `faults`. */
function decode(layout: Layout, data: Buffer): { fields: Values; faults: string[] } {
  const fields: Values = {};
  const faults: string[] = [];
  for (let offset = 0; offset + 4 <= data.length;) {
    const id = data.readUInt8(offset);
    const lengthOctets = id < FIRST_ID_WITH_LONG_LENGTH ? 1 : 2;
    const start = offset + 1 + lengthOctets;
    const end = start + data.readUIntBE(offset + 1, lengthOctets);
    if (end > data.length) {
      faults.push(`field ${id} runs past the end of the message`);
      break;
    }
    const values = decodeValues(layout.get(id) ?? [], data.subarray(start, end));
    if (!values) faults.push(`field ${id} has the wrong length ${end - start}`);
    Object.assign(fields, values);
    offset = padded(end);
  }
  return { fields, faults };
}

function encodeValue(name: string, coding: Coding, value: unknown): Buffer {
  if (typeof coding === 'string') return Buffer.isBuffer(value) ? value : Buffer.from(String(value ?? ''));
  const integer = Number(value ?? 0);
  if (!Number.isInteger(integer) || integer < 0 || integer >= 2 ** coding.bits) {
    throw new RangeError(`${name} must be a whole number from 0 to ${2 ** coding.bits - 1}`);
  }
  const bytes = Buffer.alloc(coding.octets);
  bytes.writeUIntBE(integer * 2 ** (8 * coding.octets - coding.bits), 0, coding.octets);
  return bytes;
}

function decodeValues(names: { name: string; coding: Coding }[], data: Buffer): Values | undefined {
  const values: Values = {};
  let offset = 0;
  for (const { name, coding } of names) {
    if (typeof coding === 'string') {
      if (offset < data.length)
        values[name] = coding === 'text' ? data.toString('utf8', offset) : data.subarray(offset);
      return values;
    }
    if (offset + coding.octets > data.length) return undefined;
    values[name] = Math.floor(data.readUIntBE(offset, coding.octets) / 2 ** (8 * coding.octets - coding.bits));
    offset += coding.octets;
  }
  return names.length === 0 || offset === data.length ? values : undefined;
}
