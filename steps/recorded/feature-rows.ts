import { basename } from 'node:path';
import { filesIn } from '../../harness/files-in.js';
import {
  BUILT_IN_FEATURES,
  type Entry,
  entriesOf,
  type FeatureFile,
  readFeature,
} from '../../harness/runner/catalogue.js';
import { type Row, rowsOf } from '../tables/rows.js';

/** Rows of a scenario that hold for every message of a kind. */
export interface Excerpt {
  id: string;
  /** Words of the expectation step, where it is not the first that has a table. */
  step?: string;
  /**
   * Each row by its field, and the start of its phrase after a colon where the field has several. They are named so
   * that a row which is added for that scenario alone never fails other traffic.
   */
  rows: string[];
}

export interface Expectation {
  rows: Row[];
  /** The status that the step expects, if it expects a response. */
  status?: string;
  citation: string;
  clause: string;
}

const NEEDS_MORE = /\{|\b(?:as|those) in .+'s /;

/** Takes the expected values for recorded traffic from the features, and reads only those that it needs. */
export class FeatureRows {
  readonly files: FeatureFile[] = [];
  private readonly paths = filesIn(BUILT_IN_FEATURES, /\.feature$/);
  private readonly entries = new Map<string, Entry[]>();
  private readonly expectations = new Map<Excerpt, Expectation>();

  /** The named rows, and those of the same table that need a placeholder or a counterpart. Throws if one is gone. */
  expectationOf(excerpt: Excerpt): Expectation {
    const expectation = this.expectations.get(excerpt) ?? this.find(excerpt);
    this.expectations.set(excerpt, expectation);
    return expectation;
  }

  private find({ id, step: words = '', rows: names }: Excerpt): Expectation {
    const clause = id.slice(0, id.indexOf('/'));
    const step = this.entriesIn(clause)
      .find((entry) => entry.id === id)
      ?.steps.find(({ kind, text, table }) => kind === 'Then' && table && text.includes(words));
    if (!step) throw new Error(`the features have no scenario ${id} with a table after "${words || 'Then'}"`);
    const citation = /\(([^()]*)\)(?: where)?:$/.exec(step.text)?.[1] ?? '';
    const rows = rowsOf(
      step.table?.map(([cited, ...rest]) => [cited || citation, ...rest]),
      clause,
    ).filter(({ notedAs }) => !notedAs);
    const isNamed = (row: Row, name: string): boolean =>
      name === row.field || (name.includes(': ') && `${row.field}: ${row.phrase}`.startsWith(name));
    const missing = names.find((name) => !rows.some((row) => isNamed(row, name)));
    if (missing) throw new Error(`the scenario ${id} has no row for ${missing}`);
    return {
      rows: rows.filter((row) => names.some((name) => isNamed(row, name)) || NEEDS_MORE.test(row.field + row.phrase)),
      status: /receives (\d{3})\b/.exec(step.text)?.[1],
      citation,
      clause,
    };
  }

  private entriesIn(clause: string): Entry[] {
    let entries = this.entries.get(clause);
    if (!entries) {
      const files = this.paths.filter((path) => basename(path).startsWith(`${clause}-`)).map(readFeature);
      this.files.push(...files);
      this.entries.set(clause, (entries = entriesOf(files)));
    }
    return entries;
  }
}
