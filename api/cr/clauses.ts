import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type ChangeRequest, didYouMean, isWithin } from '../../harness/change-requests/folder.js';
import { filesIn } from '../../harness/files-in.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { BUILT_IN_FEATURES } from '../../harness/runner/catalogue.js';
import { clauseOf } from '../../reference-server/changes/changes.js';
import { PROCEDURES } from '../../reference-server/procedure.js';
import { REFUSALS } from '../../reference-server/rejection.js';
import '../../reference-server/server.js';

/** They oblige no function by themselves, and a change request lists them for a warning or an element. */
const DEFINITIONS = ['3.1', '3.2', '4.4.1', '4.4.2', 'F.1.2', 'F.1.3'];

/** The clauses that the suite or the server has. */
export function knownClauses(): string[] {
  const listed = readFileSync(join(BUILT_IN_FEATURES, 'clauses.tsv'), 'utf8').match(/^\w[^\t\n]*/gm) ?? [];
  const featured = filesIn(BUILT_IN_FEATURES, /\.feature$/).flatMap(
    (file) => /^\d[\w.]*(?=-)/.exec(basename(file)) ?? [],
  );
  return [
    ...new Set([...listed, ...featured, ...[...PROCEDURES.keys(), ...REFUSALS.keys()].map(clauseOf), ...DEFINITIONS]),
  ];
}

/** A suggestion at all events: the likely misprint, or else the clause that starts most alike. */
export function nearestClause(clause: string, known: readonly string[]): string {
  const shared = (other: string): number => [...`${clause}\0`].findIndex((character, at) => other[at] !== character);
  const alike = known.toSorted((a, b) => shared(b) - shared(a));
  return didYouMean(clause, alike) || (alike[0] === undefined ? '' : `; the nearest is ${alike[0]}`);
}

/** A clause that the request adds counts once one of its features is tagged with it. */
export function confirmClauses({ clauses, refusals, files, placeOf }: ChangeRequest): void {
  const added = files.flatMap(({ text }) => [...text.matchAll(/@clause:(\S+)/g)].map(([, clause = '']) => clause));
  const known = [...knownClauses(), ...added];
  const named = [
    ...clauses.map((clause, index) => ({ clause, path: ['clauses', index] })),
    ...refusals.map(({ clause }, index) => ({ clause, path: ['refusals', index, 'clause'] })),
  ];
  const unknown = named.find(({ clause }) => !known.some((each) => isWithin(each, [clause])));
  if (unknown)
    throw new UsageError(
      `${placeOf(unknown.path)}: neither the suite nor the server has a clause ${unknown.clause}${nearestClause(unknown.clause, known)}`,
    );
}
