import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { filesIn } from '../harness/files-in.js';
import { compareClauses } from '../harness/results/clause-order.js';
import type { Results } from '../harness/results/model.js';
import { BUILT_IN_FEATURES } from '../harness/runner/catalogue.js';
import { readYaml } from '../harness/target/load.js';
import { coverageOf } from '../reports/html/coverage.js';

const uncheckedSchema = z.array(
  z.strictObject({
    clause: z.string(),
    /** Without it, the whole clause. */
    step: z.string().optional(),
    /** No effect on the wire; only points to another clause; needs something that the suite does not have yet. */
    kind: z.enum(['unobservable', 'pointer', 'later']),
    reason: z.string(),
  }),
);

type Unchecked = Omit<z.output<typeof uncheckedSchema>[number], 'clause'>;

export interface CoveredClause {
  clause: string;
  title: string;
  /** False for a clause that a check cites but that is not among the server clauses of TS 24.379. */
  isServerClause: boolean;
  status: 'checked' | 'unobservable' | 'pointer' | 'not covered';
  /** Those in which a check on this clause was made. */
  scenarios: string[];
  steps: string[];
  /** The warning codes that those checks expect. */
  warnings: string[];
  unchecked: Unchecked[];
}

/** Every server clause of TS 24.379, and then each other clause that a check cites, with what the results have checked. */
export function clauseCoverage({ scenarios }: Results): CoveredClause[] {
  const lines = readFileSync(join(BUILT_IN_FEATURES, 'clauses.tsv'), 'utf8').split(/\r?\n/);
  const titles = new Map(lines.filter((line) => /^\w/.test(line)).map((line) => line.split('\t') as [string, string]));
  const unchecked = filesIn(join(BUILT_IN_FEATURES, 'unchecked'), /\.yaml$/).flatMap(
    (file) => readYaml(file, uncheckedSchema).value,
  );
  const shown = new Map(coverageOf(scenarios).map((each) => [each.clause, each]));
  const owners = new Map(scenarios.flatMap(({ id, checks }) => checks.map((check) => [check, id] as const)));

  return [...new Set([...titles.keys(), ...shown.keys()])].map((clause) => {
    const { checks: own = [], steps = [], title = '' } = shown.get(clause) ?? {};
    const notes = unchecked.filter((note) => note.clause === clause).map(({ clause: _clause, ...note }) => note);
    const excuse = notes.find(({ step }) => step === undefined)?.kind;
    return {
      clause,
      title: titles.get(clause) ?? title,
      isServerClause: titles.has(clause),
      status: own.length > 0 ? 'checked' : excuse && excuse !== 'later' ? excuse : 'not covered',
      scenarios: [...new Set(own.flatMap((check) => owners.get(check) ?? []))],
      steps,
      warnings: sorted(
        own.flatMap(
          ({ expected }) =>
            /(?:with warning|^Warning to (?:include|be|consist of)) (.*)/.exec(expected)?.[1]?.match(/\b1\d\d\b/g) ??
            [],
        ),
      ),
      unchecked: notes,
    };
  });
}

export function coverageText(coverage: CoveredClause[]): string {
  const linesOf = ({ clause, title, status, scenarios, steps, warnings, unchecked }: CoveredClause): string[] => [
    `${clause}  ${title}  [${status}]`,
    ...Object.entries({ scenarios: scenarios.map((id) => id.replace(`${clause}/`, '')), steps, warnings }).flatMap(
      ([name, items]) => (items.length > 0 ? `    ${name}: ${items.join(', ')}` : []),
    ),
    ...unchecked.map(({ step, kind, reason }) => `    ${kind}${step ? `, step ${step}` : ''}: ${reason}`),
  ];
  const statuses = ['checked', 'unobservable', 'pointer', 'not covered'];
  const listed = coverage.filter(({ isServerClause }) => isServerClause);
  const totals = statuses.map((status) => `${listed.filter((each) => each.status === status).length} ${status}`);
  return [...coverage.flatMap(linesOf), '', `${listed.length} server clauses of TS 24.379: ${totals.join(', ')}.`].join(
    '\n',
  );
}

function sorted(items: string[]): string[] {
  return [...new Set(items)].sort(compareClauses);
}
