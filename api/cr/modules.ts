import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import type { ChangeRequest } from '../../harness/change-requests/folder.js';
import { TOOL } from '../../harness/package-info.js';
import { readText } from '../../harness/results/files.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { messageOf } from '../../harness/verdict.js';
import { clauseOf } from '../../reference-server/changes/changes.js';
import { type ProcedureChange, PROCEDURES } from '../../reference-server/procedure.js';
import * as helpers from '../changes.js';
import { nearestClause } from './clauses.js';
import type { Placed } from './departures.js';

type Exports = Record<string, unknown>;

const INSIDE = new RegExp(`^${TOOL.name}/((?:reference-server|protocol)(?:/[\\w-]+)+)(?:\\.js)?$`);

/** The procedures that a change request's modules replace or wrap. */
export async function proceduresOf({ folder, modules, placeOf }: ChangeRequest): Promise<Placed[]> {
  const loaded = new Map<string, Exports>();
  const found: Placed[] = [];
  for (const [index, name] of modules.entries()) {
    const file = resolve(folder, name);
    if (!existsSync(file))
      throw new UsageError(`${placeOf(['modules', index])}: there is no file ${name} in ${folder}`);
    const { default: table } = await loadModule(file, loaded);
    if (typeof table !== 'object' || !table)
      throw new UsageError(`${shown(file)}: its default export must be an object with a function for each clause`);
    for (const [procedure, change] of Object.entries(table)) {
      const place = placeIn(file, new RegExp(`['"]${procedure.replace(/\W/g, '\\$&')}['"]\\s*[:(]`));
      if (!PROCEDURES.has(procedure))
        throw new UsageError(
          `${place}: the server has no procedure ${procedure}${nearestClause(procedure, [...PROCEDURES.keys()])}`,
        );
      if (typeof change !== 'function') throw new UsageError(`${place}: ${procedure} must be a function`);
      const [id, clause] = [`procedure ${procedure}`, clauseOf(procedure)];
      found.push({ id, place, clause, kind: 'procedure', procedure, change: change as ProcedureChange });
    }
  }
  return found;
}

/**
 * Node 20 reads no TypeScript, and the folder has no node_modules. So the types are stripped, which keeps the lines,
 * and the package's name stands for the very modules that this server runs on.
 */
async function loadModule(file: string, loaded: Map<string, Exports>): Promise<Exports> {
  const known = loaded.get(file);
  if (known) return known;
  const exports: Exports = {};
  loaded.set(file, exports);
  const { transform } = await import('sucrase');
  const imports = new Map<string, unknown>();
  const nodeRequire = createRequire(file);
  try {
    const { code } = transform(readText(file), { transforms: ['typescript', 'imports'], disableESTransforms: true });
    for (const [, , name = ''] of code.matchAll(/\brequire\((['"])(.+?)\1\)/g))
      imports.set(name, await importOf(name, file, loaded));
    const require = (name: string): unknown => imports.get(name) ?? nodeRequire(name);
    Reflect.apply(compileFunction(code, ['exports', 'require'], { filename: file }), undefined, [exports, require]);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const { loc, stack = '' } = error as { loc?: { line: number }; stack?: string };
    const line = loc?.line ?? /^\d+/.exec(stack.split(`${file}:`)[1] ?? '')?.[0] ?? 1;
    throw new UsageError(`${shown(file)}:${line}: ${messageOf(error).split('\n')[0]}`);
  }
  return exports;
}

async function importOf(name: string, from: string, loaded: Map<string, Exports>): Promise<unknown> {
  const missing = (hint = ''): UsageError =>
    new UsageError(`${placeIn(from, name)}: there is no module ${name}${hint}`);
  if (name === `${TOOL.name}/changes`) return helpers;
  if (name.startsWith('.')) {
    const path = join(dirname(from), name);
    const file = [path.replace(/(\.js)?$/, '.ts'), path].find(existsSync);
    if (!file) throw missing();
    return loadModule(file, loaded);
  }
  if (name.split('/')[0] !== TOOL.name) return undefined;
  const path = INSIDE.exec(name)?.[1];
  const url = path && new URL(`../../${path}${import.meta.url.slice(-3)}`, import.meta.url);
  if (!url || !existsSync(url))
    throw missing(`; there are ${TOOL.name}/changes, and the files in its reference-server/ and protocol/`);
  return import(url.href);
}

function placeIn(file: string, wanted: string | RegExp): string {
  const lines = readText(file).split('\n');
  const index = lines.findIndex((line) => (typeof wanted === 'string' ? line.includes(wanted) : wanted.test(line)));
  return `${shown(file)}:${Math.max(index, 0) + 1}`;
}

function shown(file: string): string {
  const near = relative('', file);
  return near.startsWith('..') ? file : near;
}
