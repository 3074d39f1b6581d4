import { filesIn } from '../harness/files-in.js';
import { UsageError } from '../harness/results/usage-error.js';
import { BUILT_IN_FEATURES, readFeature } from '../harness/runner/catalogue.js';
import { FEATURE_FILE } from '../harness/runner/selection.js';
import { messageOf } from '../harness/verdict.js';
import { shuffled } from './shuffled.js';
import { areaOf, isSelected } from './areas.js';
import { Cache } from './cache.js';
import type { Outcome } from './hunt.js';
import type { LegalVariant } from './legal.js';
import { faultKey, type Mutant, mutantKey, partOf, siteKey } from './mutant.js';
import type { Pool } from './pool.js';
import type { FileRecording } from './recording.js';
import { candidatesFor, type Survey, surveyOf, unseenIn, type Witness } from './survey.js';

export interface CampaignOptions {
  selectors: string[];
  /** Tries only those that are neither caught nor legal so far. */
  survivors?: boolean;
  /** Tries none, and gives what is known. */
  list?: boolean;
  /** Records the selected features anew, though they have not changed. */
  record?: boolean;
  /** Whether the header fields of transactions and dialogs are among the mutants. */
  core: boolean;
  sample?: number;
  seed: string;
  tries: number;
  onProgress(text: string): void;
  onWarning(text: string): void;
}

export interface Judged extends Mutant, Outcome {
  area: string;
  state: 'caught' | 'legal' | 'surviving';
  /** What the server sends without the fault, in one scenario. */
  value: string;
  seenIn?: Witness;
  /** The names of the legal variants that match it. */
  legal: string[];
}

const recordings = new Cache<FileRecording>('recordings');
const outcomes = new Cache<Record<string, Outcome>>('outcomes');

export async function campaign(pool: Pool, variants: LegalVariant[], options: CampaignOptions): Promise<Judged[]> {
  const { selectors, survivors, list, tries, onProgress, onWarning } = options;
  const recorded = await recordAll(pool, options);
  const isWanted = (clause: string): boolean => isSelected(clause, selectors);
  const all = surveyOf(recorded, isWanted);
  const unseen = unseenIn(recorded, isWanted);
  if (unseen.length > 0) onWarning(`${unseen.length} messages leave the server in no scenario: ${unseen.join('; ')}`);
  const unmatched = selectors.find((selector) => !all.some(({ clause }) => isSelected(clause, [selector])));
  if (unmatched) throw new UsageError(`no message is sent by a clause or area ${unmatched}`);
  const surveys = sampleOf(options.core ? all : all.map(withoutCore), options);
  const legalAs = (mutant: Mutant): string[] => variants.filter((each) => each.matches(mutant)).map(({ name }) => name);

  let [done, runs] = [0, 0];
  await pool.each(list ? [] : surveys, async ({ faults, ...place }, run) => {
    const known = outcomes.get(siteKey(place)) ?? {};
    const quarries = faults
      .filter((fault) => !survivors || !(known[faultKey(fault)]?.killer || legalAs({ ...place, ...fault }).length > 0))
      .map((fault) => ({
        field: fault.field,
        mutation: fault.mutation,
        candidates: candidatesFor(fault, tries, known[faultKey(fault)]?.killer?.scenario),
      }));
    onProgress(`message ${++done} of ${surveys.length}, ${runs} runs: ${siteKey(place)}`);
    if (quarries.length === 0) return;
    const hunted = await run('hunt', place, quarries).catch((error: unknown) => {
      onWarning(`${siteKey(place)}: ${messageOf(error)}`);
      return { outcomes: quarries.map(({ field, mutation }) => ({ field, mutation, tries: 0 })), runs: 0 };
    });
    runs += hunted.runs;
    const fresh = Object.fromEntries(hunted.outcomes.map((outcome) => [faultKey(outcome), outcome]));
    outcomes.set(siteKey(place), { ...outcomes.get(siteKey(place)), ...fresh });
  });

  return surveys.flatMap(({ faults, ...place }) => {
    const known = outcomes.get(siteKey(place)) ?? {};
    return faults.map((fault): Judged => {
      const { field, mutation, value } = fault;
      const outcome = known[faultKey(fault)] ?? { field, mutation, tries: 0 };
      const legal = legalAs({ ...place, ...fault });
      const state = outcome.killer ? 'caught' : legal.length > 0 ? 'legal' : 'surviving';
      const [best] = outcome.killer ? [] : candidatesFor(fault, 1);
      const seenIn = best && { file: best.file, scenario: best.scenario };
      return { area: areaOf(place.clause), ...place, ...outcome, value, state, seenIn, legal };
    });
  });
}

/** A file's recording holds until its text changes. A full pass trusts none, since the server may have changed. */
async function recordAll(pool: Pool, options: CampaignOptions): Promise<FileRecording[]> {
  const { selectors, survivors, list, sample, record, onProgress, onWarning } = options;
  const isFull = selectors.length === 0 && !survivors && !list && sample === undefined && options.core;
  const files = filesIn(BUILT_IN_FEATURES, FEATURE_FILE).map(readFeature);
  const found = new Map<string, FileRecording>();
  await pool.each(files, async ({ name, sha256, text }, run) => {
    const key = `${name} ${sha256}`;
    const isOwn = isSelected(/@clause:(\S+)/.exec(text)?.[1] ?? '', selectors);
    let recording = isFull || (record && isOwn) ? undefined : recordings.get(key);
    if (!recording || (recording.broken.length > 0 && isOwn && !list)) {
      onProgress(`recording file ${found.size + 1} of ${files.length}: ${name}`);
      recording = await run('record', name).catch((error: unknown) => void onWarning(`${name}: ${messageOf(error)}`));
      if (recording) recordings.set(key, recording);
    }
    if (!recording) return;
    found.set(name, recording);
    if (isOwn && recording.broken.length > 0) onWarning(`no pass without a fault: ${recording.broken.join(', ')}`);
  });
  return files.flatMap(({ name }) => found.get(name) ?? []);
}

function withoutCore(survey: Survey): Survey {
  return { ...survey, faults: survey.faults.filter((fault) => partOf(fault) !== 'SIP core header') };
}

function sampleOf(surveys: Survey[], { sample, seed }: CampaignOptions): Survey[] {
  if (sample === undefined) return surveys;
  const mutants = surveys.flatMap(({ clause, message, faults }) =>
    faults.map((fault) => ({ fault, key: mutantKey({ clause, message, ...fault }) })),
  );
  const ranked = shuffled(mutants, ({ key }) => `${seed} ${key}`);
  const drawn = new Set(ranked.slice(0, sample).map(({ fault }) => fault));
  return surveys
    .map((survey) => ({ ...survey, faults: survey.faults.filter((fault) => drawn.has(fault)) }))
    .filter(({ faults }) => faults.length > 0);
}
