import type { Check } from '../harness/results/model.js';
import { SIP_TAG } from '../harness/scenario.js';
import { isUnderTest } from '../steps/checks/sip/rules.js';
import { type Fault, faultKey, type Site, siteKey } from './mutant.js';
import { jobsIn, trial } from './trial.js';

/** How one scenario in one topology meets a message. */
export interface Sighting {
  /** Its `resultKey`. */
  scenario: string;
  /** The faults that the message can have there, as indexes. */
  faults: number[];
  /** The fields that its `shall` checks of that message name. Absent if it has no such check. */
  judged?: string[];
  /** Whether it comes after the preamble, or a step checks it. */
  isInTest: boolean;
  /** Whether it comes in the preamble too, where a fault may end the scenario before anything is judged. */
  isInPreamble: boolean;
  /** Whether a check cites the message's clause. */
  isCited: boolean;
  /** Whether the rules of SIP and SDP decide its verdict. */
  isSip: boolean;
}

export interface SiteRecording extends Site {
  /** Whether it goes to another of the server's functions. */
  isInner: boolean;
  faults: (Fault & { value: string })[];
  sightings: Sighting[];
}

/** What the server sends in the scenarios of one feature file. */
export interface FileRecording {
  file: string;
  sites: SiteRecording[];
  /** The scenarios that fail, or are inconclusive or in error, without any fault. They can catch nothing. */
  broken: string[];
}

type Indexed = SiteRecording & { indexes: Map<string, number> };

const LONGEST_VALUE = 160;

export async function record(file: string): Promise<FileRecording> {
  const sites = new Map<string, Indexed>();
  const broken: string[] = [];
  for (const [scenario, job] of jobsIn(file)) {
    const seen = new Map<SiteRecording, Set<number>>();
    const senders = new Map<string, string>();
    const { result, trace } = await trial(job, {
      onSent: (site, bytes) => senders.set(bytes.toString('latin1'), siteKey(site)),
      chooserFor(where, isInner) {
        const key = `${siteKey(where)} ${isInner}`;
        const site: Indexed = sites.get(key) ?? { ...where, isInner, faults: [], sightings: [], indexes: new Map() };
        const offered = seen.get(site) ?? new Set();
        sites.set(key, site);
        seen.set(site, offered);
        return (field, mutation, value) => {
          const fault = faultKey({ field, mutation });
          const index =
            site.indexes.get(fault) ?? site.faults.push({ field, mutation, value: value.slice(0, LONGEST_VALUE) }) - 1;
          site.indexes.set(fault, index);
          offered.add(index);
          return false;
        };
      },
    });
    if (result.verdict !== 'pass') {
      if (result.verdict !== 'not-applicable') broken.push(scenario);
      continue;
    }
    const sitesInTrace = trace.map(({ bytes }) => senders.get(bytes.toString('latin1')));
    const binding = result.checks.filter(({ level, outcome }) => level === 'shall' && outcome === 'pass');
    for (const [site, faults] of seen) {
      const key = siteKey(site);
      const checks = binding.filter(({ message = -1 }: Check) => sitesInTrace[message] === key);
      site.sightings.push({
        scenario,
        faults: [...faults],
        judged: checks.length > 0 ? [...new Set(checks.flatMap(({ field }) => field ?? []))] : undefined,
        isInTest: sitesInTrace.some((each, index) => each === key && isUnderTest(trace, result.checks, index)),
        isInPreamble: trace.some(({ phase }, index) => phase === 'preamble' && sitesInTrace[index] === key),
        isSip: job.tags.includes(SIP_TAG),
        isCited: binding.some(({ requirement }) => requirement === site.clause),
      });
    }
  }
  return { file, sites: [...sites.values()].map(({ indexes: _, ...site }) => site), broken };
}
