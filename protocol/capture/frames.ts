/** The packets of a pcap or pcapng file, in either byte order. */

export interface Frame {
  /** Counts from 1, as Wireshark does. */
  number: number;
  /** Milliseconds since the Unix epoch. */
  time: number;
  /** Its LINKTYPE number. */
  link: number;
  bytes: Buffer;
  /** Whether the snapshot length took its end. */
  isCut: boolean;
}

/** The file cannot be read from here on. The message completes "the file …". */
export class CaptureError extends Error {}

/** Each magic number of pcap, and how many parts of a second its times count. */
const PCAP_TICKS = new Map([
  [0xa1b2c3d4, 1e6],
  [0xa1b23c4d, 1e9],
]);
export const BLOCK = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 };
export const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const OPTION = { resolution: 9, offset: 14 };
const MAX_RECORD = 16 * 1024 * 1024;

export function isCapture(start: Buffer): boolean {
  if (start.length < 4) return false;
  return [start.readUInt32BE(), start.readUInt32LE()].some((magic) => PCAP_TICKS.has(magic) || magic === BLOCK.section);
}

/** `chunks` are the pieces of a file that `isCapture`. Throws a CaptureError after the last frame that can be read. */
export function framesIn(chunks: Iterable<Buffer>): Generator<Frame> {
  const input = new Input(chunks[Symbol.iterator]());
  return input.peek(4).readUInt32BE() === BLOCK.section ? pcapngFrames(input) : pcapFrames(input);
}

class Input {
  isLittleEndian = true;
  private data: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: Iterator<Buffer>) {}

  has(length: number): boolean {
    const pieces = [this.data];
    let size = this.data.length;
    while (size < length) {
      const next = this.chunks.next();
      if (next.done) break;
      pieces.push(next.value);
      size += next.value.length;
    }
    if (pieces.length > 1) this.data = Buffer.concat(pieces);
    return size >= length;
  }

  peek(length: number): Buffer {
    if (length > MAX_RECORD) throw new CaptureError(`is damaged: a record claims ${length} bytes`);
    if (!this.has(length)) throw new CaptureError('ends in the middle of a record');
    return this.data.subarray(0, length);
  }

  take(length: number): Buffer {
    const bytes = this.peek(length);
    this.data = this.data.subarray(length);
    return bytes;
  }

  u16(bytes: Buffer, at: number): number {
    return this.isLittleEndian ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);
  }

  u32(bytes: Buffer, at: number): number {
    return this.isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  }
}

function* pcapFrames(input: Input): Generator<Frame> {
  const header = input.take(24);
  input.isLittleEndian = PCAP_TICKS.has(header.readUInt32LE());
  const ticks = PCAP_TICKS.get(input.u32(header, 0)) ?? 1e6;
  // The upper bits tell of a frame check sequence.
  const link = input.u32(header, 20) & 0xffff;
  for (let number = 1; input.has(1); number++) {
    const record = input.take(16);
    const bytes = input.take(input.u32(record, 8));
    const time = input.u32(record, 0) * 1000 + (input.u32(record, 4) * 1000) / ticks;
    yield { number, time, link, bytes, isCut: bytes.length < input.u32(record, 12) };
  }
}

interface Interface {
  link: number;
  ticks: number;
  /** In seconds. */
  offset: number;
}

function* pcapngFrames(input: Input): Generator<Frame> {
  let interfaces: Interface[] = [];
  let [number, time] = [0, 0];
  const damaged = (what: string): CaptureError => new CaptureError(`is damaged: ${what}`);
  while (input.has(1)) {
    const head = input.peek(12);
    if (head.readUInt32BE() === BLOCK.section) {
      input.isLittleEndian = head.readUInt32LE(8) === BYTE_ORDER_MAGIC;
      if (input.u32(head, 8) !== BYTE_ORDER_MAGIC) throw damaged('a section has no byte-order mark');
      interfaces = [];
    }
    const [type, length] = [input.u32(head, 0), input.u32(head, 4)];
    if (length < 12 || length % 4 !== 0) throw damaged(`a block claims ${length} bytes`);
    const block = input.take(length);
    if (input.u32(block, length - 4) !== length) throw damaged('the two lengths of a block differ');
    const body = block.subarray(8, -4);
    if (type === BLOCK.interface && body.length >= 8) interfaces.push(interfaceIn(body, input));
    if (type !== BLOCK.packet && type !== BLOCK.oldPacket && type !== BLOCK.simplePacket) continue;

    const isSimple = type === BLOCK.simplePacket;
    const start = isSimple ? 4 : 20;
    if (body.length < start) throw damaged('a packet block is too short');
    const owner = interfaces[isSimple ? 0 : type === BLOCK.packet ? input.u32(body, 0) : input.u16(body, 0)];
    if (!owner) throw damaged('a packet names an interface that is not described');
    const original = input.u32(body, start - 4);
    const bytes = body.subarray(start, start + (isSimple ? original : input.u32(body, 12)));
    // A simple packet has no time of its own.
    if (!isSimple) time = ((input.u32(body, 4) * 2 ** 32 + input.u32(body, 8)) / owner.ticks + owner.offset) * 1000;
    yield { number: ++number, time, link: owner.link, bytes, isCut: bytes.length < original };
  }
}

function interfaceIn(body: Buffer, input: Input): Interface {
  const described = { link: input.u16(body, 0), ticks: 1e6, offset: 0 };
  for (let at = 8; at + 4 <= body.length;) {
    const [code, length] = [input.u16(body, at), input.u16(body, at + 2)];
    const value = body.subarray(at + 4, at + 4 + length);
    const [exponent] = value;
    if (code === OPTION.resolution && exponent !== undefined)
      described.ticks = exponent & 0x80 ? 2 ** (exponent & 0x7f) : 10 ** exponent;
    if (code === OPTION.offset && value.length === 8)
      described.offset = Number(input.isLittleEndian ? value.readBigInt64LE() : value.readBigInt64BE());
    at += 4 + Math.ceil(length / 4) * 4;
  }
  return described;
}
