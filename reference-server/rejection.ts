import type { WarningCode } from './warnings.js';

export interface Refusal {
  status: number;
  /** A change request may bring a code of its own. */
  warning?: WarningCode | `${number}`;
}

/** The step of a clause that refuses a request. */
export interface Rejection {
  clause: string;
  step: string;
}

type Rows = Record<string, Record<string, readonly [status: number, warning?: WarningCode]>>;

/** Every refusal, by `rejectionKey`. */
export const REFUSALS = new Map<string, Refusal>();

export function rejectionKey({ clause, step }: Rejection): string {
  return `${clause} step ${step}`;
}

/** Enters rows of clause, step, status and warning in the table, and gives the function that names one of them. */
export function rejectionTable<const T extends Rows>(
  rows: T,
): <C extends keyof T & string>(clause: C, step: `${keyof T[C] & (string | number)}`) => Rejection {
  for (const [clause, steps] of Object.entries(rows)) {
    for (const [step, [status, warning]] of Object.entries(steps)) {
      REFUSALS.set(rejectionKey({ clause, step }), { status, warning });
    }
  }
  return (clause, step) => ({ clause, step });
}
