import { rejectionTable } from '../../rejection.js';

/** A step that is a name stands for a case that the clause leaves open. 12.1A is taken to be like 12.1. */
export const rejection = rejectionTable({
  '12.1A.2': { 'unknown user': [404, 141], routing: [404, 142] },
  '17.3.2.1.1': { 1: [500], 3: [404, 141], 4: [403, 184], 5: [488], 6: [486, 103], 8: [404, 142], 9: [403, 185] },
  '17.3.2.1.2': { 2: [403, 104], 3: [480, 146], 5: [404], 6: [403, 188] },
  '17.3.2.2.1': { 1: [500], 3: [404, 141], 4: [403, 184], 5: [486, 103], 7: [404, 142], 8: [403, 185] },
  '17.3.4.2.1': { 'session identity': [404] },
  '17.3.5.1.1': { 3: [404, 141], 4: [488] },
});
