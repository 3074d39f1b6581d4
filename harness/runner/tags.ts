import { nearest } from '../../protocol/nearest.js';
import { TOPOLOGIES } from '../results/model.js';
import { NEEDS, ROLES } from '../target/capabilities.js';
import { WORKAROUND_NAMES } from '../target/workaround-names.js';

const VALUES: Record<string, readonly string[]> = {
  role: ROLES,
  topology: TOPOLOGIES,
  needs: NEEDS,
  without: WORKAROUND_NAMES,
};

/** A misspelt tag would make a scenario apply where it must not, or nowhere. */
export function tagFault(tag: string): string | undefined {
  const [, name = '', value = ''] = /^@(role|topology|needs|without):(.*)$/.exec(tag) ?? [];
  const known = VALUES[name];
  if (!known || known.includes(value)) return undefined;
  const suggestion = nearest(value, known);
  return `${tag} is not a known tag; ${suggestion ? `did you mean @${name}:${suggestion}?` : `@${name}: takes ${known.join(', ')}`}`;
}
