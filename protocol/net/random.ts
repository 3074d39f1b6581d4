import { createHash, randomUUID } from 'node:crypto';

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** A stream of numbers that its seed decides (sfc32). Not for secrets. */
export class Random {
  private a: number;
  private b: number;
  private c: number;
  private counter: number;

  constructor(private readonly seed: string = randomUUID()) {
    const digest = createHash('sha256').update(seed).digest();
    this.a = digest.readInt32BE(0);
    this.b = digest.readInt32BE(4);
    this.c = digest.readInt32BE(8);
    this.counter = digest.readInt32BE(12);
  }

  /** A stream of its own for one party, which does not shift when another party draws more. */
  fork(name: string): Random {
    return new Random(`${this.seed}/${name}`);
  }

  uint32(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** At least 0 and less than 1. */
  fraction(): number {
    return this.uint32() / 2 ** 32;
  }

  bytes(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.ceil(length / 4) * 4);
    for (let offset = 0; offset < length; offset += 4) bytes.writeUInt32BE(this.uint32(), offset);
    return bytes.subarray(0, length);
  }

  /** Hexadecimal digits, for tags, branches and Call-IDs. */
  token(length = 12): string {
    let token = '';
    while (token.length < length) {
      const word = this.uint32();
      token += `${HEX[word >>> 24]}${HEX[(word >>> 16) & 255]}${HEX[(word >>> 8) & 255]}${HEX[word & 255]}`;
    }
    return token.slice(0, length);
  }

  uuid(): string {
    return `${this.token(8)}-${this.token(4)}-4${this.token(3)}-8${this.token(3)}-${this.token(12)}`;
  }
}
