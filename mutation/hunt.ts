import { type Fault, partOf, type Site } from './mutant.js';
import type { Candidate, Witness } from './survey.js';
import { jobsIn, trialWith } from './trial.js';

export interface Quarry extends Fault {
  candidates: Candidate[];
}

export interface Outcome extends Fault {
  /** The scenario that failed, and why. */
  killer?: Witness & { reason: string };
  /** In how many scenarios it was tried. */
  tries: number;
  /** The first scenario that it left inconclusive or in error, and why. */
  upset?: string;
}

/** What ends a transaction or a dialog does so in any scenario, so few tries will do. */
const TRIES_OF_CORE_HEADER = 3;

const passing = new Map<string, boolean>();

/**
 * Tries each fault of one message in its scenarios until one fails. To save runs, faults that nothing is expected to
 * catch are tried together, and halved if the scenario does not pass. A catch is always that of one fault alone.
 */
export async function hunt(place: Site, quarries: Quarry[]): Promise<{ outcomes: Outcome[]; runs: number }> {
  const open = quarries.map(({ candidates, ...fault }) => {
    const useful = candidates.filter(({ isInTest, isLikely }, index) => isInTest || isLikely || index === 0);
    const left = partOf(fault) === 'SIP core header' ? useful.slice(0, TRIES_OF_CORE_HEADER) : useful;
    return { left, outcome: { ...fault, tries: 0 } as Outcome };
  });
  let runs = 0;

  const attempt = async (group: Outcome[], { file, scenario }: Witness): Promise<void> => {
    const job = jobsIn(file).get(scenario);
    if (!job || passing.get(scenario) === false) return;
    runs++;
    const { verdict, reason, isApplied } = await trialWith(job, place, group);
    if (verdict !== 'pass' && group.length > 1) {
      const half = Math.ceil(group.length / 2);
      await attempt(group.slice(0, half), { file, scenario });
      return attempt(group.slice(half), { file, scenario });
    }
    // The recording may be older than the server or the steps.
    if (verdict === 'fail' && !passing.has(scenario))
      passing.set(scenario, (await trialWith(job, place, [])).verdict === 'pass');
    for (const outcome of isApplied ? group : []) {
      outcome.tries++;
      if (verdict === 'fail' && passing.get(scenario)) outcome.killer = { file, scenario, reason: reason ?? '' };
      else if (verdict !== 'pass') outcome.upset ??= `${scenario}: ${verdict}: ${reason}`;
    }
  };

  for (const first of open) {
    for (let next = first.left.shift(); next && !first.outcome.killer; next = first.left.shift()) {
      const group = [first.outcome];
      for (const { left, outcome } of next.isLikely || isLoner(first.outcome) ? [] : open) {
        const index = left.findIndex(({ scenario }) => scenario === next.scenario);
        if (index < 0 || outcome.killer || isLoner(outcome) || left.some(({ isLikely }) => isLikely)) continue;
        if (group.some((member) => overlap(member, outcome))) continue;
        left.splice(index, 1);
        group.push(outcome);
      }
      await attempt(group, next);
    }
  }
  return { outcomes: open.map(({ outcome }) => outcome), runs };
}

/** Whether it is apt to derail a scenario, which would hide the others or have them tried again. */
function isLoner(outcome: Outcome): boolean {
  const isWhole = /^(Content-Type|Contact|sdp|sdp\/.*[mc]=)$/.test(outcome.field);
  return isWhole || outcome.upset !== undefined || !['other header', 'XML', 'SDP'].includes(partOf(outcome));
}

function overlap({ field: one }: Fault, { field: other }: Fault): boolean {
  return `${one}/`.startsWith(`${other}/`) || `${other}/`.startsWith(`${one}/`);
}
