import { MAX_BODY_SIZE, parseMessage, SipSyntaxError } from '../sip/parser.js';
import { findEmptyLine, MAX_HEADER_SIZE } from '../syntax.js';
import type { Origin, StreamReader } from './tcp.js';

const METHODS = 'INVITE|ACK|BYE|CANCEL|OPTIONS|REGISTER|PRACK|SUBSCRIBE|NOTIFY|PUBLISH|INFO|REFER|MESSAGE|UPDATE';
/** A body need not end its last line, so the next message may start anywhere. */
const START_LINE = new RegExp(
  `(?:(?:${METHODS}) [a-z]+:\\S{1,500} SIP/2\\.0|SIP/2\\.0 [1-6]\\d\\d [^\\r\\n]{0,200})\\r?\\n`,
);
const OPENING = new RegExp(`^\\s*(?:SIP/2\\.0 |(?:${METHODS}) (?:sips?|tel|urn):|[A-Z]+ \\S+ SIP/2\\.0)`, 'i');
const LONGEST_START_LINE = 600;
const NO_BYTES = Buffer.alloc(0);

/** Where the first SIP start line is, or -1. */
export function findStartLine(bytes: Buffer): number {
  return bytes.includes('SIP/2.0') ? bytes.toString('latin1').search(START_LINE) : -1;
}

/** Whether bytes begin as a SIP message does, even if they are cut within its first line. */
export function startsLikeSip(bytes: Buffer): boolean {
  return OPENING.test(bytes.toString('latin1', 0, LONGEST_START_LINE));
}

/** `edge`: the capture began or ended within a message. `broken`: the bytes stopped being SIP. */
export type StreamLoss = 'edge' | 'gap' | 'broken';

export interface SipStreamEvents {
  message(bytes: Buffer, origin: Origin): void;
  loss(kind: StreamLoss): void;
  /** The stream has ended without any SIP. */
  foreign(start: Buffer): void;
}

/** How long the message at the start of `data` is: undefined until its header fields are there, NaN if it is not SIP. */
export function messageLength(data: Buffer): number | undefined {
  const bodyStart = findEmptyLine(data.subarray(0, MAX_HEADER_SIZE))?.end;
  if (bodyStart === undefined) return data.length < MAX_HEADER_SIZE ? undefined : NaN;
  try {
    const length = parseMessage(data.subarray(0, bodyStart)).number('content-length') ?? 0;
    return length > MAX_BODY_SIZE ? NaN : bodyStart + length;
  } catch (error) {
    if (error instanceof SipSyntaxError) return NaN;
    throw error;
  }
}

/** Finds the SIP messages in a TCP stream. Unlike a live one, it may start amid a message and go on after a gap. */
export class SipStream implements StreamReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Nothing is to be done before there are so many bytes. */
  private needed = 0;
  private start?: Buffer;
  private isSip = false;
  private isInStep = false;
  private hasSkipped = false;

  constructor(private readonly events: SipStreamEvents) {}

  data(bytes: Buffer, origin: Origin): void {
    this.start ??= Buffer.from(bytes.subarray(0, 16));
    this.chunks.push(bytes);
    this.size += bytes.length;
    if (this.size < this.needed) return;
    const rest = this.takeMessages(Buffer.concat(this.chunks), origin);
    [this.chunks, this.size] = [[rest], rest.length];
  }

  gap(): void {
    if (this.isSip) this.events.loss('gap');
    [this.chunks, this.size, this.needed, this.isInStep, this.hasSkipped] = [[], 0, 0, false, true];
  }

  end(): void {
    if (this.isInStep && this.size > 0) this.events.loss('edge');
    if (!this.isSip && this.start) this.events.foreign(this.start);
  }

  /** Gives the bytes that must wait for more. */
  private takeMessages(bytes: Buffer, origin: Origin): Buffer {
    let data = bytes;
    this.needed = 0;
    for (;;) {
      if (!this.isInStep) data = this.seek(data);
      if (!this.isInStep) return data;
      const first = data.findIndex((byte) => byte !== 0x0d && byte !== 0x0a);
      if (first < 0) return NO_BYTES;
      data = data.subarray(first);
      const length = messageLength(data);
      if (length === undefined || length > data.length) {
        this.needed = length ?? 0;
        return data;
      }
      if (Number.isNaN(length)) {
        this.events.loss('broken');
        this.isInStep = false;
      } else this.events.message(data.subarray(0, length), origin);
      data = data.subarray(length || 1);
    }
  }

  /** From the next start line on, or else the end in which one may have begun. */
  private seek(data: Buffer): Buffer {
    const found = findStartLine(data);
    const at = found < 0 ? Math.max(0, data.length - LONGEST_START_LINE) : found;
    this.hasSkipped ||= /\S/.test(data.toString('latin1', 0, at));
    if (found >= 0) {
      if (this.hasSkipped && !this.isSip) this.events.loss('edge');
      this.isSip = this.isInStep = true;
    }
    return data.subarray(at);
  }
}
