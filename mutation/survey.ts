import { compareClauses } from '../harness/results/clause-order.js';
import { type Fault, faultKey, partOf, type Site, siteKey } from './mutant.js';
import type { FileRecording, Sighting } from './recording.js';

/** A scenario in one topology, by its `resultKey`, and its feature file. */
export interface Witness {
  file: string;
  scenario: string;
}

export interface Candidate extends Witness {
  /** Whether it has a check of the very field. */
  isLikely: boolean;
  isInTest: boolean;
}

/** A message with its faults, and for each the scenarios that meet it, the likeliest to catch it first. */
export interface Survey extends Site {
  faults: (Fault & { value: string; seenIn: (Sighting & Witness)[] })[];
}

/** The messages that only ever go to another of the server's functions. No black box sees them: they have no mutants. */
export function unseenIn(recordings: FileRecording[], isWanted: (clause: string) => boolean): string[] {
  const sites = recordings
    .flatMap(({ sites }) => sites)
    .filter((site) => site.sightings.length > 0 && isWanted(site.clause));
  const shown = new Set(sites.filter(({ isInner }) => !isInner).map(siteKey));
  return [...new Set(sites.map(siteKey))].filter((key) => !shown.has(key));
}

/** Joins the recordings of all files. */
export function surveyOf(recordings: FileRecording[], isWanted: (clause: string) => boolean): Survey[] {
  const places = new Map<string, Site & { faults: Map<string, Survey['faults'][number]> }>();
  for (const { file, sites } of recordings) {
    for (const { faults, sightings, isInner, ...place } of sites.filter(({ clause }) => isWanted(clause))) {
      if (sightings.length === 0 || isInner) continue;
      const key = siteKey(place);
      const joined = places.get(key) ?? { ...place, faults: new Map() };
      places.set(key, joined);
      for (const sighting of sightings.map((each) => ({ ...each, file }))) {
        for (const fault of sighting.faults.flatMap((index) => faults[index] ?? [])) {
          if (!joined.faults.has(faultKey(fault))) joined.faults.set(faultKey(fault), { ...fault, seenIn: [] });
          joined.faults.get(faultKey(fault)).seenIn.push(sighting);
        }
      }
    }
  }
  return [...places.values()]
    .map((place) => ({ ...place, faults: [...place.faults.values()] }))
    .sort((a, b) => compareClauses(a.clause, b.clause) || a.message.localeCompare(b.message));
}

/** What else the rules of SIP and SDP are apt to catch. */
const RULED = /^(sdp(\/[vostc]=|\/audio\/a=rtpmap)?|Content-Type|Contact) \| dropped|^Allow \| changed|^Require \|/;

/** At most `count` scenarios in which to try a fault, the likeliest first, and from as many files as can be. */
export function candidatesFor(fault: Survey['faults'][number], count: number, killer?: string): Candidate[] {
  const isRuled = partOf(fault) === 'SIP core header' || RULED.test(faultKey(fault));
  const uses = new Map<string, number>();
  const verdicts = new Map<string, number>();
  const closeness = (judged: string): number => {
    if (!verdicts.has(judged)) verdicts.set(judged, closenessOf(judged, fault));
    return verdicts.get(judged) ?? 0;
  };
  return fault.seenIn
    .map(({ file, scenario, judged, isInTest, isInPreamble, isCited, isSip }) => {
      const ruled = isSip && isInTest ? (isRuled ? 3 : 0.5) : 0;
      const close = scenario === killer ? 10 : Math.max(ruled, ...(judged ?? []).map(closeness));
      const risk = isRuled && isInPreamble ? 70 : 0;
      const merit = 100 * close - risk + (judged ? 40 : 0) + (isInTest ? 20 : 0) + (isCited ? 10 : 0);
      return { file, scenario, isInTest, isLikely: close > 1, merit: merit + Math.min(judged?.length ?? 0, 9) };
    })
    .sort((a, b) => b.merit - a.merit)
    .map((candidate) => {
      const earlier = uses.get(candidate.file) ?? 0;
      uses.set(candidate.file, earlier + 1);
      return { ...candidate, merit: candidate.merit - Math.min(6 * earlier, 18) };
    })
    .sort((a, b) => b.merit - a.merit)
    .slice(0, count)
    .map(({ merit: _, ...candidate }) => candidate);
}

const wordsOf = (field: string): string[] => field.toLowerCase().match(/(?:\w=)?[a-z][\w-]*|\w=/g) ?? [];

/** What features call the parts of an SDP line. */
const SDP_PARTS: Record<string, string[]> = {
  'm=': ['port', 'endpoint', 'protocol', 'codec', 'media'],
  'c=': ['address', 'endpoint'],
  'a=rtpmap': ['codec', 'attributes'],
  'a=fmtp': ['fmtp', 'attributes'],
};

/** 2 if a check of `judged` looks at the field or into it, 1 if it looks at the same body, and else 0. */
function closenessOf(judged: string, fault: Fault): number {
  const [looked, spoilt] = [wordsOf(judged), wordsOf(fault.field)];
  const last = spoilt.at(-1) ?? '';
  if (partOf(fault) === 'SDP' && looked[0] !== 'sdp') return 0;
  if ([last, ...(SDP_PARTS[last] ?? [])].some((word) => looked.includes(word))) return 2;
  // An element of mcptt-info goes by its own name alone.
  if (/^(mcptt-info|mcptt-params|anyext)$/.test(last) && /^[a-z][\w-]*$/.test(judged) && judged.includes('-')) return 2;
  return Number(looked[0] === spoilt[0]);
}
