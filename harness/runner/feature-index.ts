/**
 * What is needed to select and order our own scenarios, noted by the build, so that a run can parse each file when its
 * turn comes. The key is a hash of the file and of the code that reads it: a changed file is simply not found.
 */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Entry, FeatureFile } from './catalogue.js';

export type Heading = Pick<Entry, 'id' | 'clause' | 'title' | 'feature' | 'tags' | 'line' | 'scenarioLine'>;

interface Index {
  reader: string;
  files: Record<string, Heading[]>;
}

const INDEX = new URL('feature-index.json', import.meta.url);

const hashOf = (data: string | Buffer): string => createHash('sha256').update(data).digest('base64');
const keyOf = ({ name, text }: FeatureFile): string => hashOf(`${name}\n${text}`);
const readerHash = (): string => hashOf(readFileSync(new URL('catalogue.js', import.meta.url)));

let known: Index['files'] | undefined;

export function indexedHeadings(file: FeatureFile): Heading[] | undefined {
  known ??= readIndex();
  return known[keyOf(file)];
}

function readIndex(): Index['files'] {
  if (!existsSync(INDEX)) return {};
  const { reader, files } = JSON.parse(readFileSync(INDEX, 'utf8')) as Index;
  return reader === readerHash() ? files : {};
}

export function writeIndex(entries: Entry[]): void {
  const files = new Map<FeatureFile, Heading[]>();
  for (const { file, id, clause, title, feature, tags, line, scenarioLine } of entries)
    files.set(file, [...(files.get(file) ?? []), { id, clause, title, feature, tags, line, scenarioLine }]);
  const keyed = Object.fromEntries([...files].map(([file, headings]) => [keyOf(file), headings]));
  writeFileSync(INDEX, JSON.stringify({ reader: readerHash(), files: keyed } satisfies Index));
}
