import { stringify } from 'yaml';
import type { Comparison, Pairing } from '../../reports/diff/model.js';
import { workspace } from '../support/cli.js';

export const HEAD = 'formatVersion: 1\ntitle: A test\nreason: To test.\n';

/** A change request in a folder of its own. The keys follow the three lines of `HEAD`. */
export function changeRequest(keys: object | string = '', files: Record<string, string | Buffer> = {}) {
  return workspace({ 'cr.yaml': HEAD + (typeof keys === 'string' ? keys : stringify(keys)), ...files }).dir;
}

export const idsOf = (items: { id: string }[]) => [...new Set(items.map(({ id }) => id))].sort();

export const unpassedIn = ({ unpassed }: Pairing) => idsOf(unpassed);

/** Each distinct line that differs in a message from the server that both send, in whatever scenario. */
export function changedLines({ scenarios, differences }: Comparison, isLeftOut = (_id: string) => false) {
  const kept = scenarios.filter(({ id }) => !isLeftOut(id));
  const lines = differences
    .filter((each) => each.scenarios.some((scenario) => kept.includes(scenario)))
    .flatMap(({ heading, lines }) => (lines.length > 0 ? lines : [heading]));
  return [...new Set(lines.map((line) => line.replace('399 mcptt.example.com ', '')))].sort();
}
