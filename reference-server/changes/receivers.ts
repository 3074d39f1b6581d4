/**
 * How a procedure is left with a new refusal. One for an `initial` request answers it and is done. One for a request
 * `in a dialog` promises its caller the refusal. A `check` returns it at once, and so cannot wait for a document.
 */
export type Role = 'initial' | 'in a dialog' | 'check';

const BY_ROLE: Record<Role, string> = {
  initial: `
    6.3.2.1.7 7.3.2 7.3.3 7.3.4 7.3.5 7.3.6.1 8.2.2
    9.2.2.2.3 9.2.2.2.4 9.2.2.2.8 9.2.2.2.9 9.2.2.2.10 9.2.2.2.16 9.2.2.3.3 9.2.2.3.4 9.2.2.3.9
    9A.2.2.2.3 9A.2.2.2.4 9A.2.2.2.9 9A.2.2.3.3 9A.2.2.3.4 9A.2.2.3.7 9A.4.2.2.2 9A.4.2.3.2
    10.1.1.3.1.1 10.1.1.3.1.2 10.1.1.3.2 10.1.1.3.5.1 10.1.1.3.5.2
    10.1.1.4.2 10.1.1.4.5.1 10.1.1.5.2.2 10.1.1.5.2.3 10.1.1.5.5
    10.1.2.3.1.1 10.1.2.3.1.3 10.1.2.3.2.1 10.1.2.4.1.1 10.1.2.5.1.2 10.1.2.5.1.3 10.1.2.5.1.5 10.1.2.5.1.8
    10.1.3.3 10.1.3.4.1 10.1.3.5.1
    11.1.1.3.1.1 11.1.1.3.1.2 11.1.1.3.2 11.1.1.4.2
    12.1.2.1 12.1.2.2 12.1.2.3 12.1.3.1 12.1.3.2 12.1.3.3 12.1A.2 12.1A.3
    16.2.2.2 16.2.2.3 16.2.3.1 16.2.3.2 16.2.4.1 16.2.4.2 16.3.2.2 16.3.3.1
    17.3.2.1.1 17.3.2.1.2 17.3.2.2.1 17.3.4.2.1 17.4.2.2 17.4.4.1.1`,
  'in a dialog': '10.1.1.4.7 10.1.1.4.8 10.1.2.4.1.2 10.1.2.4.1.3 11.1.1.4.3 11.1.1.4.4 17.4.5.1.1',
  check: '6.3.3.1.17 6.3.3.1.25 6.3.5.2',
};

/** The procedures before which a change request can put a refusal without code. */
export const RECEIVERS = new Map(
  (Object.keys(BY_ROLE) as Role[]).flatMap((role) =>
    BY_ROLE[role]
      .trim()
      .split(/\s+/)
      .map((procedure) => [procedure, role] as const),
  ),
);
