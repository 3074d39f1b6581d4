import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  childElements,
  cloneElement,
  element,
  parseXml,
  serializeXml,
  type XmlElement,
} from '../../protocol/xml/element.js';
import { OfficialSchemas } from '../../steps/checks/official-schemas.js';
import { faultsIn } from '../../steps/checks/structure/faults.js';
import { structureFor } from '../../steps/recorded/documents.js';
import { VALID_BODIES } from '../support/bodies.js';
import { SHARED, validateWithXmllint } from './schemas.js';

const SAMPLES = join(SHARED, 'samples');
const BODY = /<((?:\w+:)?(?:mcpttinfo|presence|poc-settings|resource-lists))[\s>][^]*?<\/\1>/g;
const files = readdirSync(SAMPLES, { recursive: true, encoding: 'utf8' }).filter((file) =>
  /\.(xml|sip|txt)$/.test(file),
);
const samples = [...new Set(files.flatMap((file) => readFileSync(join(SAMPLES, file), 'utf8').match(BODY) ?? []))];
const schemas = new OfficialSchemas(join(SHARED, 'spec/xsd'));

/** Whether xmllint, our description and --schemas find a document valid. */
function verdictsOn(text: string) {
  const root = parseXml(text);
  const faults = faultsIn(root, structureFor(text, root)!).filter(({ kind }) => kind !== 'text');
  const validation = schemas.validate(Buffer.from(text), root);
  const bySchemas = 'errors' in validation ? validation.errors.length === 0 : validation.obstacle;
  return { xmllint: validateWithXmllint(text).length === 0, ours: faults.length === 0, bySchemas };
}

function disagreementsOn(texts: string[]) {
  const judged = texts.map((text) => ({ text, ...verdictsOn(text) }));
  return {
    invalid: judged.filter(({ xmllint }) => !xmllint).length,
    disagreements: judged.filter(({ xmllint, ours, bySchemas }) => ours !== xmllint || bySchemas !== xmllint),
  };
}

it('agrees with xmllint on the bodies in the samples', () => {
  expect(samples.length).toBeGreaterThan(20);
  expect(disagreementsOn(samples)).toEqual({ invalid: 1, disagreements: [] });
});

type Mutation = (node: XmlElement, parent: XmlElement, choice: number) => void;
const VALUES = ['', 'yes', '1', '-1', '1.5', '16777216', '2030-02-30T00:00:00Z', 'Encrypted'];
const insert = (parent: XmlElement, node: XmlElement, choice: number) =>
  void parent.children.splice(choice % (parent.children.length + 1), 0, node);
const remove: Mutation = (node, parent) => void parent.children.splice(parent.children.indexOf(node), 1);

const MUTATIONS: Mutation[] = [
  remove,
  (node, parent, choice) => void [remove(node, parent, choice), insert(parent, node, choice)],
  (node, parent) => void parent.children.splice(parent.children.indexOf(node), 0, cloneElement(node)),
  (node) => void (node.name += 'x'),
  (node, _parent, choice) => void (node.children = [VALUES[choice % VALUES.length]!]),
  (_node, parent, choice) => insert(parent, element('urn:example', 'e:extension'), choice),
  (_node, parent, choice) => void parent.attributes.splice(choice % (parent.attributes.length || 1), 1),
  (node, _parent, choice) => void node.attributes.splice(choice % (node.attributes.length || 1), 1),
  (node, _parent, choice) => node.attributes.forEach((each) => (each.value = VALUES[choice % VALUES.length]!)),
  (node) => void node.attributes.push({ ns: '', name: 'unknown', value: '1' }),
];

const pairsIn = (parent: XmlElement): [XmlElement, XmlElement][] =>
  childElements(parent).flatMap((node) => [[node, parent], ...pairsIn(node)]);

function mutantsOf(texts: string[], count: number) {
  const choices = fc.noBias(fc.tuple(fc.constantFrom(...texts), fc.constantFrom(...MUTATIONS), fc.nat(), fc.nat()));
  const mutants = fc.sample(choices, { seed: 24379, numRuns: count }).map(([text, mutate, place, choice]) => {
    const root = parseXml(text);
    const pairs = pairsIn(root);
    mutate(...pairs[place % pairs.length]!, choice);
    return serializeXml(root);
  });
  return [...new Set(mutants)];
}

it.for([
  ['the samples', samples] as const,
  ...Object.entries(VALID_BODIES).map(([name, text]) => [name, [text]] as const),
])('agrees with xmllint on mutations of %s', ([, texts]) => {
  const mutants = mutantsOf([...texts], texts.length > 1 ? 200 : 80);
  const { invalid, disagreements } = disagreementsOn(mutants);
  expect(disagreements).toEqual([]);
  expect(Math.min(invalid, mutants.length - invalid)).toBeGreaterThan(5);
});
