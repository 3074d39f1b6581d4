import { rejectionTable } from '../rejection.js';

/** A step named in words stands for a case to which the clause gives no answer. */
export const rejection = rejectionTable({
  '10.1.1.5.2.2': { 2: [488], 3: [403], 4: [403, 128], 'members refuse': [480] },
  '10.1.1.5.2.3': { 1: [488], 2: [403], '2A': [403, 166], 3: [403, 128], 'already merged': [403, 128] },
  '10.1.1.5.5': { 2: [488], 3: [403], 7: [403, 119], 8: [403, 120], 'unauthorised priority': [403] },
  '10.1.2.5.1.2': { 2: [488], 3: [403], 4: [403, 128] },
  '10.1.2.5.1.3': { 1: [488], 2: [403], '2A': [403, 166], 3: [403, 128], 'already merged': [403, 128] },
  '10.1.2.5.1.8': { 2: [488], 3: [403], 7: [403, 106], 8: [403, 120], 'unauthorised priority': [403] },
  '10.1.3.5.1': { 'no session': [404, 137], 'no participant': [403, 138], '1 a': [403, 138], broadcast: [480, 105] },
});
