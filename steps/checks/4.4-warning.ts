import { mcpttWarningsOf } from '../../protocol/mcptt-warning.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import type { Finding } from '../tables/rows.js';

/** Where the table of 4.4.2 and the procedures print different texts for a code, each of them. */
const PRINTED_TEXTS: Record<string, string[]> = {
  100: ['function not allowed due to'],
  108: ['user not authorised to make chat group calls', 'user not authorised to make group calls'],
  112: [
    'group call abandoned due to required group member not part of the group session',
    'group call abandoned due to required group members not part of the group session',
  ],
  136: ['authentication of the MIKEY-SAKE I_MESSAGE failed', 'authentication of the MIKEY-SAKKE I_MESSAGE failed'],
  154: [
    'The MCPTT user is not authorised to make an ambient listening call',
    'user not authorised to make ambient listening call',
  ],
  169: [
    'user is not authorised to remove regroup in an emergency state',
    'user not authorised to remove regroup in an emergency state',
  ],
  178: [
    'MCPTT group binding already exists with other functional alias',
    'MCPTT group binding already exists with other functional alias for the MCPTT user',
  ],
  185: [
    'user is not authorised to initiate the adhoc group call',
    'user not authorised to initiate the adhoc group call',
  ],
};

const plain = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();

/** How a warning with an expected code is written. Only the code decides a verdict, so these are advisories. */
export function checkWarningForm(response: SipResponse, expected: string[]): Finding[] {
  return mcpttWarningsOf(response).flatMap(({ code, agent, text, mcpttCode }) => {
    const wanted = expected.find((each) => each.startsWith(mcpttCode));
    if (!wanted) return [];
    const texts = [wanted, ...(PRINTED_TEXTS[mcpttCode] ?? []).map((printed) => `${mcpttCode} ${printed}`)];
    const isPrinted = wanted === mcpttCode || texts.some((each) => plain(text).startsWith(plain(each)));
    const faults = [
      code !== 399 && { requirement: '4.4.1', expected: 'the warn-code 399', actual: String(code) },
      !agent && { requirement: '4.4.1', expected: "the server's host name in the Warning", actual: 'none' },
      !isPrinted && { requirement: '4.4.2', expected: `the text "${wanted}"`, actual: `"${text}"` },
    ];
    return faults.flatMap((fault) =>
      fault ? [{ ...fault, step: null, level: 'should', outcome: 'advisory', field: 'Warning' } as const] : [],
    );
  });
}
