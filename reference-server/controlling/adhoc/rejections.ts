import { rejectionTable } from '../../rejection.js';

/** A step that is a name stands for a case that the clause leaves open. 12.1A is taken to be like 12.1. */
export const rejection = rejectionTable({
  '6.3.3.1.13.8': { 2: [403] },
  '6.3.3.1.13.9': { 2: [403] },
  '6.3.3.1.13.11': { unauthorised: [403] },
  '6.3.3.1.13.12': { unauthorised: [403] },
  '6.3.3.1.25': { 'invalid combination': [403, 150] },
  '12.1A.3': { 'feature tag': [403], 'no participants': [403, 187], 'no alert': [404] },
  '17.4.2.2': {
    2: [488],
    3: [403],
    4: [403, 185],
    5: [403, 186],
    6: [403, 189],
    7: [403, 187],
    12: [403, 187],
    'alert group': [403, 185],
    'nobody answers': [480],
  },
  '17.4.4.1.1': { 2: [404], 3: [488], 4: [403], 7: [403, 188], 8: [403, 120] },
  '17.4.5.1.1': { 3: [403, 190], 4: [403, 189], 'cancel priority': [403] },
});
