import { closeSync, openSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decodeText, withFiles } from '../../harness/results/files.js';
import type { TraceEntry } from '../../harness/results/model.js';
import { readCapture } from '../../protocol/capture/capture.js';
import { isCapture } from '../../protocol/capture/frames.js';
import { startsLikeSip } from '../../protocol/capture/sip-stream.js';
import { formatAddress } from '../../protocol/net/address.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { parseMessage, SipSyntaxError } from '../../protocol/sip/parser.js';
import { storedMessagesIn } from './stored-messages.js';

export interface Recorded {
  message: SipMessage;
  file: string;
  /** Its frame in a capture, or its line in a text file. */
  position: number;
  bytes: Buffer;
  /** Only a capture tells it. */
  path?: Pick<TraceEntry, 'time' | 'transport' | 'from' | 'to' | 'source' | 'destination'>;
}

/** What one file holds. */
export interface Recording {
  file: string;
  isCapture?: boolean;
  messages: Recorded[];
  document?: Buffer;
  /** Counts of what is no business of the checks. */
  passedOver: Map<string, number>;
  /** Counts of what should have been judged, but is incomplete. */
  lost: Map<string, number>;
  /** Why it is not a file that can be checked. It completes "FILE …". */
  refusal?: string;
}

const CHUNK = 1024 * 1024;
const MAX_UNPACKED = 1024 * CHUNK;
const MAX_TEXT = 256 * CHUNK;
const LATEST_TIME = 8e12;
const UNKNOWN = 'is not a pcap or pcapng capture, a SIP message or an XML document';

/** Tells the kind of a file by its content. A capture is read piece by piece, and may come from a pipe. */
export function readRecording(file: string): Recording {
  return withFiles(`cannot read ${file}`, () => {
    const descriptor = openSync(file, 'r');
    try {
      return recordingIn(file, chunksOf(descriptor));
    } finally {
      closeSync(descriptor);
    }
  });
}

function* chunksOf(descriptor: number): Generator<Buffer> {
  for (let size = CHUNK; size === CHUNK;) {
    const chunk = Buffer.allocUnsafe(CHUNK);
    let read: number;
    for (size = 0; size < CHUNK && (read = readSync(descriptor, chunk, size, CHUNK - size, null)) > 0;) size += read;
    yield chunk.subarray(0, size);
  }
}

function recordingIn(file: string, chunks: IterableIterator<Buffer>): Recording {
  const empty: Recording = { file, messages: [], passedOver: new Map(), lost: new Map() };
  const first = (chunks.next().value as Buffer | undefined) ?? Buffer.alloc(0);
  if (isCapture(first)) return captureIn(empty, chain(first, chunks));
  const pieces = [first];
  for (const chunk of chunks) {
    if (pieces.push(chunk) > MAX_TEXT / CHUNK)
      return { ...empty, refusal: 'is too large to be anything but a capture' };
  }
  const bytes = Buffer.concat(pieces);
  if (bytes.length === 0) return { ...empty, refusal: 'is empty' };
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return textIn(empty, bytes);
  let unpacked: Buffer;
  try {
    unpacked = gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED });
  } catch {
    return { ...empty, refusal: 'is a damaged gzip file, or one of more than 1 GiB' };
  }
  return isCapture(unpacked)
    ? captureIn(empty, [unpacked])
    : { ...empty, refusal: 'is compressed, and is not a capture' };
}

function* chain(first: Buffer, rest: Iterable<Buffer>): Generator<Buffer> {
  yield first;
  yield* rest;
}

function captureIn(empty: Recording, chunks: Iterable<Buffer>): Recording {
  const { frames, messages, passedOver, lost, damage } = readCapture(chunks);
  if (damage && frames === 0) return { ...empty, isCapture: true, refusal: damage };
  if (damage) lost.set(`after frame ${frames} the file ${damage}`, 1);
  const recorded = messages.flatMap(({ bytes, frame, time, ...ends }): Recorded[] => {
    const [from, to] = [formatAddress(ends.source), formatAddress(ends.destination)];
    const path = { ...ends, from, to, time: Math.min(Math.max(time, 0), LATEST_TIME) };
    try {
      return [{ message: parseMessage(bytes), file: empty.file, position: frame, bytes, path }];
    } catch (error) {
      if (!(error instanceof SipSyntaxError)) throw error;
      const what = 'SIP messages whose first line cannot be read';
      lost.set(what, (lost.get(what) ?? 0) + 1);
      return [];
    }
  });
  return { ...empty, isCapture: true, messages: recorded, passedOver, lost };
}

function textIn(empty: Recording, bytes: Buffer): Recording {
  const text = asUtf8(bytes);
  // A document declares its own encoding.
  if (/^\s*</.test(text.toString('latin1', 0, 1000))) return { ...empty, document: bytes };
  if (!startsLikeSip(text)) return { ...empty, refusal: UNKNOWN };
  const stored = storedMessagesIn(text);
  if (stored.length === 0) return { ...empty, refusal: 'does not start with a SIP start line that ends in CRLF or LF' };
  const whole = stored.filter(({ isCut }) => !isCut);
  if (whole.length < stored.length) empty.lost.set('SIP messages that are cut short', stored.length - whole.length);
  return {
    ...empty,
    messages: whole.map(({ message, bytes, line }) => ({ message, bytes, file: empty.file, position: line })),
  };
}

/** Without a byte-order mark. What is not text stays as it is, as a body may be binary. */
function asUtf8(bytes: Buffer): Buffer {
  try {
    return Buffer.from(decodeText(bytes));
  } catch {
    return bytes;
  }
}
