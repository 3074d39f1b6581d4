import { replaceInPieces } from '../../harness/results/files.js';
import type { TraceEntry } from '../../harness/results/model.js';
import { BLOCK, BYTE_ORDER_MAGIC } from '../../protocol/capture/frames.js';
import { exportedPdu, fitsIpPacket } from './exported-pdu.js';
import { IpFramer } from './ip.js';

const LINK = { rawIp: 101, exportedPdu: 252 };
const COMMENT_OPTION = 1;
const MAX_COMMENT = 4000;
/** Wireshark refuses a file with a longer packet. */
const SNAPSHOT_LENGTH = 262_144;

export interface CapturedMessage {
  entry: TraceEntry;
  comment?: string;
}

/** Room for several blocks of the largest size. It is shared, as captures are written one after another. */
const chunk = Buffer.allocUnsafe(4 * SNAPSHOT_LENGTH);

export function writePcapng(path: string, title: string, messages: readonly CapturedMessage[]): void {
  replaceInPieces(path, (write) => produce(write, title, messages));
}

/** For a capture that is small enough to hold. */
export function pcapngOf(title: string, messages: readonly CapturedMessage[]): Buffer {
  const pieces: Buffer[] = [];
  produce((piece) => pieces.push(Buffer.from(piece)), title, messages);
  return pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
}

function produce(write: (piece: Buffer) => void, title: string, messages: readonly CapturedMessage[]): void {
  const writer = new PcapngWriter(write, title);
  for (const message of messages) writer.add(message);
  writer.flush();
}

class PcapngWriter {
  private readonly framer = new IpFramer();
  /** Declared at first use, because libpcap reads only files with one link type. */
  private readonly links: number[] = [];
  private used = 0;

  constructor(
    private readonly write: (piece: Buffer) => void,
    title: string,
  ) {
    // Version 1.0, and a section of unstated length.
    this.block(BLOCK.section, [BYTE_ORDER_MAGIC, 1, 0xffffffff, 0xffffffff], [], title);
  }

  add({ entry, comment }: CapturedMessage): void {
    const isIp = fitsIpPacket(entry);
    const link = this.interfaceFor(isIp ? LINK.rawIp : LINK.exportedPdu);
    const microseconds = Math.round(entry.time * 1000);
    for (const pieces of isIp ? this.framer.packetsOf(entry) : [exportedPdu(entry)]) {
      const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
      const kept = length > SNAPSHOT_LENGTH ? [Buffer.concat(pieces, SNAPSHOT_LENGTH)] : pieces;
      const time = [Math.floor(microseconds / 2 ** 32), microseconds % 2 ** 32];
      this.block(BLOCK.packet, [link, ...time, Math.min(length, SNAPSHOT_LENGTH), length], kept, comment);
    }
  }

  flush(): void {
    if (this.links.length === 0) this.interfaceFor(LINK.rawIp);
    this.write(chunk.subarray(0, this.used));
    this.used = 0;
  }

  private interfaceFor(link: number): number {
    if (!this.links.includes(link)) {
      this.links.push(link);
      this.block(BLOCK.interface, [link, SNAPSHOT_LENGTH], []);
    }
    return this.links.indexOf(link);
  }

  private block(type: number, words: number[], data: Buffer[], comment?: string): void {
    if (this.used > chunk.length - 2 * SNAPSHOT_LENGTH) this.flush();
    const start = this.used;
    let at = chunk.writeUInt32LE(type, start) + 4;
    for (const word of words) at = chunk.writeUInt32LE(word, at);
    for (const piece of data) {
      chunk.set(piece, at);
      at += piece.length;
    }
    at = pad(at);
    if (comment !== undefined) {
      const length = chunk.write(comment, at + 4, MAX_COMMENT);
      chunk.writeUInt32LE(length * 0x10000 + COMMENT_OPTION, at);
      at = chunk.writeUInt32LE(0, pad(at + 4 + length));
    }
    this.used = chunk.writeUInt32LE(at + 4 - start, at);
    chunk.writeUInt32LE(this.used - start, start + 4);
  }
}

function pad(offset: number): number {
  let at = offset;
  while (at % 4 !== 0) chunk[at++] = 0;
  return at;
}
