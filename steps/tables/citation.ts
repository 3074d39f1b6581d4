import type { Check } from '../../harness/results/model.js';

export type Citation = Pick<Check, 'requirement' | 'step'>;

const CITATION = /^(?:((?:RFC \d+|TS [\d.]+)(?: [A-Z\d][\w.]*)?|[A-Z\d]+(?:[.-]\w+)+)(?: step (.+))?|(?:step )?(.+))$/;

/** Reads "5 a", "step 5 a", "6.3.5.2 step 5 a" or "RFC 3903 6", or several with ";". A bare step is one of `clause`. */
export function citationsIn(text: string, clause: string): Citation[] {
  return text.split(';').map((item) => {
    const [, requirement = clause, step, bareStep] = CITATION.exec(item.trim()) ?? [];
    return { requirement, step: step ?? bareStep ?? null };
  });
}
