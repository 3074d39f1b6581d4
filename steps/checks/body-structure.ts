import { type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { remembering } from '../../protocol/remembering.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { parseXml, type XmlElement, XmlError } from '../../protocol/xml/element.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { bodyName, XML_KINDS } from '../fields/bodies.js';
import type { Finding } from '../tables/rows.js';
import { POC_SETTINGS } from './7.4.1-poc-settings.js';
import { PIDF } from './9.3.1-pidf.js';
import { SIMPLE_FILTER } from './9.3.2-simple-filter.js';
import { MCPTT_INFO } from './F.1-mcptt-info.js';
import { LOCATION_INFO } from './F.3-location-info.js';
import { AFFILIATION_COMMAND } from './F.4-affiliation-command.js';
import { REGROUP } from './F.7-regroup.js';
import { CONFERENCE_INFO } from './rfc4575-conference-info.js';
import { RESOURCE_LISTS } from './rfc4826-resource-lists.js';
import { type Fault, faultsIn } from './structure/faults.js';
import type { Structure } from './structure/shape.js';

export const STRUCTURES = [
  MCPTT_INFO,
  PIDF,
  POC_SETTINGS,
  SIMPLE_FILTER,
  LOCATION_INFO,
  AFFILIATION_COMMAND,
  REGROUP,
  RESOURCE_LISTS,
  CONFERENCE_INFO,
];

const MAX_FAULTS = 20;
const judged = remembering<Finding[]>(500);

export function structureOf({ type }: BodyPart): Structure | undefined {
  const name = bodyName(mediaTypeOf(type));
  return STRUCTURES.find(({ body }) => body === name);
}

/** White space between a part's header and its XML declaration is common, and no fault of the document's. */
export function documentIn({ content }: BodyPart): Buffer {
  return content.subarray(/^[ \t\r\n]*/.exec(content.toString('latin1', 0, 1000))?.[0].length);
}

/** One finding that passes, or one for each fault. */
export function checkStructure(document: Buffer, structure: Structure): Finding[] {
  return judged(`${structure.body} ${document.toString('latin1')}`, () => judge(document, structure));
}

/**
 * What a run says of the bodies of a message. Only in a scenario of the body's own clause is its structure the
 * purpose; elsewhere a fault is an advisory, or one misplaced element would fail every scenario.
 */
export function checkBodies(message: SipMessage, clause: string): Finding[] {
  return message.bodies.flatMap((part) => {
    const structure = structureOf(part);
    const findings = structure ? checkStructure(documentIn(part), structure) : [];
    if (structure?.requirement === clause) return findings;
    return findings
      .filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory')
      .map((finding): Finding => ({ ...finding, outcome: 'advisory' }));
  });
}

function judge(document: Buffer, structure: Structure): Finding[] {
  const { body, requirement } = structure;
  const kind = XML_KINDS[body];
  const finding = (outcome: Finding['outcome'], expected: string, actual: string, path = ''): Finding => ({
    requirement,
    step: null,
    level: outcome === 'advisory' ? 'should' : 'shall',
    outcome,
    expected,
    actual,
    field: body + path,
  });
  const malformation = wellFormednessError(document);
  if (malformation) return [finding('fail', `${body} to be well-formed XML`, malformation)];
  const whole = `${body} to have the structure of ${requirement}`;
  let root: XmlElement;
  try {
    root = parseXml(document);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return [finding('not-observable', whole, `a document that cannot be read: ${error.message}`)];
  }
  if (root.name !== kind?.root || root.ns !== kind.ns) {
    const actual = `<${root.name}> in ${root.ns || 'no namespace'}`;
    return [finding('fail', `the root <${kind?.root}> in ${kind?.ns}`, actual)];
  }
  const isFatal = (fault: Fault): boolean => fault.kind === 'invalid' && structure.level === 'shall';
  const faults = faultsIn(root, structure).sort((a, b) => Number(isFatal(b)) - Number(isFatal(a)));
  const findings = faults
    .slice(0, MAX_FAULTS)
    .map((fault) => finding(isFatal(fault) ? 'fail' : 'advisory', fault.expected, fault.actual, fault.path));
  return faults.some(isFatal) ? findings : [finding('pass', whole, 'no fault that decides a verdict'), ...findings];
}
