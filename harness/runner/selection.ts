import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import parseTagExpression from '@cucumber/tag-expressions';
import { nearest } from '../../protocol/nearest.js';
import { amend, type Amendment, reworded } from '../change-requests/amendment.js';
import { filesIn } from '../files-in.js';
import { UsageError } from '../results/usage-error.js';
import { messageOf } from '../verdict.js';
import { BUILT_IN_FEATURES, entriesOf, type Entry, type FeatureFile, readFeature } from './catalogue.js';

export interface SelectionOptions {
  /** Clauses or their prefixes, scenario ids, files (perhaps with ":line") and folders. By default everything. */
  selectors?: string[];
  /** Files and folders of features to have beside ours. */
  features?: string[];
  /** Files and folders of step definitions. */
  steps?: string[];
  /** A Cucumber tag expression. */
  tags?: string;
}

export interface Selection {
  entries: Entry[];
  stepFiles: string[];
  /** The files and folders that the user has named, other than ours. */
  usersOwn: string[];
  /** Whether nothing has been left out. */
  isWhole: boolean;
}

interface Selector {
  text: string;
  /** Whether a file can hold a match, which spares parsing it. */
  mayBeIn(file: FeatureFile): boolean;
  matches(entry: Entry): boolean;
  path?: string;
}

export const FEATURE_FILE = /\.feature$/;
const STEP_FILE = /\.steps\.[cm]?js$/;

export function select(options: SelectionOptions, amendments: Amendment[] = []): Selection {
  const { selectors: texts = [], features = [], steps = [], tags } = options;
  const selectors = texts.map(selectorOf);
  const named = new Set([...features, ...selectors.flatMap(({ path }) => path ?? [])]);
  const usersOwn = [...named].filter((path) => !existsSync(path) || !isBuiltIn(path));
  const files = [...new Set([BUILT_IN_FEATURES, ...usersOwn].flatMap((path) => filesIn(path, FEATURE_FILE)))]
    .filter((path) => !amendments.some((amendment) => amendment.files.some((file) => file.path === path)))
    .map(readFeature);
  const wanted = (test: (selector: Selector) => boolean): boolean => selectors.length === 0 || selectors.some(test);
  const parse = (some: FeatureFile[]): Entry[] =>
    amend(entriesOf(some.map((file) => reworded(file, amendments))), amendments);
  const parsed = parse(files.filter((file) => amendments.length > 0 || wanted((selector) => selector.mayBeIn(file))));

  const unmatched = selectors.find((selector) => !parsed.some(selector.matches));
  if (unmatched) {
    const suggestion = unmatched.path
      ? undefined
      : nearest(unmatched.text, new Set(parse(files).flatMap(({ id, clause }) => [clause, id])));
    throw new UsageError(`no scenario matches ${unmatched.text}${suggestion ? `; did you mean ${suggestion}?` : ''}`);
  }
  const hasTags = tagFilter(tags);
  const entries = parsed.filter((entry) => wanted((selector) => selector.matches(entry)) && hasTags(entry.tags));
  if (entries.length === 0) throw new UsageError(`no scenario matches the tags ${tags}`);

  const beside = [...named, ...amendments.map(({ folder }) => folder)]
    .flatMap((path) => filesIn(path, STEP_FILE))
    .filter((file) => STEP_FILE.test(file));
  const stepFiles = [...new Set([...beside, ...steps.flatMap((path) => filesIn(path, /\.[cm]?js$/))])];
  return { entries, stepFiles, usersOwn, isWhole: selectors.length === 0 && !tags };
}

function isBuiltIn(path: string): boolean {
  return (resolve(path) + sep).startsWith(BUILT_IN_FEATURES + sep);
}

function selectorOf(text: string): Selector {
  const [, path = text, line] = /^(.+\.feature):(\d+)$/.exec(text) ?? [];
  if (existsSync(path) && !/^[\dA-Z.]*\d[\dA-Z.]*$/.test(path)) {
    const files = new Set(filesIn(path, FEATURE_FILE));
    const isAtLine = (entry: Entry): boolean =>
      line === undefined || [entry.line, entry.scenarioLine].includes(Number(line));
    return {
      text,
      path,
      mayBeIn: (file) => files.has(file.path),
      matches: (entry) => files.has(entry.file.path) && isAtLine(entry),
    };
  }
  if (FEATURE_FILE.test(path)) throw new UsageError(`cannot read ${path}: no such file`);
  const [clause = ''] = text.split('/');
  const starts = text.includes('/') ? [`${text}/`] : [`${text}/`, `${text}.`, `${text}-`];
  return {
    text,
    mayBeIn: (file) => file.text.includes(`@clause:${clause}`) || !file.text.includes('@clause:'),
    matches: ({ id }) => id === text || starts.some((start) => id.startsWith(start)),
  };
}

function tagFilter(expression = ''): (tags: string[]) => boolean {
  try {
    const node = parseTagExpression(expression);
    return (tags) => node.evaluate(tags);
  } catch (error) {
    throw new UsageError(`--tags: ${messageOf(error)}`);
  }
}
