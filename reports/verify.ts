import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseJson, readInput, withFiles } from '../harness/results/files.js';
import { RESULTS_FILE } from '../harness/results/store.js';
import { UsageError } from '../harness/results/usage-error.js';
import { isSignedBy, MANIFEST_FILE, manifestSchema, readPublicKey, sha256Of, SIGNATURE_FILE } from './manifest.js';
import { type Output, paintFor } from './terminal.js';
import { plural, printable } from './text.js';

export interface VerifyOptions {
  /** The path of the signer's PEM public key or certificate. With it, a valid signature is demanded. */
  key?: string;
  /** The folder that the paths of the feature files start from. With it, they are compared too. */
  features?: string;
}

export interface Verification {
  /** Empty if the folder is as the manifest says. */
  problems: string[];
  confirmed: string[];
  /** What was not checked. */
  notes: string[];
}

const INNER_PATH = /^[\w@+-][\w@+.-]*(\/[\w@+-][\w@+.-]*)?$/;

function verifyFolder(dir: string, options: VerifyOptions = {}): Verification {
  const path = join(dir, MANIFEST_FILE);
  const bytes = readInput(path);
  const { files, features } = parseJson(bytes, manifestSchema, path, 'a manifest');
  const outside = files.find(({ file }) => !INNER_PATH.test(file));
  if (outside)
    throw new UsageError(`${path} is not a manifest: "${printable(outside.file)}" is no file of a results folder`);
  const listed = new Set(files.map(({ file }) => file));
  if (!listed.has(RESULTS_FILE)) throw new UsageError(`${path} is not a manifest: it does not list ${RESULTS_FILE}`);

  const outcome: Verification = { problems: [], confirmed: [], notes: [] };
  const compare = (root: string, digests: typeof files, noun: string): void => {
    const problems = digests.flatMap(({ file, sha256 }) => {
      const place = resolve(root, file);
      const actual = withFiles(
        `cannot read ${printable(place)}`,
        () => existsSync(place) && statSync(place).isFile() && sha256Of(place),
      );
      return actual === sha256 ? [] : [`${file} ${actual ? 'has changed' : 'is missing'}`];
    });
    outcome.problems.push(...problems);
    if (problems.length === 0) outcome.confirmed.push(`${plural(digests.length, noun)} as in the manifest`);
  };
  checkSignature(dir, bytes, options.key, outcome);
  compare(dir, files, 'file');
  if (options.features !== undefined) compare(options.features, features, 'feature file');
  for (const file of withFiles(`cannot read ${dir}`, () => filesIn(dir))) {
    if (!listed.has(file) && file !== MANIFEST_FILE && file !== SIGNATURE_FILE)
      outcome.notes.push(`${file} is not in the manifest`);
  }
  return outcome;
}

function checkSignature(dir: string, manifest: Buffer, keyPath: string | undefined, outcome: Verification): void {
  const path = join(dir, SIGNATURE_FILE);
  const key = keyPath === undefined ? undefined : readPublicKey(keyPath);
  if (!existsSync(path)) (key ? outcome.problems : outcome.notes).push('the manifest is not signed');
  else if (!key) outcome.notes.push("the signature was not checked: give the signer's public key with --key");
  else if (isSignedBy(key, manifest, readInput(path))) outcome.confirmed.push(`signed with the key of ${keyPath}`);
  else outcome.problems.push(`the signature does not match: the manifest has changed, or ${keyPath} is another key`);
}

function filesIn(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true }).flatMap((item) =>
    item.isDirectory() ? readdirSync(join(dir, item.name)).map((name) => `${item.name}/${name}`) : [item.name],
  );
}

/** `mcptt verify`. Gives the exit status. */
export function verifyCommand(dir: string, options: VerifyOptions, out: Output): number {
  const { problems, confirmed, notes } = verifyFolder(dir, options);
  const paint = paintFor(out);
  const lines = [
    ...confirmed.map((text) => `${paint.green('✓')} ${printable(text)}`),
    ...notes.map((text) => `${paint.yellow('?')} ${printable(text)}`),
    ...problems.map((text) => `${paint.red('✗')} ${printable(text)}`),
  ];
  out.write(`${lines.join('\n')}\n`);
  return problems.length > 0 ? 1 : 0;
}
