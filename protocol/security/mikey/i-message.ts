/** The I_MESSAGE of MIKEY-SAKKE (RFC 3830 6, RFC 6043 6, RFC 6509 4), as TS 33.180 E.1.2 profiles it. */
import { SIGNATURE_OCTETS } from './eccsi.js';
import { MikeyError } from './errors.js';
import { toOctets } from './octets.js';
import { fromNtp, toNtp } from './uid.js';

/** A URI, or the UID that hides it (E.7). */
export type Identity = string | Buffer;

export interface IMessageContent {
  /** The key's ID. */
  csbId: number;
  time: number;
  rand: Buffer;
  initiator: Identity;
  responder: Identity;
  initiatorKms: string;
  responderKms: string;
  /** The encapsulated data. */
  sakke: Buffer;
}

export interface IMessage extends IMessageContent {
  prf: number;
  /** The octets that the signature covers. */
  signed: Buffer;
  signature: Buffer;
}

export const PRF_HMAC_SHA_256 = 1;

const PAYLOAD = { SIGN: 4, T: 5, ID: 6, SP: 10, RAND: 11, IDR: 14, EXT: 21, SAKKE: 26 };
const ROLE = { IDRi: 1, IDRr: 2, IDRkmsi: 6, IDRkmsr: 7, IDRuidi: 8, IDRuidr: 9 };
const ID_TYPE = { uri: 1, byteString: 2 };
const MAP = { srtp: 0, empty: 1, generic: 2 };
const VERSION = 1;
const SAKKE_MESSAGE = 26;
const NTP_UTC = 0;
const PARAMETER_SET = 1;
const HASHED_UID = 2;
const ECCSI = 2;
const UID_OCTETS = 32;
/** E.1.2 gives this as the signature's length, though an ECCSI signature has 129 octets. Both are accepted. */
const STATED_SIGNATURE_OCTETS = 32;

function withLength(data: Buffer, width: 1 | 2): Buffer {
  const length = Buffer.alloc(width);
  length.writeUIntBE(data.length, 0, width);
  return Buffer.concat([length, data]);
}

export function serializeIMessage(content: IMessageContent, sign: (signed: Buffer) => Buffer): Buffer {
  type Payload = [type: number, fields: number[], data: Buffer];
  const idr = (id: Identity, role: number, hiddenRole = role): Payload => [
    PAYLOAD.IDR,
    typeof id === 'string' ? [role, ID_TYPE.uri] : [hiddenRole, ID_TYPE.byteString],
    withLength(Buffer.from(id), 2),
  ];
  const payloads: Payload[] = [
    [PAYLOAD.T, [NTP_UTC], toNtp(content.time)],
    [PAYLOAD.RAND, [], withLength(content.rand, 1)],
    idr(content.initiator, ROLE.IDRi, ROLE.IDRuidi),
    idr(content.responder, ROLE.IDRr, ROLE.IDRuidr),
    idr(content.initiatorKms, ROLE.IDRkmsi),
    idr(content.responderKms, ROLE.IDRkmsr),
    [PAYLOAD.SAKKE, [PARAMETER_SET, HASHED_UID], withLength(content.sakke, 2)],
  ];
  const signed = Buffer.concat([
    Buffer.of(VERSION, SAKKE_MESSAGE, PAYLOAD.T, PRF_HMAC_SHA_256, ...toOctets(content.csbId, 4), 0, MAP.empty),
    ...payloads.flatMap(([, fields, data], at) => [Buffer.of(payloads[at + 1]?.[0] ?? PAYLOAD.SIGN, ...fields), data]),
    toOctets((ECCSI << 12) | SIGNATURE_OCTETS, 2),
  ]);
  return Buffer.concat([signed, sign(signed)]);
}

class Reader {
  offset = 0;

  constructor(private readonly data: Buffer) {}

  take(length: number): Buffer {
    if (this.offset + length > this.data.length) throw new MikeyError('syntax', 'the MIKEY message is cut short');
    return this.data.subarray(this.offset, (this.offset += length));
  }

  number(width = 1): number {
    return this.take(width).readUIntBE(0, width);
  }

  counted(width: 1 | 2): Buffer {
    return this.take(this.number(width));
  }

  expect(field: string, expected: number): void {
    const found = this.number();
    if (found !== expected) throw new MikeyError('unsupported', `the ${field} is ${found}, not ${expected}`);
  }
}

