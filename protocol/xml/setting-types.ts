/** The kinds of row in a settings table. Each takes the row's place (see Setting). */
import { parseDuration } from '../duration.js';
import { attribute, child, childrenOf, element, parseBoolean, textOf, type XmlElement } from './element.js';
import { readSettings, type Setting, type SettingsOf, type SettingsTable, writeSettings } from './settings.js';

/** A child in its parent's namespace, with its parent's prefix. */
function append(parent: XmlElement, name: string, attributes?: Record<string, string>, text?: string): XmlElement {
  const created = element(parent.ns, parent.prefix ? `${parent.prefix}:${name}` : name, attributes, [text]);
  parent.children.push(created);
  return created;
}

function itemsOf(lists: XmlElement[], name: string): XmlElement[] {
  return lists.flatMap((list) => childrenOf(list, list.ns, name));
}

function childText(parent: XmlElement | undefined, name: string): string | undefined {
  return textOf(parent && child(parent, parent.ns, name));
}

/** "present" is a list without items. */
function splitList(cell: string): string[] {
  const items = cell === 'present' ? [] : cell.split(',');
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

/** A value that is its element's text. */
function scalar<Value>(
  row: Pick<Setting<Value>, 'type' | 'place' | 'expected'>,
  fromText: (text: string) => Value | undefined,
): Setting<Value> {
  return {
    ...row,
    read: ([first]) => fromText(textOf(first) ?? ''),
    write: (target, value) => void target.children.push(String(value)),
    parse: fromText,
  };
}

/** An element that says everything by being there. */
export function flag(place: string): Setting<boolean> {
  return {
    type: 'flag',
    place,
    expected: '"present"',
    read: () => true,
    write: () => undefined,
    parse: (cell) => (cell === 'present' || cell === 'true' ? true : undefined),
  };
}

export function boolean(place: string): Setting<boolean> {
  return {
    ...scalar({ type: 'boolean', place, expected: '"true", "false"' }, parseBoolean),
    // RFC 4745 10.2: where several rules give a permission, one "true" is enough.
    read: (found) => found.some((each) => parseBoolean(textOf(each))) || parseBoolean(textOf(found[0])),
  };
}

export function integer(place: string, min = 0, max = Infinity): Setting<number> {
  const expected = `a whole number from ${min}${max === Infinity ? '' : ` to ${max}`}`;
  const toNumber = (digits: string) => (/^\+?\d+$/.test(digits) ? Number(digits) : undefined);
  return {
    ...scalar({ type: 'integer', place, expected }, toNumber),
    parse: (cell) => {
      const value = toNumber(cell);
      return value !== undefined && value >= min && value <= max ? value : undefined;
    },
  };
}

const XS_DURATION = /^P(?!$)(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** Years and months have no fixed length, so they must be zero. */
function parseXsDuration(value: string): number | undefined {
  const match = XS_DURATION.exec(value);
  if (!match) return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  return Math.round((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000);
}

/** Milliseconds in the model; seconds in the document, as TS 24.484 8.4.2.6 demands. */
export function duration(place: string): Setting<number> {
  return {
    ...scalar({ type: 'duration', place, expected: 'a duration such as "30s"' }, parseXsDuration),
    write: (target, milliseconds) => void target.children.push(`PT${Math.round(milliseconds) / 1000}S`),
    parse: (cell) => parseDuration(cell) ?? parseXsDuration(cell),
  };
}

export function text(place: string): Setting<string> {
  return scalar({ type: 'string', place, expected: 'a text' }, (value) => value);
}

export function oneOf<const Value extends string>(place: string, values: readonly Value[]): Setting<Value> {
  const expected = values.map((value) => `"${value}"`).join(', ');
  return scalar({ type: 'string', place, expected }, (written) => values.find((value) => value === written));
}

export function uri(place: string): Setting<string> {
  return {
    ...scalar({ type: 'uri', place, expected: 'a URI' }, (value) => value),
    parse: (cell, toUri) => (cell === '' || cell === 'present' ? undefined : toUri(cell)),
  };
}

/** A list that its own row reads and writes. */
export function stringList(place: string, codec: Pick<Setting<string[]>, 'read' | 'write'>): Setting<string[]> {
  return { type: 'string-list', place, expected: 'a list such as "a, b"', parse: splitList, ...codec };
}

/** Items that each hold a value in one attribute. */
export function attributeList(place: string, item: string, name: string): Setting<string[]> {
  return stringList(place, {
    read: (found) => itemsOf(found, item).flatMap((each) => attribute(each, name) ?? []),
    write: (target, values) => values.forEach((value) => append(target, item, { [name]: value })),
  });
}

/** Items whose text is a URI. */
export function plainUriList(place: string, item: string): Setting<string[]> {
  return {
    type: 'uri-list',
    place,
    expected: 'a list such as "a, b"',
    read: (found) => itemsOf(found, item).map((each) => textOf(each)),
    write: (target, uris) => uris.forEach((value) => append(target, item, {}, value)),
    parse: (cell, toUri) => splitList(cell).map((name) => toUri(name)),
  };
}

/** Numbered items that each hold a <uri-entry>. */
export function uriList(place: string, item = 'entry'): Setting<string[]> {
  return {
    ...plainUriList(place, item),
    // The copy has no room to spare, and a server keeps one for each user.
    read: (found) =>
      itemsOf(found, item)
        .flatMap((each) => childText(each, 'uri-entry') ?? [])
        .slice(),
    write: (target, uris) => {
      uris.forEach((value, index) => append(append(target, item, { index: String(index) }), 'uri-entry', {}, value));
    },
  };
}

export interface Entry<Settings> {
  id: string;
  settings: Settings;
}

/** Items with a URI in their first child, `idName`, and settings of their own. A cell gives only the URIs. */
export function entryList<Table extends SettingsTable>(
  place: string,
  item: string,
  idName: string,
  table: Table,
): Setting<Entry<SettingsOf<Table>>[]> {
  return {
    type: 'entry-list',
    place,
    expected: 'a list such as "a, b"',
    read: (found, vocabulary) =>
      itemsOf(found, item).map((each) => ({
        id: childText(each, idName) ?? '',
        settings: readSettings(each, table, vocabulary),
      })),
    write: (target, entries, vocabulary) => {
      entries.forEach(({ id, settings }, index) => {
        const entry = append(target, item, item === 'entry' ? { index: String(index) } : {});
        append(entry, idName, {}, id);
        writeSettings(entry, table, settings, vocabulary);
      });
    },
    parse: (cell, toUri) => splitList(cell).map((name) => ({ id: toUri(name), settings: {} })),
  };
}

/** The namespace and the priority, joined as in a Resource-Priority header field: "mcpttp.15". */
export function resourcePriority(place: string): Setting<string> {
  return {
    type: 'resource-priority',
    place,
    expected: 'a value such as "mcpttp.15"',
    read: ([first]) => {
      const namespace = childText(first, 'resource-priority-namespace');
      const priority = childText(first, 'resource-priority-priority');
      return namespace && priority ? `${namespace}.${priority}` : undefined;
    },
    write: (target, value) => {
      const [namespace, priority] = value.split('.');
      append(target, 'resource-priority-namespace', {}, namespace);
      append(target, 'resource-priority-priority', {}, priority);
    },
    parse: (cell) => (/^[^\s.]+\.[^\s.]+$/.test(cell) ? cell : undefined),
  };
}
