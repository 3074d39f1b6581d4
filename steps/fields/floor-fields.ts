import type { Table } from '../../harness/define-step.js';
import { parseDuration } from '../../protocol/duration.js';
import {
  CALL_CONTROL_FIELDS,
  type ControlMessage,
  type ControlMessageName,
  type DecodedControlMessage,
  isCallControl,
} from '../../protocol/floor/call-control.js';
import { FLOOR_FIELDS, FLOOR_INDICATOR } from '../../protocol/floor/fields.js';
import { decodeTrackInfo, type TrackInfo } from '../../protocol/floor/track-info.js';
import { nearest } from '../../protocol/nearest.js';
import { parseNameAddress } from '../../protocol/sip/headers.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { OutgoingFloorMessage } from '../../simulators/media/participant.js';
import { type ReadableField, type Resolve, Unreadable } from './field.js';
import { cellsOf } from '../tables/overrides.js';

export interface ReceivedFloorMessage extends DecodedControlMessage {
  /** The last message of the same name that the party received before. */
  previous?: ControlMessage;
}

/** A part of a floor control message that a table can check, and perhaps change. */
interface FloorField extends ReadableField<ReceivedFloorMessage> {
  write?(message: OutgoingFloorMessage, value: string | undefined): void;
}

type FieldName = keyof ControlMessage['fields'];

const SEQUENCE_NUMBER = 'Message Sequence Number';
const INDICATIONS = new Map(Object.entries(FLOOR_INDICATOR));

export function parseOctets(text: string): Buffer {
  const digits = text.replace(/\s/g, '');
  if (!/^([0-9a-f]{2})+$/i.test(digits)) throw new Error(`"${text}" is not octets in hexadecimal`);
  return Buffer.from(digits, 'hex');
}

function parseNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`"${text}" is not a whole number`);
  return Number(text);
}

function parseIndications(text: string): number {
  return text.split(', ').reduce((bits, name) => {
    const bit = INDICATIONS.get(name);
    if (!bit) throw new Error(`"${name}" is no Floor Indicator bit; they are ${[...INDICATIONS.keys()].join(', ')}`);
    return bits | bit;
  }, 0);
}

function coded(name: FieldName): FloorField {
  const { id, coding } = { ...FLOOR_FIELDS, ...CALL_CONTROL_FIELDS }[name];
  const parse = coding === 'text' ? String : coding === 'bytes' ? parseOctets : parseNumber;
  return {
    read({ fields, faults }) {
      const value = fields[name];
      if (value !== undefined) return [Buffer.isBuffer(value) ? value.toString('hex') : String(value)];
      const fault = faults.find((text) => text.startsWith(`field ${id} `));
      if (fault) throw new Unreadable(fault);
      return [];
    },
    write: ({ fields }, value) =>
      void Object.assign(fields, { [name]: value === undefined ? undefined : parse(value) }),
    matches: coding === 'bytes' ? (actual, expected) => parseOctets(expected).toString('hex') === actual : undefined,
  };
}

function ofTrackInfo(pick: (track: TrackInfo) => (string | number)[]): FloorField {
  return {
    read({ fields }) {
      const track = decodeTrackInfo(fields['Track Info']);
      if (fields['Track Info'] && !track) throw new Unreadable('a Track Info field that is wrongly coded');
      return track ? pick(track).map(String) : [];
    },
  };
}

const essence = (warning: string): string => /^\d{3}\b/.exec(warning)?.[0] ?? warning;
const allOf = (table: object) => (Object.keys(table) as FieldName[]).map((name) => [name, coded(name)] as const);

const HEADER: [string, FloorField][] = [
  [
    'SSRC',
    {
      read: ({ ssrc }) => [String(ssrc)],
      write: (message, value = 'absent') => void (message.ssrc = parseNumber(value)),
    },
  ],
  [
    'Acknowledgment required',
    {
      read: ({ wantsAck }) => [String(wantsAck)],
      write: (message, value) => void (message.wantsAck = value === 'true'),
    },
  ],
];

const CALL_CONTROL = new Map<string, FloorField>([
  ...HEADER,
  ...allOf(CALL_CONTROL_FIELDS),
  // By the code of TS 24.379 4.4.2, as a Warning is.
  ['Warning Text', { ...coded('Warning Text'), matches: (actual, expected) => essence(actual) === essence(expected) }],
  [
    'MCPTT Session Identity',
    {
      ...coded('MCPTT Session Identity'),
      matches: (actual, expected) => sameIdentity(actual, parseNameAddress(expected).uri),
    },
  ],
]);

const FIELDS = new Map<string, FloorField>([
  ...HEADER,
  ...allOf(FLOOR_FIELDS),
  ['Queueing Capability', ofTrackInfo(({ queueingCapability }) => [queueingCapability])],
  ['Participant Type', ofTrackInfo(({ participantType }) => [participantType])],
  ['Floor Participant Reference', ofTrackInfo(({ references }) => references)],
  [
    'Duration',
    {
      ...coded('Duration'),
      // A timer such as {T2} has a unit, and may be rounded either way.
      matches: (actual, expected) =>
        /^\d+$/.test(expected)
          ? actual === expected
          : Math.abs(Number(actual) * 1000 - (parseDuration(expected) ?? NaN)) < 1000,
    },
  ],
  [
    'Floor Indicator',
    {
      read: ({ fields }) =>
        [...INDICATIONS].filter(([, bit]) => (fields['Floor Indicator'] ?? 0) & bit).map(([name]) => name),
      write: ({ fields }, value) =>
        void (fields['Floor Indicator'] = value === undefined ? undefined : parseIndications(value)),
      matches: (actual, expected) => parseIndications(actual) === parseIndications(expected),
    },
  ],
  [
    `${SEQUENCE_NUMBER} increase`,
    {
      read({ fields, previous }) {
        const [now, before] = [fields[SEQUENCE_NUMBER], previous?.fields[SEQUENCE_NUMBER]];
        // The number wraps around at 16 bits.
        return now === undefined || before === undefined ? [] : [String(((now - before) << 16) >> 16)];
      },
    },
  ],
]);

export function findFloorField(name: string, message: ControlMessageName): FloorField {
  const [kind, fields] = isCallControl(message) ? ['call', CALL_CONTROL] : ['floor', FIELDS];
  const field = fields.get(name);
  if (field) return field;
  const suggestion = nearest(name, [...fields.keys()]);
  throw new Error(
    `a ${kind} control message has no field "${name}"${suggestion ? `; did you mean "${suggestion}"?` : ''}`,
  );
}

/** A message with what a `with:` table gives it. */
export function floorMessageOf(
  name: ControlMessageName,
  table: Table | undefined,
  resolve: Resolve,
): OutgoingFloorMessage {
  // TS 24.380 6.2.4.3.5: a request says where the user is, if only that this is not provided.
  const message: OutgoingFloorMessage = { name, fields: name === 'Floor Request' ? { Location: Buffer.of(0) } : {} };
  if (name === 'Acknowledge') message.fields['Reason Code'] = 0;
  for (const [fieldName, cell] of Object.entries(cellsOf(table ?? []))) {
    const { write } = findFloorField(fieldName, name);
    if (!write) throw new Error(`the field ${fieldName} can be checked but not set`);
    write(message, cell === 'absent' ? undefined : resolve(cell));
  }
  return message;
}
