import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { nearest } from '../../protocol/nearest.js';
import { filesIn } from '../files-in.js';
import { BUILT_IN_CHANGE_REQUESTS, EDITIONS_FOLDER } from '../package-info.js';
import { readInput } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import { type FeatureFile, readFeature } from '../runner/catalogue.js';
import { readYaml } from '../target/load.js';
import { type ChangeRequestFile, changeRequestSchema } from './schema.js';

export const CR_FILE = 'cr.yaml';

export interface ChangeRequest extends ChangeRequestFile {
  /** That of its folder. */
  name: string;
  folder: string;
  /** Over its cr.yaml, features and code. */
  sha256: string;
  files: FeatureFile[];
  /** The file and line of a key in cr.yaml. */
  placeOf(path: PropertyKey[]): string;
}

/** `given` is a folder, the YAML file in one, or the name of a change request or edition that comes with the package. */
export function readChangeRequest(given: string): ChangeRequest {
  const file = fileOf(given);
  const folder = resolve(dirname(file));
  const { value, placeOf } = readYaml(file, changeRequestSchema, undefined, 'failsafe');
  const hash = createHash('sha256').update(readInput(file));
  for (const path of filesIn(folder, /\.(feature|[cm]?[jt]s)$/).sort())
    hash.update(`\0${relative(folder, path).replaceAll(sep, '/')}\0`).update(readInput(path));
  const files = filesIn(folder, /\.feature$/).map(readFeature);
  return { ...value, name: basename(folder), folder, sha256: hash.digest('hex'), files, placeOf };
}

function fileOf(given: string): string {
  if (/\.ya?ml$/.test(given) && statSync(given, { throwIfNoEntry: false })?.isFile()) return given;
  if (existsSync(given)) {
    if (existsSync(join(given, CR_FILE))) return join(given, CR_FILE);
    throw new UsageError(`${given} is not a change request: it is no folder with a ${CR_FILE}`);
  }
  const ours = new Map(
    [BUILT_IN_CHANGE_REQUESTS, EDITIONS_FOLDER]
      .filter(existsSync)
      .flatMap((parent) => readdirSync(parent).map((name) => [name, join(parent, name, CR_FILE)] as const))
      .filter(([, file]) => existsSync(file)),
  );
  const file = ours.get(given);
  if (file) return file;
  throw new UsageError(`cannot read ${given}: no such folder${didYouMean(given, ours.keys())}`);
}

/** The end of a message about a name that does not exist. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const suggestion = nearest(name, known);
  return suggestion === undefined ? '' : `; did you mean ${suggestion}?`;
}

/** Whether a clause is one of those listed, or below one. */
export function isWithin(clause: string, listed: readonly string[]): boolean {
  return listed.some((each) => clause === each || clause.startsWith(`${each}.`));
}
