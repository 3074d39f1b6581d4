import { type BodyPart, mediaTypeOf } from '../protocol/mime/body.js';
import type { SipMessage } from '../protocol/sip/message.js';
import { childElements, parseXml, serializeXml, type XmlElement, XmlError } from '../protocol/xml/element.js';
import { type Chooser, STRANGER } from './mutant.js';

const FLIPS = new Map(
  [
    ['true', 'false'],
    ['affiliated', 'deaffiliated'],
    ['affiliating', 'deaffiliating'],
    ['activated', 'deactivated'],
    ['activating', 'deactivating'],
    ['connected', 'disconnected'],
    ['automatic', 'manual'],
  ].flatMap(([one = '', other = '']) => [[one, other] as const, [other, one] as const]),
);
const ANOTHER_CLIENT = 'urn:uuid:00000000-0000-4000-8000-000000000000';
/** These only say of which type their parent's value is. */
const WRAPPERS = /^mcptt(URI|String|Boolean)$/;

/** Commits the chosen faults in the bodies of a message. */
export function commitBodyFaults(message: SipMessage, choose: Chooser): void {
  const { bodies } = message;
  const kept = bodies.flatMap((part) => {
    const name = nameOf(part);
    if (choose(name, 'dropped', part.type)) return [];
    let isChanged = false;
    const noting: Chooser = (...fault) => choose(...fault) && (isChanged = true);
    const edit = name === 'sdp' ? editSdp : /\+xml$/.test(mediaTypeOf(part.type)) ? editXml : undefined;
    const content = edit?.(part.content, name, noting);
    return [content && isChanged ? { ...part, content: Buffer.from(content()) } : part];
  });
  if (kept.length !== bodies.length || kept.some((part, index) => part !== bodies[index])) message.setBodies(kept);
}

/** As features name it. */
function nameOf({ type }: BodyPart): string {
  return mediaTypeOf(type).replace(/^application\/(vnd\.3gpp\.(mcptt-(?!info))?)?|\+xml$/g, '') || 'untyped';
}

function editSdp(content: Buffer, name: string, choose: Chooser): () => string {
  let section = name;
  const lines = content.toString().split('\r\n');
  const kept = lines.filter((line) => {
    if (line.startsWith('m=')) section = `${name}/${/^m=(\w+)/.exec(line)?.[1]?.replace('application', 'control')}`;
    const kind = /^(a=[^:]+|\w=)/.exec(line)?.[0];
    return !kind || !choose(`${section}/${kind}`, 'dropped', line);
  });
  return () => kept.join('\r\n');
}

function editXml(content: Buffer, name: string, choose: Chooser): (() => string) | undefined {
  try {
    const root = parseXml(content);
    editElement(root, name, choose);
    return () => serializeXml(root);
  } catch (error) {
    // The server passes on some bodies that it has not read.
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

function editElement(node: XmlElement, path: string, choose: Chooser): void {
  node.attributes = node.attributes.map((each) => ({
    ...each,
    value: editValue(each.value, `${path}/@${each.name}`, choose),
  }));
  node.children = node.children.flatMap((child): XmlElement['children'] => {
    if (typeof child === 'string') return [editValue(child, path, choose)];
    const isWrapper = WRAPPERS.test(child.name);
    const at = isWrapper ? path : `${path}/${child.name}`;
    if (!isWrapper && choose(at, 'dropped', summaryOf(child))) return [];
    editElement(child, at, choose);
    return [child];
  });
}

function editValue(text: string, path: string, choose: Chooser): string {
  const value = text.trim();
  const flipped = FLIPS.get(value);
  if (flipped) return choose(path, 'flipped', value) ? flipped : text;
  const another = /^(sips?|tel|pres):/.test(value) ? STRANGER : /^urn:uuid:/.test(value) && ANOTHER_CLIENT;
  return another && choose(path, 'identity', value) ? another : text;
}

function summaryOf(node: XmlElement): string {
  const parts = childElements(node).map((child) => (WRAPPERS.test(child.name) ? summaryOf(child) : `<${child.name}>`));
  const text = node.children.filter((child) => typeof child === 'string').join('');
  return [text.trim(), ...parts].join('') || node.attributes.map(({ name, value }) => `${name}="${value}"`).join(' ');
}
