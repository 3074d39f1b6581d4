import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { PACKAGE_ROOT } from '../harness/package-info.js';
import { UsageError } from '../harness/results/usage-error.js';
import { type Mutant, MUTATIONS } from './mutant.js';

const oneOrMore = <T extends z.ZodType>(item: T) => z.union([item, z.array(item).min(1)]).optional();
const PATTERNS = {
  clause: oneOrMore(z.string()),
  message: oneOrMore(z.string()),
  field: oneOrMore(z.string()),
  mutation: oneOrMore(z.enum(MUTATIONS)),
  value: oneOrMore(z.string()),
};
const PATTERN = z.strictObject(PATTERNS);
const FILE = z.array(z.strictObject({ ...PATTERNS, except: z.array(PATTERN).optional(), reason: z.string().min(15) }));

/** With what the server sends without the fault. */
type Valued = Mutant & { value?: string };

/** Mutants that a conforming server may send. */
export interface LegalVariant {
  /** Its file and its place in that. */
  name: string;
  reason: string;
  matches(mutant: Valued): boolean;
}

const LEGAL_FOLDER = join(PACKAGE_ROOT, 'mutation', 'legal');

export function loadLegalVariants(): LegalVariant[] {
  return readdirSync(LEGAL_FOLDER)
    .filter((file) => file.endsWith('.yaml'))
    .flatMap((file) => parseLegalVariants(file, readFileSync(join(LEGAL_FOLDER, file), 'utf8')));
}

export function parseLegalVariants(file: string, text: string): LegalVariant[] {
  // The failsafe schema has only strings, so that clause 6.10 is not the number 6.1.
  const { data, error } = FILE.safeParse(parse(text, { schema: 'failsafe' }) || []);
  if (!data) throw new UsageError(`mutation/legal/${file}: ${z.prettifyError(error)}`);
  return data.map(({ reason, except = [], ...pattern }, index) => {
    const [matches, exceptions] = [matcherOf(pattern), except.map(matcherOf)];
    return {
      name: `${file} entry ${index + 1}`,
      reason,
      matches: (mutant) => matches(mutant) && !exceptions.some((isExcepted) => isExcepted(mutant)),
    };
  });
}

/** `*` stands for any text, and a key that is left out for anything. */
function matcherOf(pattern: z.infer<typeof PATTERN>): (mutant: Valued) => boolean {
  const tests = Object.entries(pattern).map(([key, globs]) => {
    const sources = [globs].flat().map((glob) => glob.replace(/[^\w\s*]/g, '\\$&').replaceAll('*', '.*'));
    return { key: key as keyof Valued, regexp: new RegExp(`^(?:${sources.join('|')})$`) };
  });
  return (mutant) => tests.every(({ key, regexp }) => regexp.test(mutant[key] ?? ''));
}
