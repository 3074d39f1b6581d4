import { afterExtensions, type IpPacket } from './ip.js';

/** After this many milliseconds an identification belongs to another datagram. */
const LIFETIME = 30_000;

interface Pieces {
  started: number;
  pieces: Map<number, Buffer>;
  size: number;
  length?: number;
}

/** Puts IP datagrams together again, whatever the order of their fragments and however often each was captured. */
export class Defragmenter {
  private readonly partials = new Map<string, Pieces>();
  private readonly finished = new Set<string>();

  /** `onLoss` is given the start of each datagram that stays incomplete, if that was seen. */
  constructor(private readonly onLoss: (start: Buffer | undefined) => void) {}

  /** The whole datagram, once this packet completes it. */
  add(packet: IpPacket, time: number): IpPacket | undefined {
    const { fragment, payload } = packet;
    if (!fragment) return packet;
    const key = `${packet.source} ${packet.destination} ${packet.protocol} ${fragment.id}`;
    if (time - (this.partials.get(key)?.started ?? time) > LIFETIME) this.abandon(key);
    const partial = this.partials.get(key) ?? { started: time, pieces: new Map<number, Buffer>(), size: 0 };
    this.partials.set(key, partial);
    const growth = payload.length - (partial.pieces.get(fragment.offset)?.length ?? 0);
    if (growth > 0) {
      partial.pieces.set(fragment.offset, Buffer.from(payload));
      partial.size += growth;
    }
    if (fragment.isLast) partial.length = fragment.offset + packet.length;
    const whole = join(partial);
    if (!whole) return undefined;
    this.partials.delete(key);
    this.finished.add(key);
    return afterExtensions({ ...packet, payload: whole, length: whole.length, fragment: undefined });
  }

  end(): void {
    for (const key of this.partials.keys()) this.abandon(key);
  }

  private abandon(key: string): void {
    const start = this.partials.get(key)?.pieces.get(0);
    this.partials.delete(key);
    // A capture on several interfaces has a copy of the last fragment after the datagram is complete.
    if (start || !this.finished.has(key)) this.onLoss(start);
  }
}

function join({ pieces, size, length }: Pieces): Buffer | undefined {
  if (length === undefined || size < length) return undefined;
  const whole = Buffer.alloc(length);
  let filled = 0;
  for (const [offset, piece] of [...pieces].sort(([a], [b]) => a - b)) {
    if (offset > filled || offset >= length) break;
    piece.copy(whole, offset);
    filled = Math.max(filled, offset + piece.length);
  }
  return filled >= length ? whole : undefined;
}
