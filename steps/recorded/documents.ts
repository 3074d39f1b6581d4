import { parseXml, type XmlElement, XmlError } from '../../protocol/xml/element.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { checkStructure, STRUCTURES } from '../checks/body-structure.js';
import type { OfficialSchemas } from '../checks/official-schemas.js';
import type { Structure } from '../checks/structure/shape.js';
import { XML_KINDS } from '../fields/bodies.js';
import type { Finding } from '../tables/rows.js';

const MAX_ERRORS = 10;

/** The root of a well-formed document that we can read. */
export function rootOf(document: Buffer): XmlElement | undefined {
  try {
    return wellFormednessError(document) ? undefined : parseXml(document);
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

/** The body that a document on its own is, by its namespace or else by the name of its root. */
export function structureFor(text: string, root: XmlElement | undefined): Structure | undefined {
  const name = root?.name ?? /<(?![?!])(?:[\w.-]+:)?([\w.-]+)/.exec(text.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1];
  return STRUCTURES.find(({ body }) => {
    const kind = XML_KINDS[body];
    if (!kind) return false;
    // The other roots have names that other services use in their own namespaces.
    return root?.ns === kind.ns || (name === kind.root && (body === 'mcptt-info' || (!root && text.includes(kind.ns))));
  });
}

/** By our description, if there is one, and by the user's schemas, if there are any. */
export function checkDocument(document: Buffer, structure?: Structure, schemas?: OfficialSchemas): Finding[] {
  const findings = structure ? checkStructure(document, structure) : [];
  const root = schemas && rootOf(document);
  if (!root) return findings;
  const finding = (outcome: Finding['outcome'], actual: string): Finding => ({
    requirement: structure?.requirement ?? 'XML Schema',
    step: null,
    level: outcome === 'advisory' ? 'should' : 'shall',
    outcome,
    expected: `<${root.name}> to be valid by the given schemas`,
    actual,
    field: structure?.body ?? root.name,
  });
  const validation = schemas.validate(document, root);
  if ('obstacle' in validation) return [...findings, finding('not-observable', `not judged: ${validation.obstacle}`)];
  if (validation.errors.length === 0) return [...findings, finding('pass', 'valid')];
  // What the text tolerates stays tolerated, whichever check finds it.
  const outcomes = findings.map(({ outcome }) => outcome);
  const isTolerated = structure?.level === 'should' || (outcomes.includes('advisory') && !outcomes.includes('fail'));
  const errors = validation.errors.slice(0, MAX_ERRORS);
  return [...findings, ...errors.map((error) => finding(isTolerated ? 'advisory' : 'fail', error))];
}
