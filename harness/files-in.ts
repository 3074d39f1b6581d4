import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withFiles } from './results/files.js';

/** The files under a folder whose names fit, or the file itself. */
export function filesIn(path: string, pattern: RegExp): string[] {
  return withFiles(`cannot read ${path}`, () => {
    if (!statSync(path).isDirectory()) return [resolve(path)];
    const visible = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !/^(\.|node_modules$)/.test(name));
    return visible.flatMap((entry) =>
      entry.isDirectory() || pattern.test(entry.name) ? filesIn(join(path, entry.name), pattern) : [],
    );
  });
}
