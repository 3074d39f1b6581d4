import { remembering } from '../../protocol/remembering.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import type { Field } from '../fields/field.js';
import { findField } from '../fields/find-field.js';
import { valuesIn } from '../tables/rows.js';

const fields = remembering<Field>(200);

/** The values of a field, named as a table names it. An unreadable body has none. */
export function valuesOf(message: SipMessage, name: string): string[] {
  const field = fields(name, () => findField(name, (text) => text));
  const values = valuesIn(field, message);
  return Array.isArray(values) ? values : [];
}

export function valueOf(message: SipMessage, name: string): string | undefined {
  return valuesOf(message, name)[0];
}

export function has(message: SipMessage, name: string): boolean {
  return valuesOf(message, name).length > 0;
}
