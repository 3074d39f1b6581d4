import type { BodyPart } from '../../protocol/mime/body.js';
import type { Content } from '../../protocol/sip/message.js';
import type { ServerContext } from '../context.js';
import { type Rejection, rejectionTable } from '../rejection.js';

/** A step named in words stands for a case to which the clause gives no answer. */
export const rejection = rejectionTable({
  'RFC 3261': { '8.2.1': [405] },
  'RFC 3903': { '6 3': [412] },
  'RFC 4028': { 9: [422] },
  'RFC 6665': { '4.2.1.1': [489] },
  '6.3.3.1.8': { 'not confirmed': [500] },
  '6.3.3.1.17': { 'invalid combination': [403, 150] },
  '6.3.3.3': { '2 a': [480, 112], 'required member refuses': [480, 112] },
  '6.3.5.2': {
    2: [404, 113],
    3: [500, 114],
    '5 a': [403, 115],
    '5 b': [403, 116],
    '5 c': [404, 117],
    '5 d': [404, 118],
    '6 a': [403, 148],
  },
  '9.2.2.3.3': { 'not MCPTT': [403], 3: [423], 4: [403], 5: [403], '10 a0': [403] },
  '9.2.2.3.4': { 'not MCPTT': [403], 'another user': [403], 3: [423], 4: [403], 5: [403] },
  '9.2.2.3.9': { 'not MCPTT': [403], 3: [423], 4: [403], 5: [403] },
  '9A.2.2.3.3': { 'not MCPTT': [403], 3: [423], 4: [403], '4a': [403], 5: [403], 6: [403] },
  '9A.2.2.3.4': { 'not MCPTT': [403], 'another user': [403], 3: [423], 4: [403], 5: [403] },
  '9A.2.2.3.7': { 'not MCPTT': [403], 2: [423], 3: [403] },
  '9A.4.2.3.2': { 2: [403], 3: [403, 177], 4: [403, 177], 5: [403, 178] },
  '10.1.1.4.2': {
    2: [488],
    3: [403],
    '5 a1': [403, 167],
    10: [403],
    11: [403],
    12: [403],
    '14 a': [403, 120],
    '14 b': [403, 119],
    '14 g i': [480, 112],
    '15 a': [403, 120],
    '15 b': [403, 121],
    '15 d ii': [486, 122],
    'too few answer': [480],
  },
  '10.1.1.4.5.1': { 2: [404], 3: [488], 4: [403], 6: [403, 121], 8: [403, 120], '10 b': [486, 122] },
  '10.1.1.4.7': { 3: [403], 4: [403], 5: [403], 7: [403], '7a': [403] },
  '10.1.1.4.8': { 2: [403] },
  '10.1.2.4.1.1': {
    2: [403],
    '4 b': [403, 167],
    6: [403, 120],
    7: [403],
    8: [403],
    9: [403],
    10: [488],
    '12 b': [486, 122],
  },
  '10.1.2.4.1.2': { 3: [403], 5: [403], 7: [403] },
  '10.1.2.4.1.3': { 1: [403], 3: [403] },
  '10.1.3.4.1': { 'no session': [404, 137], 'no participant': [403, 138], '1 a': [403, 138], broadcast: [480, 105] },
  '11.1.1.4.2': {
    '1 b': [403],
    3: [403, 145],
    4: [403, 145],
    5: [488],
    7: [403],
    8: [403],
    '8a b': [403, 145],
    '8a c': [300],
    '12 b': [403, 145],
    'callee refuses': [480],
  },
  '11.1.1.4.3': { 3: [403], 'crossing request': [491], 'other user refuses': [480] },
  '11.1.1.4.4': { 3: [403], 4: [403] },
  '12.1.3.1': { 2: [403], '2A': [403, 168], '4 a': [403], '4 b i II': [403, 120], 'no step applies': [403] },
  '12.1.3.2': { '1 a': [403] },
  '12.1.3.3': { '1 a': [403] },
  '6.3.3.2.1': { 'unusable offer': [488] },
});

/** A rejection with what its response carries. */
export interface Denial extends Rejection {
  /** The status of a response that the step passes on. Without one, the table's holds. */
  forwardedStatus?: number;
  headers?: Content['headers'];
  bodies?: BodyPart[];
}

export function responseTo(server: ServerContext, denial: Denial): [status: number, content: Content] {
  const [status, content] = server.refusal(denial, { headers: denial.headers, bodies: denial.bodies });
  return [denial.forwardedStatus ?? status, content];
}
