import { MCPTT_ICSI, MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { type Row, rowsOf } from '../tables/rows.js';

/** A row as a feature writes it. No feature has a client under test, so the rows for clients stand in these files. */
export type Cells = [step: string, field: string, expectation: string];

export function rowsIn(clause: string, ...cells: (Cells | false)[]): Row[] {
  return rowsOf(
    cells.filter((row) => row !== false),
    clause,
  );
}

export const featureTags = (mcpttStep: string, icsiStep = mcpttStep): Cells[] => [
  [mcpttStep, 'Contact;+g.3gpp.mcptt', 'shall be present'],
  [icsiStep, 'Contact;+g.3gpp.icsi-ref', `shall include ${MCPTT_ICSI}`],
];

export const callerPreferences = (mcpttStep: string, icsiStep: string): Cells[] => [
  [mcpttStep, 'Accept-Contact', `shall include *;${MCPTT_TAG};require;explicit`],
  [icsiStep, 'Accept-Contact', `shall include *;${MCPTT_ICSI_TAG};require;explicit`],
];

/** The core takes the header field away (RFC 6050), so behind it the row is about what the client sent. */
export function preferredService(step: string, request: SipMessage): Cells {
  const hasPassedCore = request.list('via').length > 1 || request.has('p-asserted-identity');
  const isGone = !request.has('p-preferred-service') && (hasPassedCore || request.has('p-asserted-service'));
  return [step, 'P-Preferred-Service', isGone ? "shall be as in the client's request" : `shall be ${MCPTT_ICSI}`];
}

export const FOR_EVER_OR_NOW = 'shall be 4294967295 or 0';
