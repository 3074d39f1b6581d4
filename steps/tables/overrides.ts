import type { Table } from '../../harness/define-step.js';
import type { Cells } from '../../harness/setup/setup.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import type { Edit } from '../../simulators/actor.js';
import { replaceBody } from '../fields/bodies.js';
import type { Resolve } from '../fields/field.js';
import { findField } from '../fields/find-field.js';

function pairsOf(table: Table): [string, string][] {
  if (table.some((row) => row.length !== 2)) throw new Error('this table needs two columns: a name and its value');
  return table.map(([name = '', value = '']) => [name, value]);
}

export function cellsOf(table: Table): Cells {
  return Object.fromEntries(pairsOf(table));
}

/** For a row `sdp | present`. Only the party knows its ports, so the field has no typical body to add. */
export function addAskedSdp(table: Table | undefined, message: SipMessage, own: () => BodyPart): void {
  const isAsked = table?.some(([name, value]) => name === 'sdp' && value === 'present');
  if (isAsked && !message.bodyOfType(SDP_TYPE)) replaceBody(message, SDP_TYPE, own().content);
}

/** The change that a `with:` table makes to a message. */
export function overridesOf(table: Table | undefined, resolve: Resolve): Edit {
  const rows = pairsOf(table ?? []).map(([name, cell]) => ({
    field: findField(name, resolve),
    value: cell === 'absent' ? undefined : cell === 'present' ? '' : resolve(cell),
  }));
  return (message) => rows.forEach(({ field, value }) => field.write(message, value));
}
