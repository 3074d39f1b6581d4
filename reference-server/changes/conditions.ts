import type { SipMessage } from '../../protocol/sip/message.js';
import { parseBoolean } from '../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { ifReadable } from '../participating/messages.js';

/** By name, the alternatives of which one must hold: a value, "present", "absent" or "not VALUE". */
export type Tests = Record<string, string[]>;

/** It holds if all of its tests do. */
export interface Condition {
  headers?: Tests;
  elements?: Tests;
  profile?: Tests;
  group?: Tests;
}

export function infoIn(message: SipMessage): McpttInfo | undefined {
  const body = message.bodyOfType(MCPTT_INFO_TYPE);
  return body && ifReadable(() => McpttInfo.parse(body.content));
}

/** A header field has a value if that is the whole of it, an item of its list, or an item without its parameters. */
export function holdsOfMessage({ headers, elements }: Condition, message: SipMessage): boolean {
  const valuesOf = (name: string): string[] => [
    ...message.getAll(name),
    ...message.list(name).flatMap((item) => [item, item.replace(/;.*/s, '').trimEnd()]),
  ];
  if (!passes(headers, valuesOf)) return false;
  const info = elements && infoIn(message);
  return passes(elements, (name) => info?.getAll(name) ?? []);
}

/** A document that does not exist has no settings. */
export function holdsOfSettings(tests: Tests | undefined, settings: object | undefined): boolean {
  return passes(tests, (name) => [(settings as Record<string, unknown> | undefined)?.[name] ?? []].flat().map(String));
}

function passes(tests: Tests = {}, valuesOf: (name: string) => string[]): boolean {
  return Object.entries(tests).every(([name, alternatives]) => {
    const values = valuesOf(name);
    return alternatives.some((wanted) => matches(wanted, values));
  });
}

function matches(wanted: string, values: string[]): boolean {
  if (wanted.startsWith('not ')) return !matches(wanted.slice(4).trim(), values);
  if (wanted === 'present' || wanted === 'absent') return values.length > 0 === (wanted === 'present');
  if (wanted === 'true' || wanted === 'false') return values.some((value) => String(parseBoolean(value)) === wanted);
  return values.some((value) => value.toLowerCase() === wanted.toLowerCase());
}
