import { findStartLine, messageLength, startsLikeSip } from '../../protocol/capture/sip-stream.js';
import { type SipMessage } from '../../protocol/sip/message.js';
import { parseMessage, SipSyntaxError } from '../../protocol/sip/parser.js';
import { findEmptyLine } from '../../protocol/syntax.js';
import { has } from './values.js';

export interface StoredMessage {
  message: SipMessage;
  bytes: Buffer;
  line: number;
  /** The file ends before its body does. */
  isCut: boolean;
}

const LF = 0x0a;
const WINDOW = 64 * 1024;

/**
 * The messages in a file, one after another. Editors change line ends and bodies but not Content-Length, so that is
 * trusted only where a message or the end of the file follows.
 */
export function storedMessagesIn(file: Buffer): StoredMessage[] {
  const messages: StoredMessage[] = [];
  let [start, line, counted] = [afterSpace(file, 0), 1, 0];
  while (start < file.length) {
    const rest = file.subarray(start);
    const bodyStart = findEmptyLine(rest)?.end ?? rest.length;
    const declared = messageLength(rest) ?? rest.length;
    const isTrue = declared <= rest.length && isBoundary(rest, declared);
    const bytes = rest.subarray(0, isTrue ? declared : nextMessageIn(rest, bodyStart));
    for (; counted < start; counted++) if (file[counted] === LF) line++;
    const message = parseHead(bytes.subarray(0, bodyStart));
    if (message) {
      message.body = bytes.subarray(bodyStart);
      const isShort = bytes.length + lineEndsIn(message.body) < declared || !hasHeadEnd(bytes, message);
      messages.push({ message, bytes, line, isCut: isShort && !looksWhole(message) });
    }
    start = afterSpace(file, start + bytes.length);
  }
  return messages;
}

function afterSpace(bytes: Buffer, from: number): number {
  let at = from;
  while (at < bytes.length && (bytes[at] ?? 0) <= 0x20) at++;
  return at;
}

function isBoundary(bytes: Buffer, at: number): boolean {
  const next = afterSpace(bytes, at);
  return next === bytes.length || startsLikeSip(bytes.subarray(next));
}

/** The start line of a message/sip body is not the next message's. */
function nextMessageIn(bytes: Buffer, bodyStart: number): number {
  for (let from = bodyStart; from < bytes.length;) {
    const found = findStartLine(bytes.subarray(from, from + WINDOW));
    const at = from + found;
    const before = found < 0 ? '' : bytes.toString('latin1', Math.max(0, at - 300), at);
    if (found >= 0 && !/message\/sip[^\n]*\n(?:[^\r\n]+\r?\n)*\r?\n$/i.test(before)) return at;
    from = found < 0 ? from + WINDOW / 2 : bytes.indexOf(LF, at);
  }
  return bytes.length;
}

function parseHead(head: Buffer): SipMessage | undefined {
  try {
    const message = parseMessage(head);
    if (message.fault?.startsWith('Content-Length')) message.fault = undefined;
    return message;
  } catch (error) {
    if (error instanceof SipSyntaxError) return undefined;
    throw error;
  }
}

function lineEndsIn(bytes: Buffer): number {
  return bytes.reduce((count, byte) => count + Number(byte === LF), 0);
}

/** An editor may take away the empty line after a message that has no body. */
function hasHeadEnd(bytes: Buffer, message: SipMessage): boolean {
  return findEmptyLine(bytes) !== undefined || message.number('content-length') === 0;
}

/** Whether the body has an end of its own, as one has that was shortened by hand. */
function looksWhole(message: SipMessage): boolean {
  if (message.token('content-type')?.startsWith('multipart/')) return has(message, 'final boundary');
  const text = message.body.toString('latin1').trim();
  const root = /<(?![?!])([\w.:-]+)/.exec(text)?.[1];
  return root !== undefined && text.endsWith(`</${root}>`);
}
