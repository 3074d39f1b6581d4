/**
 * Documents differ in their values, and seldom in their markup. So the parser reads the markup once, with gaps, and
 * each document's own values are filled in.
 */
import { remembering } from '../remembering.js';
import { type XmlAttribute, type XmlElement, XmlError } from './tree.js';

/** No document that is taken apart has this character. */
const GAP = '\x7f';
const LONGEST_DOCUMENT = 8192;
const PROLOG = /^(?:<\?xml [\w ="'.-]*\?>)?[ \n]*/;
/** All but line feeds and printable ASCII, and whatever makes a value mean other than it reads. */
const IRREGULAR = /[^\n -%'-~]|<[!?]/;
/** The text between two tags, or the value of an attribute that declares no namespace, each with what leads it. */
const VALUE = />[^<>]+(?=<)|="(?<!xmlns(?::[\w-]{1,20})?=")[^"<>\n]+(?=")/g;

export interface Filling {
  template: XmlElement;
  values: string[];
}

const templates = remembering<{ template: XmlElement; gaps: number } | false>(300);

/** Undefined for a document that `parse` must read as a whole, as every faulty one is. */
export function takeApart(text: string, parse: (text: string) => XmlElement): Filling | undefined {
  if (text.length > LONGEST_DOCUMENT) return undefined;
  const prolog = PROLOG.exec(text)?.[0] ?? '';
  const rest = text.slice(prolog.length);
  if (IRREGULAR.test(rest)) return undefined;
  const values: string[] = [];
  const markup = rest.replace(VALUE, (found) => {
    const isText = found[0] === '>';
    values.push(found.slice(isText ? 1 : 2));
    return isText ? `>${GAP}` : `="${GAP}`;
  });
  const known = templates(prolog + markup, (source) => {
    try {
      const template = parse(source);
      return { template, gaps: gapsIn(template) };
    } catch (error) {
      if (error instanceof XmlError) return false;
      throw error;
    }
  });
  // Otherwise something that only looked like a value was taken for one.
  return known && known.gaps === values.length ? { template: known.template, values } : undefined;
}

function gapsIn({ attributes, children }: XmlElement): number {
  let count = attributes.filter(({ value }) => value === GAP).length;
  for (const node of children) count += typeof node === 'string' ? Number(node === GAP) : gapsIn(node);
  return count;
}

/** A new tree each time. */
export function fill({ template, values }: Filling): XmlElement {
  return filled(template, { values, next: 0 });
}

function filled(template: XmlElement, from: { values: string[]; next: number }): XmlElement {
  const attributes = template.attributes.slice();
  for (let index = 0; index < attributes.length; index++) {
    const { ns, name, value: given, prefix } = attributes[index] as XmlAttribute;
    const value = given === GAP ? (from.values[from.next++] as string) : given;
    attributes[index] = prefix === undefined ? { ns, name, value } : { ns, name, value, prefix };
  }
  const children = template.children.slice();
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as XmlElement | string;
    if (typeof node !== 'string') children[index] = filled(node, from);
    else if (node === GAP) children[index] = from.values[from.next++] as string;
  }
  const { ns, name, prefix, namespaces } = template;
  return { ns, name, prefix, namespaces: namespaces && { ...namespaces }, attributes, children };
}
