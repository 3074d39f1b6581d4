/** Moves flat settings into and out of a document, led by a table with one row an element. */
import { interned } from '../detached.js';
import { nearest } from '../nearest.js';
import { attribute, child, element, isElement, type XmlElement } from './element.js';

export type SettingType =
  | 'flag'
  | 'boolean'
  | 'integer'
  | 'duration'
  | 'string'
  | 'uri'
  | 'uri-list'
  | 'string-list'
  | 'entry-list'
  | 'resource-priority';

/** What a document type's paths mean. */
export interface Vocabulary {
  /** The namespace of each prefix, '' being the default. */
  namespaces: Record<string, string>;
  /** The attributes that an element on a path must have, by its step. */
  attributes?: Record<string, Record<string, string>>;
}

export interface Setting<Value = unknown> {
  type: SettingType;
  /**
   * The path from the table's element up to the setting's name (the part after its last slash). It ends in "/" or in
   * a prefix such as "cp:" before an element, and in "@" before an attribute.
   */
  place: string;
  /** The value that is written if the model has none but has a setting whose path starts with `within`. */
  required?: { value: Value; within: string };
  /** The values that it takes, in words. */
  expected: string;
  /** Reads one or more elements of the setting's name. Undefined if they hold no value of this type. */
  read(found: XmlElement[], vocabulary: Vocabulary): Value | undefined;
  write(target: XmlElement, value: Value, vocabulary: Vocabulary): void;
  /** Reads a value that a person wrote. Undefined if it is not one of this type. */
  parse(text: string, toUri: (name: string) => string): Value | undefined;
}

/** Rows stand in the order that the schema asks of their elements. */
export type SettingsTable = Record<string, Setting>;

export type ValueOf<Row> = Row extends Setting<infer Value> ? Value : never;

/** An absent element is an absent key. */
export type SettingsOf<Table extends SettingsTable> = { -readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** Marks what the schema demands of the parent element, or of the element at `within` ('' for always). */
export function required<Value>(row: Setting<Value>, value: NoInfer<Value>, within?: string): Setting<Value> {
  return { ...row, required: { value, within: within ?? row.place.replace(/\/[^/]*$/, '') } };
}

/** Stands where a schema demands a URI and the model has none. */
export const UNSPECIFIED_URI = 'sip:unspecified@example.invalid';

interface Step {
  /** As written in the path: "cp:rule", "entry" or "@entry-info". */
  text: string;
  prefix: string;
  name: string;
}

interface Row {
  name: string;
  setting: Setting;
  path: string;
  parents: Step[];
  last: Step;
}

const rowsByTable = new WeakMap<SettingsTable, Row[]>();

function toStep(text: string): Step {
  const colon = text.indexOf(':');
  return {
    text,
    prefix: interned(text.slice(0, Math.max(colon, 0))),
    name: interned(text.slice(colon + 1).replace('@', '')),
  };
}

function rowsOf(table: SettingsTable): Row[] {
  let rows = rowsByTable.get(table);
  if (!rows) {
    rows = Object.entries(table).map(([name, setting]) => {
      const path = setting.place + name.slice(name.lastIndexOf('/') + 1);
      const steps = path.split('/');
      const last = toStep(steps.pop() ?? '');
      return { name, setting, path, parents: steps.map(toStep), last };
    });
    rowsByTable.set(table, rows);
  }
  return rows;
}

function ensureChild(parent: XmlElement, step: Step, vocabulary: Vocabulary): XmlElement {
  const ns = vocabulary.namespaces[step.prefix] ?? '';
  const existing = child(parent, ns, step.name);
  if (existing) return existing;
  const created = element(ns, step.text, vocabulary.attributes?.[step.text]);
  parent.children.push(created);
  return created;
}

/** Appends the settings to `target`, with what the schema requires beside them. */
export function writeSettings<Table extends SettingsTable>(
  target: XmlElement,
  table: Table,
  settings: SettingsOf<Table>,
  vocabulary: Vocabulary,
): XmlElement {
  const values: Record<string, unknown> = settings;
  const isGiven = ({ name, setting }: Row) => (setting.type === 'flag' ? !!values[name] : values[name] !== undefined);
  const rows = rowsOf(table);
  const given = rows.filter(isGiven);
  const isInUse = (within: string) => within === '' || given.some(({ path }) => path.startsWith(within));

  for (const row of rows) {
    const { setting, last } = row;
    const isWritten = isGiven(row) || (setting.required && isInUse(setting.required.within));
    if (!isWritten) continue;
    const value = values[row.name] ?? setting.required?.value;
    const parent = row.parents.reduce((outer, step) => ensureChild(outer, step, vocabulary), target);
    if (last.text.startsWith('@')) parent.attributes.push({ ns: '', name: last.name, value: String(value) });
    else setting.write(ensureChild(parent, last, vocabulary), value, vocabulary);
  }
  return target;
}

function follow(parents: XmlElement[], step: Step, vocabulary: Vocabulary): XmlElement[] {
  const found: XmlElement[] = [];
  if (parents.length === 0) return found;
  const ns = vocabulary.namespaces[step.prefix] ?? '';
  for (const parent of parents) {
    if (step.text[0] === '@') {
      const value = attribute(parent, step.name);
      if (value !== undefined) found.push(element('', step.name, [], [value]));
    } else {
      for (const node of parent.children) if (isElement(node, ns, step.name)) found.push(node);
    }
  }
  return found;
}

/** Unknown elements are ignored, and so is a value that is not of its row's type. */
export function readSettings<Table extends SettingsTable>(
  source: XmlElement,
  table: Table,
  vocabulary: Vocabulary,
): SettingsOf<Table> {
  const values: Record<string, unknown> = {};
  let place = '';
  let parents = [source];
  for (const row of rowsOf(table)) {
    // Neighbouring rows mostly share a place, which is then looked up once.
    if (row.setting.place !== place) {
      place = row.setting.place;
      parents = row.parents.reduce((outer, step) => follow(outer, step, vocabulary), [source]);
    }
    const found = follow(parents, row.last, vocabulary);
    const value = found.length > 0 ? row.setting.read(found, vocabulary) : undefined;
    // A copy of a list has no room to spare.
    if (value !== undefined) values[row.name] = Array.isArray(value) ? value.slice() : value;
  }
  return values as SettingsOf<Table>;
}

/**
 * Turns a table cell ("true", "present", "3", "30s", "a, b") into a setting's value, and "absent" into undefined.
 * `toUri` is applied to each URI, so that a cell can name a user or a group. Throws a one-line error.
 */
export function parseSetting<Table extends SettingsTable>(
  table: Table,
  name: string,
  text: string,
  toUri: (name: string) => string = (uri) => uri,
): ValueOf<Table[keyof Table]> | undefined {
  const setting = Object.hasOwn(table, name) ? table[name] : undefined;
  if (!setting) {
    const suggestion = nearest(name, Object.keys(table));
    throw new Error(`unknown element ${JSON.stringify(name)}${suggestion ? `; did you mean "${suggestion}"?` : ''}`);
  }
  const cell = text.trim();
  if (cell === 'absent' || (setting.type === 'flag' && cell === 'false')) return undefined;
  const value = setting.parse(cell, toUri);
  if (value === undefined)
    throw new Error(`${name} takes ${setting.expected} or "absent", not ${JSON.stringify(cell)}`);
  return value as ValueOf<Table[keyof Table]>;
}
