import type { Table } from '../../harness/define-step.js';
import type { Check } from '../../harness/results/model.js';
import { NotApplicable } from '../../harness/verdict.js';
import { type ReadableField, Unreadable } from '../fields/field.js';
import { type Citation, citationsIn } from './citation.js';
import { predicateOf, type Surroundings } from './predicates.js';

/** One row of a `where:` table. */
export interface Row {
  citations: Citation[];
  field: string;
  level: Check['level'];
  /** What follows "shall" or "should". */
  phrase: string;
  /** The placeholder that the row fills, in place of checking. */
  notedAs?: string;
}

export interface RowContext<Message> extends Omit<Surroundings, 'valuesSentBy'> {
  findField(name: string): ReadableField<Message>;
  /** Throws NotApplicable where the topology hides that party. */
  sentBy(party: string, name: string): Message;
}

export type Finding = Omit<Check, 'subject' | 'message'>;

const LONGEST_VALUE = 200;

export function rowsOf(table: Table | undefined, clause: string): Row[] {
  return (table ?? []).map(([step = '', field = '', expectation = '', ...more]) => {
    const [, level, phrase = '', notedAs] =
      /^(?:(shall|should) (.+)|is noted as \{([^{}]+)\})$/.exec(expectation) ?? [];
    if (more.length > 0 || !(level ?? notedAs))
      throw new Error(
        `the row for "${field || step}" needs three columns: a step, a field, and "shall …" or "should …"`,
      );
    return {
      citations: citationsIn(step, clause),
      field,
      level: level === 'should' ? 'should' : 'shall',
      phrase,
      notedAs,
    };
  });
}

/** Judges a message by a row. With no message, the row's findings are `not-observable`. */
export function judgeRow<Message>(row: Row, message: Message | undefined, context: RowContext<Message>): Finding[] {
  if (row.notedAs) return [];
  const { level, phrase } = row;
  const findings = (outcome: Check['outcome'], actual: string, shown = phrase): Finding[] =>
    row.citations.map((citation) => ({
      ...citation,
      level,
      outcome,
      expected: `${row.field} ${shown.replace(/^(not )?/, '$1to ')}`,
      actual,
      field: row.field,
    }));
  try {
    const field = context.findField(row.field);
    if (!message) return findings('not-observable', 'hidden');
    let shown = context.resolve(phrase);
    const valuesSentBy = (party: string, name: string): string[] => {
      const values = field.read(context.sentBy(party, name));
      shown += ` (${show(values)})`;
      return values;
    };
    const holds = predicateOf(phrase, field, { ...context, valuesSentBy });
    const values = valuesIn(field, message);
    const isKept = !(values instanceof Unreadable) && holds(values);
    const actual = values instanceof Unreadable ? values.message : show(values);
    const judged = findings(isKept ? 'pass' : level === 'shall' ? 'fail' : 'advisory', actual, shown);
    const advice = field.advise?.(message);
    if (!advice || !judged[0]) return judged;
    return [
      ...judged,
      { ...judged[0], level: 'should', outcome: 'advisory', expected: `${row.field} under that name`, actual: advice },
    ];
  } catch (error) {
    if (error instanceof NotApplicable) return findings('not-observable', 'hidden');
    throw error;
  }
}

export function valuesIn<Message>(field: ReadableField<Message>, message: Message): string[] | Unreadable {
  try {
    return field.read(message);
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

function show(values: string[]): string {
  if (values.length === 0) return 'absent';
  const text = values.map((value) => value.replace(/\s+/g, ' ') || 'present').join(', ');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
