import { bodyPart } from '../../protocol/mime/body.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { type Condition, holdsOfMessage, infoIn } from './conditions.js';

/** One header field or mcptt-info element of a clause's message. Without `values` it is dropped. */
export interface MessageEdit {
  clause: string;
  /** One of `kindOf`, or a status alone. */
  message: string;
  when?: Condition;
  part: 'header' | 'added header' | 'element';
  name: string;
  values?: string[];
}

export function isOfKind(kind: string, wanted: string): boolean {
  return kind === wanted || kind.startsWith(`${wanted} to `);
}

export function isDue(edit: MessageEdit, message: SipMessage, kind: string, clauses: readonly string[]): boolean {
  return clauses.includes(edit.clause) && isOfKind(kind, edit.message) && holdsOfMessage(edit.when ?? {}, message);
}

/** Whether that has made a difference. */
export function applyEdit({ part, name, values }: MessageEdit, message: SipMessage): boolean {
  if (part !== 'element') {
    const before = message.getAll(name);
    message.set(name, part === 'header' ? values : [...before, ...(values ?? [])]);
    return message.getAll(name).join('\n') !== before.join('\n');
  }
  const body = message.bodyOfType(MCPTT_INFO_TYPE);
  const info = body ? infoIn(message) : new McpttInfo();
  if (!info || JSON.stringify(info.getAll(name)) === JSON.stringify(values ?? [])) return false;
  const edited = { ...body, ...bodyPart(body?.type ?? MCPTT_INFO_TYPE, info.set(name, values).toString()) };
  message.setBodies(body ? message.bodies.map((each) => (each === body ? edited : each)) : [...message.bodies, edited]);
  return true;
}
