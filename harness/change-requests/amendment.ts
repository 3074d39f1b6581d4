import { UsageError } from '../results/usage-error.js';
import { compareEntries, entriesOf, type Entry, type FeatureFile } from '../runner/catalogue.js';
import { type ChangeRequest, didYouMean } from './folder.js';

/** What a change request does to the suite. */
export interface Amendment extends Pick<
  ChangeRequest,
  'name' | 'folder' | 'files' | 'withdraw' | 'optionalSignatures' | 'placeOf'
> {
  /** Warnings with their codes, as features quote them. */
  rewordings: { from: string; to: string }[];
  /** Change requests build on an edition, and so cannot be in conflict with it. */
  isEdition: boolean;
}

/** A reworded warning is reworded wherever a feature quotes it whole. */
export function reworded(file: FeatureFile, amendments: readonly Amendment[]): FeatureFile {
  let { text } = file;
  for (const { from, to } of amendments.flatMap(({ rewordings }) => rewordings)) {
    const quotation = new RegExp(`\\b${from.replace(/[^\w ]/g, '\\$&')}(?=(\\\\?")|[ \\t]*\\|)`, 'g');
    text = text.replace(quotation, (_whole, quote?: string) => to.replace(quote ? /"/g : /\|/g, '\\$&'));
  }
  return text === file.text ? file : { ...file, text };
}

/** What decides how a scenario runs. */
export function contentOf({ tags, steps }: Entry): string {
  return JSON.stringify([tags.toSorted(), steps.map(({ kind, leads, text, table }) => [kind, leads, text, table])]);
}

/** The suite with the amendments. A scenario replaces that of the same id, and an outline replaces all of its rows. */
export function amend(entries: Entry[], amendments: readonly Amendment[]): Entry[] {
  const layers = [true, false].map((isEdition) => amendments.filter((each) => each.isEdition === isEdition));
  const all = layers.reduce(
    (suite, layer) => (layer.length > 0 ? withLayer(suite, layer, amendments) : suite),
    entries,
  );
  const optionalSignatures = amendments.flatMap((each) => each.optionalSignatures);
  return optionalSignatures.length > 0 ? all.map((entry) => ({ ...entry, optionalSignatures })) : all;
}

function withLayer(suite: Entry[], layer: Amendment[], all: readonly Amendment[]): Entry[] {
  const present = byScenario(suite);
  const removed = new Set<Entry>();
  const added: Entry[] = [];
  const claims = new Map<string, { amendment: Amendment; place: string }>();
  const claim = (id: string, amendment: Amendment, place: string): void => {
    const other = claims.get(id);
    if (other && other.amendment !== amendment)
      throw new UsageError(`${place}: conflict with ${other.place}: both change the scenario ${id}`);
    claims.set(id, { amendment, place });
  };

  for (const amendment of layer) {
    const own = entriesOf(amendment.files.map((file) => reworded(file, all)));
    const withdrawn = amendment.withdraw.flatMap((id, index) => {
      const place = amendment.placeOf(['withdraw', index]);
      const named = (entry: Entry): boolean =>
        entry.id === id || entry.id.startsWith(`${id}/`) || entry.tags.includes(id);
      const matches = suite.filter(named);
      if (matches.length === 0) {
        const ids = new Set([...present.keys(), ...suite.flatMap((entry) => [entry.id, entry.clause, ...entry.tags])]);
        throw new UsageError(`${place}: there is no scenario ${id} to withdraw${didYouMean(id, ids)}`);
      }
      for (const entry of matches) claim(entry.id, amendment, place);
      return matches;
    });
    for (const entry of withdrawn) removed.add(entry);
    for (const [id, rows] of byScenario(own)) {
      const earlier = present.get(id) ?? [];
      const print = (some: Entry[]): string => some.map((entry) => entry.id + contentOf(entry)).join();
      // A scaffolded copy that nobody has touched.
      if (print(rows) === print(earlier)) continue;
      for (const entry of [...earlier, ...rows])
        claim(entry.id, amendment, `${rows[0]?.file.name}:${rows[0]?.scenarioLine}`);
      for (const entry of earlier) removed.add(entry);
      added.push(...rows.filter((row) => !withdrawn.some((entry) => entry.id === row.id)));
    }
  }
  return [...suite.filter((entry) => !removed.has(entry)), ...added].sort(compareEntries);
}

/** Its id, without the row of an outline. */
export function scenarioOf({ id }: Entry): string {
  return id.split('/', 2).join('/');
}

function byScenario(entries: Entry[]): Map<string, Entry[]> {
  const scenarios = new Map<string, Entry[]>();
  for (const entry of entries) {
    const id = scenarioOf(entry);
    scenarios.set(id, [...(scenarios.get(id) ?? []), entry]);
  }
  return scenarios;
}
