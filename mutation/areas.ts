import { readdirSync } from 'node:fs';
import { BUILT_IN_FEATURES } from '../harness/runner/catalogue.js';

/** The area of the messages that no clause of TS 24.379 sends. */
const GENERAL = 'general';

/** The folder of features of each chapter. */
const folders = new Map(readdirSync(BUILT_IN_FEATURES).map((name) => [/^0?(\d{1,2}A?)-/.exec(name)?.[1], name]));

export function areaOf(clause: string): string {
  return folders.get(clause.split('.')[0] ?? '') ?? GENERAL;
}

/** A selector is a clause with all under it, or an area. */
export function isSelected(clause: string, selectors: string[]): boolean {
  const fits = (selector: string): boolean => `${clause}.`.startsWith(`${selector}.`) || areaOf(clause) === selector;
  return selectors.length === 0 || selectors.some(fits);
}
