import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_FEATURES } from '../harness/runner/catalogue.js';

/** The area of the messages that no clause of TS 24.379 sends. */
const GENERAL = 'general';

/** The folder of features of each clause, and of each chapter. */
const folders = new Map<string, string>();
for (const { name } of readdirSync(BUILT_IN_FEATURES, { withFileTypes: true })) {
  const chapter = /^0?(\d{1,2}A?)-/.exec(name)?.[1];
  if (!chapter) continue;
  if (!folders.has(chapter)) folders.set(chapter, name);
  for (const file of readdirSync(join(BUILT_IN_FEATURES, name))) folders.set(file.split('-')[0] ?? '', name);
}

export function areaOf(clause: string): string {
  return folders.get(clause) ?? folders.get(clause.split('.')[0] ?? '') ?? GENERAL;
}

/** A selector is a clause with all under it, or an area. */
export function isSelected(clause: string, selectors: string[]): boolean {
  const fits = (selector: string): boolean => `${clause}.`.startsWith(`${selector}.`) || areaOf(clause) === selector;
  return selectors.length === 0 || selectors.some(fits);
}
