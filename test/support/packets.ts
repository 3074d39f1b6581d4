/** Builds packets and capture files by hand, apart from the code that writes our own captures. */

const u16 = (value: number) => Buffer.from([value >> 8, value & 0xff]);
const u32 = (value: number) => Buffer.concat([u16(value >>> 16), u16(value & 0xffff)]);
const join = (...pieces: (Buffer | number[] | string)[]) =>
  Buffer.concat(pieces.map((piece) => Buffer.from(piece as Buffer)));

export const udp = (payload: Buffer | string, from = 5062, to = 5060) =>
  join(u16(from), u16(to), u16(8 + Buffer.byteLength(payload)), [0, 0], payload);

export const tcp = (sequence: number, payload: Buffer | string, { syn = false, from = 40000 } = {}) =>
  join(u16(from), u16(5060), u32(sequence >>> 0), u32(0), [0x50, syn ? 2 : 0x10], Buffer.alloc(6), payload);

export const [TCP, UDP] = [6, 17];

export function ipv4(protocol: number, payload: Buffer, { id = 1, offset = 0, more = false } = {}) {
  const place = u16((more ? 0x2000 : 0) | (offset / 8));
  return join(
    [0x45, 0],
    u16(20 + payload.length),
    u16(id),
    place,
    [64, protocol, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2],
    payload,
  );
}

/** With a hop-by-hop header, and a fragment header if there is an offset. */
export function ipv6(protocol: number, payload: Buffer, { id = 1, offset = -1, more = false } = {}) {
  const fragment = offset < 0 ? [] : join([protocol, 0], u16(offset | Number(more)), u32(id));
  const rest = join([offset < 0 ? protocol : 44, 0, 1, 4, 0, 0, 0, 0], fragment, payload);
  const address = (last: number) => join([0x20, 0x01, 0x0d, 0xb8], Buffer.alloc(11), [last]);
  return join([0x60, 0, 0, 0], u16(rest.length), [0, 64], address(1), address(2), rest);
}

const typeOf = (packet: Buffer) => u16(packet[0]! >> 4 === 4 ? 0x0800 : 0x86dd);

export const LINK_LAYERS = {
  ethernet: [1, (ip) => join(Buffer.alloc(12), typeOf(ip), ip, 'trailer')],
  'two VLAN tags': [1, (ip) => join(Buffer.alloc(12), u16(0x88a8), u16(7), u16(0x8100), u16(8), typeOf(ip), ip)],
  'Linux cooked': [113, (ip) => join(Buffer.alloc(14), typeOf(ip), ip)],
  'Linux cooked v2': [276, (ip) => join(typeOf(ip), Buffer.alloc(18), ip)],
  null: [0, (ip) => join([2, 0, 0, 0], ip)],
  loop: [108, (ip) => join([0, 0, 0, 2], ip)],
  raw: [101, (ip) => ip],
} satisfies Record<string, [number, (ip: Buffer) => Buffer]>;

export const FIRST_SECOND = 1_700_000_000;

interface FileOptions {
  link?: number;
  bigEndian?: boolean;
  snap?: number;
}

const wordsIn =
  (bigEndian: boolean) =>
  (values: number[], width = u32) =>
    Buffer.concat(values.map((value) => (bigEndian ? width(value) : width(value).reverse())));

/** The n-th frame is n milliseconds after the first. */
export function pcap(frames: Buffer[], { link = 101, bigEndian = false, snap = 262144 }: FileOptions = {}) {
  const words = wordsIn(bigEndian);
  const records = frames.flatMap((frame, index) => [
    words([FIRST_SECOND + Math.floor(index / 1000), (index % 1000) * 1000, Math.min(snap, frame.length), frame.length]),
    frame.subarray(0, snap),
  ]);
  return Buffer.concat([words([0xa1b2c3d4]), words([2, 4], u16), words([0, 0, snap, link]), ...records]);
}

/** Likewise, with times in nanoseconds and a block that is of no interest. */
export function pcapng(frames: Buffer[], { link = 101, bigEndian = false }: FileOptions = {}) {
  const words = wordsIn(bigEndian);
  const block = (type: number, ...pieces: (Buffer | number[])[]) => {
    const body = join(...pieces);
    const padded = Buffer.concat([body], Math.ceil(body.length / 4) * 4);
    return join(words([type, padded.length + 12]), padded, words([padded.length + 12]));
  };
  return Buffer.concat([
    block(0x0a0d0d0a, words([0x1a2b3c4d]), words([1, 0], u16), Buffer.alloc(8, 0xff)),
    block(1, words([link, 0], u16), words([0]), words([9, 1], u16), [9, 0, 0, 0], words([0])),
    block(4, words([0])),
    ...frames.map((frame, index) => {
      const time = BigInt(FIRST_SECOND * 1000 + index) * 1_000_000n;
      return block(6, words([0, Number(time >> 32n), Number(time & 0xffffffffn), frame.length, frame.length]), frame);
    }),
  ]);
}
