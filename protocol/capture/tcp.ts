/** Where and when bytes were captured. */
export interface Origin {
  frame: number;
  time: number;
}

export interface Segment extends Origin {
  sequence: number;
  isSyn: boolean;
  payload: Buffer;
}

export interface StreamReader {
  data(bytes: Buffer, origin: Origin): void;
  /** Bytes that were sent are not in the capture. */
  gap(): void;
  end(): void;
}

/** So many segments may wait for a missing one, and for so many milliseconds. */
const MAX_WAITING = 1000;
const MAX_DELAY = 60_000;

/** One direction of a TCP connection: gives its reader each byte once, in order. */
export class TcpStream {
  private next?: number;
  private initial?: number;
  /** In the order of their sequence numbers. */
  private waiting: Segment[] = [];

  constructor(private readonly reader: StreamReader) {}

  /** Whether the segment opens another connection between the same ports. */
  isReplacedBy({ isSyn, sequence }: Segment): boolean {
    return isSyn && this.next !== undefined && sequence !== this.initial;
  }

  add(segment: Segment): void {
    if (segment.isSyn) this.initial = segment.sequence;
    const sequence = (segment.sequence + Number(segment.isSyn)) >>> 0;
    // Without the SYN, an empty segment may be a keep-alive, which is numbered one too low.
    if (segment.isSyn || segment.payload.length > 0) this.next ??= sequence;
    if (segment.payload.length === 0) return;
    const ahead = this.distanceTo(sequence);
    const payload = ahead > 0 ? Buffer.from(segment.payload) : segment.payload;
    const place = this.waiting.findLastIndex((other) => this.distanceTo(other.sequence) <= ahead) + 1;
    this.waiting.splice(place, 0, { ...segment, sequence, payload });
    this.deliver();
    while (this.waiting.length > MAX_WAITING || segment.time - (this.waiting[0]?.time ?? Infinity) > MAX_DELAY)
      this.skipGap();
  }

  end(): void {
    while (this.waiting.length > 0) this.skipGap();
    this.reader.end();
  }

  /** Sequence numbers wrap at 32 bits. */
  private distanceTo(sequence: number): number {
    return (sequence - (this.next ?? 0)) | 0;
  }

  private deliver(): void {
    for (let first = this.waiting[0]; first && this.distanceTo(first.sequence) <= 0; first = this.waiting[0]) {
      this.waiting.shift();
      const fresh = first.payload.subarray(-this.distanceTo(first.sequence));
      if (fresh.length === 0) continue;
      this.next = (first.sequence + first.payload.length) >>> 0;
      this.reader.data(fresh, first);
    }
  }

  private skipGap(): void {
    this.next = this.waiting[0]?.sequence;
    this.reader.gap();
    this.deliver();
  }
}
