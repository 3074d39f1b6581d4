import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { nearest } from '../../protocol/nearest.js';
import { readText } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import { yaml } from '../yaml.js';
import { secretsIn, withinKeys } from './protection.js';
import { type Target, type TargetFile, targetSchema } from './schema.js';

type Variables = Record<string, string | undefined>;

const NO_BREAK_SPACE = /^ *(?:-|(?:- )?[\w$-]+:)?\u00a0/m;
const VARIABLE = /\$(\$?)\{([A-Za-z_]\w*)\}/g;
/** Keys under which a value from the environment is no secret, and would spoil every trace if it were masked. */
const PUBLIC_KEYS =
  /^(name|address|transport|attachment|otherHosts|identities|harness|timeouts|capabilities|topologies)$/;

export function loadTarget(file: string, variables: Variables = process.env): Target {
  const { value, secrets } = readYaml(file, targetSchema, variables);
  return complete(value, dirname(resolve(file)), secrets);
}

/** A target that a program describes. */
export function parseTarget(target: TargetFile, folder = process.cwd()): Target {
  // Compiling a parser does not pay for one use.
  const { data, error } = targetSchema.safeParse(target, { jitless: true });
  if (data) return complete(data, folder, []);
  throw new UsageError(`the target is not valid: ${describeIssue(error, targetSchema, target).text}`);
}

function complete(target: z.output<typeof targetSchema>, folder: string, secrets: string[]): Target {
  const { password } = target.server;
  const headers = Object.values(target.provisioning.hook?.headers ?? {});
  return {
    ...target,
    capabilities: withinKeys(target.capabilities, target.protection),
    folder,
    secrets: [...secrets, ...headers, ...secretsIn(target.protection), ...(password ? [password] : [])],
  };
}

/** Reads YAML or JSON. With `variables`, `${NAME}` in a value is replaced. A fault is told with its line and key. */
export function readYaml<S extends z.ZodType>(
  file: string,
  schema: S,
  variables?: Variables,
  /** With `failsafe` every scalar is text, so that the clause 7.10 is not the number 7.1. */
  scalars: 'core' | 'failsafe' = 'core',
): { value: z.output<S>; secrets: string[]; placeOf(path: PropertyKey[]): string } {
  const { LineCounter, parseDocument, visit } = yaml();
  const lines = new LineCounter();
  const source = readText(file);
  const refuse = (offset: number | undefined, cause: string): UsageError => {
    // YAML takes it for a letter, and so complains of something else, often on another line.
    const pasted = source.search(NO_BREAK_SPACE);
    const [at, text] = pasted < 0 ? [offset, cause] : [pasted, 'a no-break space stands where a plain one must'];
    return new UsageError(`${file}:${lines.linePos(at ?? 0).line || 1}: ${text.replace(/[\p{Cc}\s]+/gu, ' ')}`);
  };
  const document = parseDocument(source, {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    ...(scalars === 'failsafe' && { schema: scalars }),
  });
  const [syntaxError] = document.errors;
  if (syntaxError)
    throw refuse(
      syntaxError.pos[0],
      syntaxError.code === 'MULTIPLE_DOCS' ? 'a second document starts here' : syntaxError.message,
    );

  const secrets: string[] = [];
  visit(document, {
    Scalar(place, node, ancestors) {
      if (scalars === 'failsafe' && node.type === 'PLAIN' && /^(|~|null)$/.test(String(node.value))) node.value = null;
      if (!variables || place === 'key' || typeof node.value !== 'string') return;
      const keys = ancestors.flatMap((each) => ('key' in each ? String(each.key) : []));
      node.value = node.value.replace(VARIABLE, (whole, escape: string, name: string) => {
        if (escape) return whole.slice(1);
        const value = variables[name];
        if (value === undefined) throw refuse(node.range?.[0], `${keys.join('.')}: the environment has no ${name}`);
        if (!keys.some((key) => PUBLIC_KEYS.test(key))) secrets.push(value);
        return value;
      });
      if (/Port$/.test(keys.at(-1) ?? '') && /^\d+$/.test(String(node.value))) node.value = Number(node.value);
    },
  });

  let content: unknown;
  try {
    content = withoutEmpty(document.toJS()) ?? {};
  } catch (error) {
    throw refuse(0, (error as Error).message);
  }
  const { data, error } = schema.safeParse(content);
  const placeOf = (keys: PropertyKey[]): string =>
    `${file}:${lines.linePos(offsetOf(document.contents, keys) ?? 0).line || 1}`;
  if (!error) return { value: data, secrets, placeOf };
  const { path, text } = describeIssue(error, schema, content);
  throw refuse(offsetOf(document.contents, path), withoutSecrets(text, secrets));
}

/** A key with nothing under it, as is left when its lines are commented out, says nothing. */
function withoutEmpty(value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value ?? undefined;
  const entries = Object.entries(value)
    .map(([key, inner]) => [key, withoutEmpty(inner)])
    .filter(([, inner]) => inner !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function describeIssue(
  { issues }: z.ZodError,
  schema: z.ZodType,
  content: unknown,
): { path: PropertyKey[]; text: string } {
  // A misspelt key is the likely cause of a missing one.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...(issue?.path ?? [])];
  const given = path.reduce<unknown>(
    (parent, key) => (parent as Record<PropertyKey, unknown> | undefined)?.[key],
    content,
  );
  if (given === undefined && path.join() === 'server') path.push('address');
  let cause = given === undefined ? 'is required' : issue?.message;
  if (issue?.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const suggestion = nearest(key, keysAt(schema, path));
    cause = `is not a known key${suggestion ? `; did you mean ${suggestion}?` : ''}`;
    path.push(key);
  } else if (issue?.code === 'invalid_value' && given !== undefined) {
    cause = `${JSON.stringify(given)} is not one of ${issue.values.join(', ')}`;
  } else if (issue?.code === 'invalid_type' && given !== undefined && issue.message.startsWith('Invalid input')) {
    cause = `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}`;
  }
  return { path, text: `${path.join('.') || 'the content'}: ${cause}` };
}

const TYPE_NAMES: Record<string, string> = {
  object: 'a mapping of keys',
  record: 'a mapping of keys',
  array: 'a list',
  boolean: 'true or false',
  string: 'text; put it in quotes',
};

function keysAt(schema: z.ZodType, path: PropertyKey[]): string[] {
  let node = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as
    z.core.JSONSchema.JSONSchema | undefined;
  for (const key of path)
    node = (typeof key === 'number' ? node?.items : node?.properties?.[String(key)]) as typeof node;
  return Object.keys(node?.properties ?? {});
}

/** Where the key at the path starts, or else the nearest above it. */
function offsetOf(root: unknown, path: PropertyKey[]): number | undefined {
  const { isMap, isNode, isScalar, isSeq } = yaml();
  let [node, offset] = [root, undefined as number | undefined];
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    const start: unknown = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(start)) break;
    [node, offset] = [pair ? pair.value : start, start.range?.[0]];
  }
  return offset;
}

/** For text that is shown at once, and so does not pass the masking of the results. */
export function withoutSecrets(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => (secret ? rest.replaceAll(secret, '***') : rest), text);
}
