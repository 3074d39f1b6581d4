import type { Judged } from './campaign.js';
import type { LegalVariant } from './legal.js';
import { mutantKey, partOf, PARTS, siteKey } from './mutant.js';

export interface Counts extends Record<Judged['state'], number> {
  mutants: number;
  /** The percentage that is caught or legal. */
  score: number;
}

export interface Report {
  total: Counts;
  areas: Record<string, Counts>;
  parts: Record<string, Counts>;
  /** What is amiss in the lists of legal variants. */
  doubts: string[];
  mutants: Judged[];
}

function countsOf(mutants: Judged[]): Counts {
  const count = (wanted: Judged['state']): number => mutants.filter(({ state }) => state === wanted).length;
  const [caught, legal, surviving] = [count('caught'), count('legal'), count('surviving')];
  const score = Math.floor((1000 * (caught + legal)) / mutants.length) / 10;
  return { mutants: mutants.length, caught, legal, surviving, score };
}

/** `isOwn` says of a legal variant whether all that it could match is among the mutants. */
export function reportOf(mutants: Judged[], variants: LegalVariant[], isOwn: (name: string) => boolean): Report {
  const by = (names: Iterable<string>, nameOf: (mutant: Judged) => string): Record<string, Counts> =>
    Object.fromEntries(
      [...names]
        .map((name) => [name, countsOf(mutants.filter((mutant) => nameOf(mutant) === name))] as const)
        .filter(([, counts]) => counts.mutants > 0),
    );
  const used = new Set(mutants.flatMap(({ legal }) => legal));
  const idle = variants.filter(({ name }) => isOwn(name) && !used.has(name));
  const doubts = [
    ...idle.map(({ name, reason }) => `${name} matches no mutant: ${reason}`),
    ...mutants.flatMap(({ killer, legal, ...mutant }) =>
      killer && legal.length > 0
        ? `${mutantKey(mutant)} is legal by ${legal.join(' and ')}, but fails ${killer.scenario}: ${killer.reason}`
        : [],
    ),
  ];
  const areas = by(new Set(mutants.map(({ area }) => area).sort()), ({ area }) => area);
  return { total: countsOf(mutants), areas, parts: by(PARTS, partOf), doubts, mutants };
}

/** The survivors of each message, under a scenario that meets them. */
export function formatSurvivors({ mutants }: Report): string[] {
  const lines: string[] = [];
  let [site, scenario]: (string | undefined)[] = [];
  for (const mutant of mutants.filter(({ state }) => state === 'surviving')) {
    const { field, mutation, value, seenIn, tries, upset } = mutant;
    if (siteKey(mutant) !== site) {
      [site, scenario] = [siteKey(mutant), seenIn?.scenario];
      lines.push('', `${site}, seen in ${scenario}`);
    }
    const notes = [
      seenIn?.scenario !== scenario && `seen in ${seenIn?.scenario}`,
      tries === 0 && 'not tried',
      upset && `upsets ${upset.split(': ', 2).join(': ')}`,
    ].filter(Boolean);
    lines.push(`  ${field} | ${mutation} | ${value}${notes.length > 0 ? `  [${notes.join('; ')}]` : ''}`);
  }
  return lines;
}

export function formatCounts({ total, areas, parts }: Report): string[] {
  const row = (name: string, ...cells: (string | number)[]): string =>
    name.padEnd(24) + cells.map((cell) => String(cell).padStart(11)).join('');
  const rows = (table: Record<string, Counts>): string[] =>
    Object.entries(table).map(([name, { mutants, caught, legal, surviving, score }]) =>
      row(name, mutants, caught, legal, surviving, `${score.toFixed(1)}%`),
    );
  const head = row('', 'mutants', 'caught', 'legal', 'surviving', 'closed');
  return [head, ...rows(areas), '', ...rows(parts), '', ...rows({ all: total }), 'Legal variants are model-labelled.'];
}
