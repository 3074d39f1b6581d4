import { attribute, childElements, XML_NS, type XmlElement } from '../../../protocol/xml/element.js';
import { ANY, FOREIGN, type Place, type Shape, type Structure, type ValueType } from './shape.js';

export interface Fault {
  /** From the root, such as "/tuple/@id". */
  path: string;
  expected: string;
  actual: string;
  /** `tolerated`: the schema refuses it, but a recipient ignores it or the text disputes it. `text`: a validator accepts it. */
  kind: 'invalid' | 'tolerated' | 'text';
}

const SCHEMA_INSTANCE_NS = 'http://www.w3.org/2001/XMLSchema-instance';
const LONGEST_VALUE = 80;

export function faultsIn(root: XmlElement, { root: shape, extensions = {} }: Structure): Fault[] {
  const walk = new Walk(extensions);
  walk.element(root, shape, '', false);
  return walk.faults;
}

type Report = (path: string, expected: string, actual: string, kind?: Fault['kind']) => void;

class Walk {
  readonly faults: Fault[] = [];

  constructor(private readonly extensions: NonNullable<Structure['extensions']>) {}

  element(node: XmlElement, shape: Shape, path: string, isInDispute: boolean): void {
    if (shape.isOpaque) return;
    const isDisputed = isInDispute || shape.isDisputed === true;
    const report: Report = (at, expected, actual, kind = isDisputed ? 'tolerated' : 'invalid') =>
      void this.faults.push({ path: at, expected, actual, kind });
    checkAttributes(node, shape, path, report);
    checkText(node, shape, path, report);
    for (const [child, place] of placeChildren(node, shape, path, report)) {
      if (place.shape) this.element(child, place.shape, `${path}/${child.name}`, isDisputed);
      else this.extension(child, path, isDisputed);
    }
    if (shape.wrapper) checkWrapper(node, shape.wrapper, path, report);
  }

  private extension(node: XmlElement, parentPath: string, isDisputed: boolean): void {
    const known = Object.hasOwn(this.extensions, node.ns) ? this.extensions[node.ns] : undefined;
    const shape = known && Object.hasOwn(known, node.name) ? known[node.name] : undefined;
    const path = `${parentPath}/${node.name}`;
    if (shape) this.element(node, shape, path, isDisputed);
    else for (const child of childElements(node)) this.extension(child, path, isDisputed);
  }
}

function checkAttributes(node: XmlElement, { attributes = {}, open }: Shape, path: string, report: Report): void {
  const declared = new Map(Object.entries(attributes).map(([key, type]) => [key.replace('!', ''), type]));
  for (const { ns, name, value } of node.attributes) {
    const type = ns === '' ? declared.get(name) : ns === XML_NS ? declared.get(`xml:${name}`) : undefined;
    const isFree = open === ANY || ns === SCHEMA_INSTANCE_NS || (open === FOREIGN && ns !== '' && ns !== node.ns);
    if (type) checkValue(value, type, `${path}/@${name}`, `${name} of <${node.name}>`, report);
    else if (!isFree) report(`${path}/@${name}`, `only known attributes on <${node.name}>`, name, 'tolerated');
  }
  for (const key of Object.keys(attributes)) {
    const name = key.replace('!', '');
    if (name !== key && attribute(node, name) === undefined)
      report(`${path}/@${name}`, `<${node.name}> to have the attribute ${name}`, 'absent');
  }
}

function checkText(node: XmlElement, shape: Shape, path: string, report: Report): void {
  const text = node.children.filter((child) => typeof child === 'string').join('');
  if (shape.value) checkValue(text, shape.value, path, `<${node.name}>`, report);
  else if (/[^ \t\r\n]/.test(text)) {
    const expected = shape.wrapper ? `its value inside <${shape.wrapper}>` : 'no text of its own';
    // The text may be an access token.
    report(path, `<${node.name}> to have ${expected}`, `text directly in <${node.name}>`);
  }
}

function checkValue(value: string, type: ValueType, path: string, what: string, report: Report): void {
  if (type.accepts(value)) return;
  const shown = JSON.stringify(value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value);
  report(path, `${what} to be ${type.name}`, shown, type.accepts(value.trim()) ? 'tolerated' : undefined);
}

/** Finds each child its place, and reports those that are unknown, out of order, too many or missing. */
function placeChildren(node: XmlElement, shape: Shape, path: string, report: Report): [XmlElement, Place][] {
  const placed: [XmlElement, Place][] = [];
  const counts = new Map<Place, number>();
  const hasRoom = (place: Place): boolean => (counts.get(place) ?? 0) < place.most;
  let furthest: { name: string; place: Place } | undefined;
  for (const child of childElements(node)) {
    const at = `${path}/${child.name}`;
    const fitting = shape.places.filter((place) => fits(child, place, node.ns));
    const place = fitting.find(hasRoom) ?? fitting[0];
    if (!place) {
      const where = child.ns === node.ns ? '' : ` in ${child.ns || 'no namespace'}`;
      report(at, `only known elements in <${node.name}>`, `<${child.name}>${where}`, 'tolerated');
      continue;
    }
    if (furthest && shape.isChoice && place !== furthest.place)
      report(at, `one kind of element in <${node.name}>`, `<${furthest.name}> and <${child.name}>`);
    else if (!hasRoom(place))
      report(at, `at most ${place.most} <${child.name}> in <${node.name}>`, String((counts.get(place) ?? 0) + 1));
    else if (furthest && place.rank < furthest.place.rank)
      report(
        at,
        `<${child.name}> before <${furthest.name}>`,
        'after it',
        isLetPass(place, furthest.place) ? 'text' : undefined,
      );
    if (!furthest || place.rank > furthest.place.rank) furthest = { name: child.name, place };
    counts.set(place, (counts.get(place) ?? 0) + 1);
    placed.push([child, place]);
  }
  for (const place of shape.isChoice ? [] : shape.places) {
    const count = counts.get(place) ?? 0;
    if (count >= place.least) continue;
    const expected = `${place.least > 1 ? `at least ${place.least} ` : ''}<${place.name}> in <${node.name}>`;
    report(path, expected, count === 0 ? 'absent' : String(count));
  }
  return placed;
}

/** libxml2, which many implementers validate with, lets extensions stand among optional repeated elements just before them. */
function isLetPass(place: Place, earlier: Place): boolean {
  return earlier.name === FOREIGN && place.least === 0 && place.most === Infinity && place.rank + 1 === earlier.rank;
}

function fits(child: XmlElement, { name, shape }: Place, ns: string): boolean {
  if (shape) return child.ns === ns && child.name === name;
  return name === ANY || (child.ns !== ns && child.ns !== '');
}

/** F.1.3 2. */
function checkWrapper(node: XmlElement, wrapper: string, path: string, report: Report): void {
  const [child] = childElements(node);
  const type = attribute(node, 'type');
  if (type === 'Encrypted' || child?.ns !== node.ns) return;
  if (type === undefined) report(`${path}/@type`, `<${node.name}> to have type="Normal"`, 'absent', 'text');
  if (child.name !== wrapper)
    report(path, `<${node.name}> to have its value inside <${wrapper}>`, `<${child.name}>`, 'text');
}
