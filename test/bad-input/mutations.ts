import type { Random } from '../../protocol/net/random.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';

/** See docs/limits.md. */
export const SCALE = Number(process.env.MCPTT_FUZZ ?? 1);
export const SEED = process.env.MCPTT_FUZZ_SEED ?? '1';

export const below = (random: Random, limit: number) => Math.floor(random.fraction() * limit);
export const oneOf = <T>(random: Random, items: readonly T[]) => items[below(random, items.length)]!;

const PUNCTUATION = [
  ...' \t"<>;,:=@%\\/&?[]-.*\0\r\n',
  '\r\n',
  '\r\n ',
  '%zz',
  '%00',
  '&#0;',
  '<!--',
  '<![CDATA[',
  '<?',
];
const VALUES = [
  ...['', '0', '-1', '1.5', 'NaN', '65536', '4294967296', '9'.repeat(30), '1e9', 'true', 'false', 'é😀', '\u2028'],
  ...['__proto__', 'constructor', 'toString', '../../x', 'sip:', 'sip:@', 'tel:', 'cid:', 'sip:[', '<>', '*', '$&'],
  ...['sip:stranger@example.com', 'INVITE', 'ACK', 'BYE', 'CANCEL', 'UPDATE', 'PRACK', 'NOTIFY', 'SUBSCRIBE', 'REFER'],
];
const OCTETS = [0, 1, 4, 0x7f, 0x80, 0xfe, 0xff];

const bytesOf = (text: string) => Buffer.from(text).toString('latin1');

function replaceOne(random: Random, text: string, pattern: RegExp, replacement: (found: string) => string) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { index, 0: found } = oneOf(random, matches);
  return text.slice(0, index) + replacement(found) + text.slice(index + found.length);
}

/** Changes that need no knowledge of the format. */
export function mutateBytes(random: Random, input: Buffer): Buffer {
  let text = input.toString('latin1');
  for (let count = 1 + below(random, 3); count > 0; count--) {
    const at = below(random, text.length);
    const splice = (length: number, added = '') => text.slice(0, at) + added + text.slice(at + length);
    text = oneOf(random, [
      () => splice(1, String.fromCharCode(text.charCodeAt(at) ^ (1 << below(random, 8)))),
      () => splice(1, String.fromCharCode(oneOf(random, OCTETS))),
      () => splice(4, String.fromCharCode(oneOf(random, OCTETS)).repeat(4)),
      () => splice(below(random, 2), oneOf(random, PUNCTUATION)),
      () => splice(below(random, 40)),
      () => splice(0, text.substr(below(random, text.length), below(random, 80))),
      () => text.slice(0, at),
      () => replaceOne(random, text, /\w+/g, () => bytesOf(oneOf(random, VALUES))),
    ])();
  }
  return Buffer.from(text, 'latin1');
}

/** Repeats a short piece, which is what makes a careless parser quadratic. */
export function inflate(random: Random, input: Buffer, size: number): Buffer {
  const at = below(random, input.length);
  const piece = below(random, 2) ? input.subarray(at, at + 1 + below(random, 12)) : oneOf(random, PUNCTUATION);
  const rest = below(random, 2) ? input.subarray(at) : Buffer.from('!\r\n');
  return Buffer.concat([input.subarray(0, at), Buffer.alloc(size, piece), rest]);
}

const ELEMENT = /<([\w:-]+)\b[^<>]*(?:\/>|>(?:[^<]*|<([\w:-]+)[^<>]*>[^<]*<\/\2>)<\/\1>)/g;

function oddBody(random: Random, content: Buffer): Buffer {
  const text = content.toString('latin1');
  const value = () => bytesOf(oneOf(random, VALUES).replace(/[<&]/g, ''));
  const item = text.startsWith('<') ? ELEMENT : /.+\r\n/g;
  const changed = oneOf(random, [
    () => replaceOne(random, text, item, () => ''),
    () => replaceOne(random, text, item, (found) => found + found),
    () => replaceOne(random, text, text.startsWith('<') ? /(?<=>)[^<]+|(?<==")[^"]*/g : /\w+/g, value),
    () => mutateBytes(random, content).toString('latin1'),
    () => '',
  ])();
  return Buffer.from(changed, 'latin1');
}

const ADDED = [
  ...['Expires', 'Session-Expires', 'Min-SE', 'Require', 'RSeq', 'RAck', 'Event', 'Subscription-State', 'Refer-To'],
  ...['Replaces', 'Target-Dialog', 'Route', 'Record-Route', 'Resource-Priority', 'Warning', 'SIP-If-Match', 'Contact'],
];

/** A message that is still framed as SIP, and so gets past the parser to those who act on it. */
export function oddMessage(random: Random, bytes: Buffer): Buffer {
  const message = parseMessage(bytes);
  const { name, value } = oneOf(random, message.fields);
  const parts = message.bodies;
  const chosen = parts[below(random, parts.length)];
  const editBody = () =>
    message.setBodies(
      parts.map((part) => (part === chosen ? { ...part, content: oddBody(random, part.content) } : part)),
    );
  oneOf<() => unknown>(random, [
    () => message.remove(name),
    () => message.add(name, value),
    () => message.set(name, oneOf(random, VALUES)),
    () =>
      message.set(
        name,
        mutateBytes(random, Buffer.from(value))
          .toString()
          .replace(/[\r\n]/g, ''),
      ),
    () => message.set(oneOf(random, ADDED), oneOf(random, VALUES)),
    () => changeStartLine(random, message),
    ...(chosen ? [editBody, editBody, editBody, editBody, editBody] : []),
    ...(chosen ? [() => message.setBodies(parts.filter((part) => part !== chosen))] : []),
    ...(chosen ? [() => message.setBodies([...parts, chosen])] : []),
  ])();
  return message.toBuffer();
}

/** One field or the body is long, and within the limits. */
export function longMessage(random: Random, bytes: Buffer): Buffer {
  const message = parseMessage(bytes);
  const { name, value } = oneOf(random, message.fields);
  if (message.body.length > 0 && below(random, 2)) message.body = inflate(random, message.body, 50_000);
  else
    message.set(
      name,
      inflate(random, Buffer.from(`${value} `), 20_000)
        .toString()
        .replace(/[\r\n]/g, ' '),
    );
  return message.toBuffer();
}

function changeStartLine(random: Random, message: SipMessage) {
  if ('status' in message) message.status = oneOf(random, [100, 183, 200, 202, 300, 401, 422, 423, 481, 491, 699]);
  else if (below(random, 3) === 0) message.uri = oneOf(random, VALUES) || 'x';
  else {
    message.method = oneOf(random, [...VALUES.slice(-9), 'INFO', 'MESSAGE', 'PUBLISH', 'REGISTER', 'OPTIONS', 'X']);
    message.set('CSeq', `${message.cseq.number} ${message.method}`);
  }
}
