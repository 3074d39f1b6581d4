import type { TraceEntry } from '../../harness/results/model.js';
import { labelOf } from '../label.js';
import { isMedia, readableBytes } from '../media.js';

/** A message without what differs from one run to the next. */
export interface Message {
  from: string;
  to: string;
  protocol: TraceEntry['protocol'];
  phase: TraceEntry['phase'];
  /** Milliseconds since the scenario's first message. */
  time: number;
  label: string;
  lines: string[];
  /** Equal for messages that mean the same. */
  essence: string;
}

/** What chance, the clock or the machine decides. A port of 0 and an expiry of 0 have a meaning, and stay. */
const VOLATILE: [pattern: RegExp, replacement: string][] = [
  [/^(content-length|l|date|timestamp)[ \t]*:.*\n/gim, ''],
  [/^(call-id|i|sip-etag|sip-if-match|etag|if-none-match|rseq)([ \t]*:).*/gim, '$1$2 ‹…›'],
  [/^(cseq[ \t]*:|rack[ \t]*:)[ \t\d]+/gim, '$1 ‹n› '],
  [/^((?:replaces|target-dialog|join)[ \t]*:[ \t]*)[^;\n]+/gim, '$1‹…›'],
  [/^((?:via|v)[ \t]*:[ \t]*SIP\/2\.0\/)(?:UDP|TCP)/gim, '$1‹transport›'],
  [/;(?:rport(?:=\d+)?|received=[^;,\s]+)/gi, ''],
  [
    /\b((?:[a-z]+-)?(?:tag|etag)|branch|icid-value|registration-token|timestamp|c?nonce|opaque|response|p-id|new-sharing-key|mc_(?:floor_)?ssrc)=("[^"]*"|[^;,&>\s]+)/gi,
    '$1=‹…›',
  ],
  [/(;id=)\d+/g, '$1‹n›'],
  [/\b\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?/g, '‹time›'],
  [/\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/gi, '‹uuid›'],
  [/^o=(\S+) \d+ \d+/gm, 'o=$1 ‹id› ‹version›'],
  [/^(m=\w+ |a=rtcp:)[1-9]\d*/gm, '$1‹port›'],
  [/^(a=(?:ssrc|ice-ufrag|ice-pwd):|a=key-mgmt:mikey )\S+/gm, '$1‹…›'],
  [/^a=candidate:\S+ (\d+ \w+) \d+ \S+ \d+/gm, 'a=candidate:‹…› $1 ‹address›'],
  [
    /(?<![\w.])(?!0\.0\.0\.0)\d{1,3}(\.\d{1,3}){3}(:\d+)?(?![\w.])|\[[\da-f]*:[\da-f:]+\](:\d+)?|(?<=IN IP6 )\S+/g,
    '‹address›',
  ],
  [/(<(?:\w+:)?(?:CipherValue|DigestValue|SignatureValue|KeyName)>)[^<]*/g, '$1‹…›'],
  [/(^content-id[ \t]*:[ \t]*<|cid:)[^>"\s]+/gim, '$1‹…›'],
  [/\*{4,}/g, '‹secret›'],
  [/\beyJ[\w-]+\.[\w-]+\.[\w-]*/g, '‹secret›'],
  // Session identities and the like: a long run of hexadecimal digits that is no plain number, or is part of a URI.
  [/(?<=sips?:[\w.-]*)[\da-f]{10,}(?=@)|\b(?=\d*[a-f])[\da-f]{10,}\b/g, '‹id›'],
];

const VOLATILE_IN_MEDIA: typeof VOLATILE = [
  [/^([\w -]*SSRC[\w -]*|Sequence number|Timestamp|Message Sequence Number|Transaction ID): .*/gim, '$1: ‹…›'],
  [/: 0x[\da-f]{8,}$/gm, ': ‹…›'],
];

/** A retransmission is no message of its own, and neither is the next packet of the same speech. */
export function messagesOf(trace: readonly TraceEntry[]): Message[] {
  const unique = uniquePartIn(trace);
  const seen = new Set<string>();
  return trace.flatMap((entry) => {
    const { from, to, protocol, phase } = entry;
    const lines = linesOf(entry, unique);
    const essence = isMedia(entry) ? lines.join('\n') : withSortedHeaders(lines);
    const identity = `${from} ${to} ${protocol === 'rtp' ? essence : entry.bytes.toString('latin1')}`;
    if ((protocol === 'sip' || protocol === 'rtp') && seen.has(identity)) return [];
    seen.add(identity);
    return {
      from,
      to,
      protocol,
      phase,
      time: entry.time - (trace[0]?.time ?? 0),
      label: labelOf(entry),
      lines,
      essence,
    };
  });
}

/** Each scenario has identities of its own, such as sip:alice-k3v9x2ab@…. It is the part that the most names share. */
function uniquePartIn(trace: readonly TraceEntry[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { bytes, clear } of trace)
    for (const [, part = ''] of (clear ?? bytes).toString('latin1').matchAll(/[a-z\d]-([a-z\d]{8})@/g))
      counts.set(part, (counts.get(part) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function linesOf(entry: TraceEntry, unique: string | undefined): string[] {
  let text = withoutBinary(readableBytes(entry).toString()).replaceAll('\r\n', '\n');
  if (unique) text = text.replaceAll(`-${unique}`, '').replaceAll(unique, '‹unique›');
  // A REFER carries a whole request in a URI.
  text = text.replace(/(?<=[?&;]body=)[^"&>\s]+/g, (body) => `\n${percentDecoded(body).replaceAll('\r\n', '\n')}\n`);
  for (const [, boundary = ''] of [...text.matchAll(/boundary="?([^";\s]+)/gi)])
    text = text.replaceAll(`--${boundary}`, '--‹boundary›');
  text = text.replace(/boundary=("[^"]*"|[^;&\s]+)/gi, 'boundary=‹boundary›');
  for (const [pattern, replacement] of isMedia(entry) ? [...VOLATILE_IN_MEDIA, ...VOLATILE] : VOLATILE)
    text = text.replace(pattern, replacement);
  return indented(
    text
      .replace(/>\s*</g, (gap, at: number) => (isBetweenElements(text, at, gap) ? '>\n<' : gap))
      .trimEnd()
      .split('\n'),
  );
}

/** A MIKEY message is new each time. */
function withoutBinary(text: string): string {
  return text.replace(/(content-type: *application\/mikey.*\r\n(?:.+\r\n)*\r\n)[^]*?(?=\r\n--|$)/gi, '$1‹key›');
}

function percentDecoded(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_whole, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** An mcptt-info element stays on one line with the child that wraps its value, so that a changed line names it. */
function isBetweenElements(text: string, at: number, gap: string): boolean {
  const wrapper = /^(?:\w+:)?mcptt(?:URI|String|Boolean)$/;
  const next = /^[\w:-]*/.exec(text.slice(at + gap.length, at + gap.length + 40))?.[0] ?? '';
  const closed = /<\/([\w:-]+)$/.exec(text.slice(Math.max(at - 40, 0), at))?.[1] ?? '';
  return !wrapper.test(next) && !wrapper.test(closed);
}

function indented(lines: string[]): string[] {
  let depth = 0;
  return lines.map((line) => {
    if (line.startsWith('--')) depth = 0;
    if (!line.startsWith('<') || line.startsWith('<?')) return line;
    if (line.startsWith('</')) depth = Math.max(depth - 1, 0);
    const shown = '  '.repeat(Math.min(depth, 20)) + line;
    if (!line.includes('</') && !line.endsWith('/>')) depth++;
    return shown;
  });
}

/** The order of header fields of different names means nothing (RFC 3261 7.3.1), and neither does a name's case. */
function withSortedHeaders([start = '', ...rest]: string[]): string {
  const end = rest.includes('') ? rest.indexOf('') : rest.length;
  const fields = rest.slice(0, end).map((line) => {
    const [, name = '', value = line] = /^([^:]*):\s*(.*)/.exec(line) ?? [];
    return [name.trimEnd().toLowerCase(), value] as const;
  });
  fields.sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
  return [start, ...fields.map((field) => field.join(':')), ...rest.slice(end).map((line) => line.trim())].join('\n');
}
