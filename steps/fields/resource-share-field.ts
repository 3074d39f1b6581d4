import { type Parameters, parseParameterised } from '../../protocol/syntax.js';
import { type Field, readOnly } from './field.js';
import { sameToken } from './values.js';

const ORIGINS = ['session-initiator', 'session-receiver'];

/** One part of each rule, such as "k1::UL-DL". An empty rule has none. */
function rulePart(parameters: Parameters, index: number): string[] {
  return (parameters.get('rules') ?? '').split(',').flatMap((rule) => rule.split(':')[index]?.trim() || []);
}

const PARTS = new Map<string, (parameters: Parameters) => string[]>([
  // The grammar has the bare word, and TS 24.379 speaks of a parameter named "origin".
  ['origin', (all) => [...ORIGINS.filter((origin) => all.has(origin)), ...[all.get('origin') ?? []].flat()]],
  ['new-sharing-key', (all) => rulePart(all, 0)],
  ['directionality', (all) => rulePart(all, 2)],
  ['keys', (all) => [rulePart(all, 0).join('/') || []].flat()],
]);

/** The parts of Resource-Share (TS 24.229 7.2.13), as in `Resource-Share/origin`. */
export function resourceShareField(name: string): Field | undefined {
  const part = PARTS.get(/^Resource-Share\/(.+)/.exec(name)?.[1] ?? '');
  return (
    part && {
      read: (message) =>
        message.getAll('resource-share').flatMap((value) => part(parseParameterised(value).parameters)),
      write: readOnly(name),
      matches: sameToken,
    }
  );
}