function skipCryptoSessions(reader: Reader): void {
  const [count, mapType] = [reader.number(), reader.number()];
  if (mapType > MAP.generic) throw new MikeyError('unsupported', `the CS ID map type is ${mapType}`);
  if (mapType === MAP.srtp) reader.take(9 * count);
  for (let session = 0; mapType === MAP.generic && session < count; session += 1) {
    reader.take(2);
    reader.take(reader.number() & 0x7f);
    reader.counted(2);
    reader.counted(1);
  }
}

/** A payload's name and data, or nothing for one that is passed over: policies, key parameters and other roles. */
function readPayload(type: number, reader: Reader): [name: string, data: Buffer] | undefined {
  switch (type) {
    case PAYLOAD.T:
      reader.expect('timestamp type', NTP_UTC);
      return ['T', reader.take(8)];
    case PAYLOAD.RAND:
      return ['RAND', reader.counted(1)];
    case PAYLOAD.IDR: {
      const [role] = reader.take(2);
      const data = reader.counted(2);
      const name = Object.entries(ROLE).find(([, value]) => value === role)?.[0];
      return name ? [name, data] : undefined;
    }
    case PAYLOAD.SAKKE:
      reader.expect('SAKKE parameter set', PARAMETER_SET);
      reader.expect('ID scheme', HASHED_UID);
      return ['SAKKE', reader.counted(2)];
    case PAYLOAD.SP:
    case PAYLOAD.ID:
    case PAYLOAD.EXT:
      reader.take(type === PAYLOAD.SP ? 2 : 1);
      reader.counted(2);
      return undefined;
    default:
      throw new MikeyError('unsupported', `an I_MESSAGE has no payload of type ${type}`);
  }
}

/** F.2.1.1 speaks of a UID both as 256 bits and as their base64. */
function readUid(data: Buffer): Buffer {
  if (data.length === UID_OCTETS) return data;
  const text = data.toString('latin1');
  if (!/^[\w+/-]{43}=?$/.test(text)) throw new MikeyError('syntax', 'a hidden identity is not a UID of 256 bits');
  return Buffer.from(text, 'base64');
}

/** Reads the structure and checks no signature. Whatever the octets, it throws nothing but a MikeyError. */
export function parseIMessage(data: Buffer): IMessage {
  const reader = new Reader(data);
  reader.expect('MIKEY version', VERSION);
  reader.expect('data type', SAKKE_MESSAGE);
  let next = reader.number();
  const prf = reader.number() & 0x7f;
  const csbId = reader.number(4);
  skipCryptoSessions(reader);

  const payloads = new Map<string, Buffer>();
  while (next !== PAYLOAD.SIGN) {
    if (next === 0) throw new MikeyError('syntax', 'the I_MESSAGE has no SIGN payload');
    const type = next;
    next = reader.number();
    const payload = readPayload(type, reader);
    if (!payload) continue;
    if (!payloads.has(payload[0])) payloads.set(...payload);
    // A second SAKKE payload is the initiator's copy for itself (E.5).
    else if (type !== PAYLOAD.SAKKE) throw new MikeyError('syntax', `the I_MESSAGE has two ${payload[0]} payloads`);
  }

  const head = reader.number(2);
  if (head >> 12 !== ECCSI) throw new MikeyError('unsupported', `the signature type is ${head >> 12}, not ECCSI`);
  const [signed, signature] = [data.subarray(0, reader.offset), data.subarray(reader.offset)];
  if (signature.length !== SIGNATURE_OCTETS || ![SIGNATURE_OCTETS, STATED_SIGNATURE_OCTETS].includes(head & 0xfff))
    throw new MikeyError('syntax', `the I_MESSAGE does not end with a signature of ${SIGNATURE_OCTETS} octets`);

  const required = (name: string): Buffer => {
    const payload = payloads.get(name);
    if (!payload) throw new MikeyError('syntax', `the I_MESSAGE has no ${name} payload`);
    return payload;
  };
  const identity = (open: string, hidden: string): Identity =>
    payloads.has(hidden) && !payloads.has(open) ? readUid(required(hidden)) : required(open).toString();
  return {
    prf,
    csbId,
    time: fromNtp(required('T')),
    rand: required('RAND'),
    initiator: identity('IDRi', 'IDRuidi'),
    responder: identity('IDRr', 'IDRuidr'),
    initiatorKms: required('IDRkmsi').toString(),
    responderKms: required('IDRkmsr').toString(),
    sakke: required('SAKKE'),
    signed,
    signature,
  };
}
