import { MAX_HEADER_SIZE } from './limits.js';

/** Parameters by lower-case name. A parameter without a value holds the empty string; quotes are removed. */
export type Parameters = Map<string, string>;

/** Splits at each `separator` that is outside quotes and angle brackets, and drops empty items. */
export function splitOutsideQuotes(text: string, separator: ',' | ';'): string[] {
  const items: string[] = [];
  const add = (item: string): void => void (item !== '' && items.push(item));
  let start = 0;
  if (!text.includes('"') && !text.includes('<')) {
    for (let end; (end = text.indexOf(separator, start)) >= 0; start = end + 1) add(text.slice(start, end).trim());
  } else if (text.includes(separator)) {
    let closer = '';
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (closer === '"' && character === '\\') index++;
      else if (closer) closer = character === closer ? '' : closer;
      else if (character === '"') closer = '"';
      else if (character === '<') closer = '>';
      else if (character === separator) {
        add(text.slice(start, index).trim());
        start = index + 1;
      }
    }
  }
  add(text.slice(start).trim());
  return items;
}

export function unquote(text: string): string {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text;
  const quoted = text.slice(1, -1);
  return quoted.includes('\\') ? quoted.replace(/\\(.)/g, '$1') : quoted;
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

export function parseParameters(text: string, separator: ',' | ';' = ';'): Parameters {
  const parameters: Parameters = new Map();
  for (const item of splitOutsideQuotes(text, separator)) {
    const equals = item.indexOf('=');
    if (equals < 0) parameters.set(item.toLowerCase(), '');
    else parameters.set(item.slice(0, equals).trim().toLowerCase(), unquote(item.slice(equals + 1).trim()));
  }
  return parameters;
}

/** Reads `value;name=x;flag`, the shape of Content-Type, Event, Session-Expires and many more. */
export function parseParameterised(text: string): { value: string; parameters: Parameters } {
  const semicolon = text.indexOf(';');
  if (semicolon < 0) return { value: text.trim(), parameters: new Map() };
  return { value: text.slice(0, semicolon).trim(), parameters: parseParameters(text.slice(semicolon + 1)) };
}

/** Undoes percent-encoding, and leaves a faulty escape as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads `Name: value` lines, with folding undone. A line that is no field goes to `onFault`. */
export function parseFieldLines(lines: string[], onFault?: (line: string) => void): [name: string, value: string][] {
  const fields: [string, string][] = [];
  for (const line of lines) {
    const last = fields[fields.length - 1];
    const colon = line.indexOf(':');
    if (last && (line.startsWith(' ') || line.startsWith('\t'))) last[1] = `${last[1]} ${line.trim()}`.trim();
    else if (colon > 0) fields.push([line.slice(0, colon).trim(), line.slice(colon + 1).trim()]);
    else if (line !== '') onFault?.(line);
  }
  return fields;
}

/** Where the empty line after the header fields starts and ends. Bare LF line ends are tolerated. */
export function findEmptyLine(data: Buffer): { start: number; end: number } | undefined {
  const limit = Math.min(data.length, MAX_HEADER_SIZE);
  for (let at = 0; at < limit - 1; at++) {
    // A line feed before anything but a line end begins no empty line.
    while (at < limit - 2 && (data[at + 1] as number) > CR) at += 2;
    if (data[at] !== LF) continue;
    const last = data[at + 1] === CR ? at + 2 : at + 1;
    if (last < limit && data[last] === LF) return { start: at > 0 && data[at - 1] === CR ? at - 1 : at, end: last + 1 };
  }
  return undefined;
}

const CR = 0x0d;
const LF = 0x0a;

export { MAX_HEADER_SIZE };
