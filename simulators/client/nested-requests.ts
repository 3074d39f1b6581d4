import { bodyPart, type BodyPart } from '../../protocol/mime/body.js';
import { documentIn, withDocument } from '../../protocol/security/bodies.js';
import type { SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { MessageNotes } from '../../protocol/sip/notes.js';
import { contentIdIn, requestFromUri, uriFromRequest } from '../../protocol/sip/refer.js';
import { childElements, serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { depart, type Departure, departuresOf } from '../protection/departures.js';

/** What a REFER's URIs cannot carry while a scenario changes them. */
const drafts = new MessageNotes<{ departures: Departure[]; sdp?: BodyPart }>();

/** RFC 5366 and 10.1.2.2.2.1 step 3: a list whose entries each hold the INVITE that the REFER asks for. */
export function listOfRequests(requests: SipRequest[]): BodyPart {
  return bodyPart(RESOURCE_LISTS_TYPE, serializeXml(buildResourceLists({ entries: requests.map(uriFromRequest) })));
}

/** Notes the offer that a scenario starts from if it wants one in the nested requests. */
export function offerInNested(refer: SipMessage, sdp: BodyPart | undefined): void {
  drafts.set(refer, { departures: [], sdp });
}

export function nestedOffer(refer: SipMessage): BodyPart | undefined {
  return drafts.get(refer)?.sdp;
}

export function nestedRequests(refer: SipMessage): SipRequest[] {
  const requests: SipRequest[] = [];
  changeNested(refer.clone(), (request) => void requests.push(request));
  return requests;
}

/** Changes the request in each entry of the list, or else the one in Refer-To. */
export function changeNested(refer: SipMessage, change: (request: SipRequest) => void): void {
  const draft = drafts.get(refer) ?? { departures: [] };
  const { departures } = draft;
  const changed = (uri: string): string => {
    const request = requestFromUri(uri);
    for (const departure of departures.toReversed()) depart(request, departure);
    change(request);
    draft.departures = [...departuresOf(request)];
    return uriFromRequest(request);
  };
  const list = refer.bodyOfType(RESOURCE_LISTS_TYPE);
  const root = list && documentIn(list);
  const target = refer.addresses('refer-to')[0]?.uri;
  if (root) {
    for (const uri of urisIn(root)) uri.value = changed(uri.value);
    refer.setBodies(refer.bodies.map((part) => (part === list ? withDocument(list, root) : part)));
  } else if (target?.startsWith('sip')) refer.set('Refer-To', `<${changed(target)}>`);
}

/**
 * Call it once the REFER is sealed. Where the list has become a part of a multipart, the Content-ID moves to that part,
 * or Refer-To follows the one that the signature has given it.
 */
export function pointAtList(refer: SipMessage, contentId: string): void {
  const list = refer.bodyOfType(RESOURCE_LISTS_TYPE);
  if (!list || refer.bodies.length === 1 || refer.get('content-id') !== `<${contentId}>`) return;
  refer.remove('Content-ID');
  const given = contentIdIn(list.headers);
  const labelled: BodyPart = { ...list, headers: [['Content-ID', `<${contentId}>`]] };
  if (!given) refer.setBodies(refer.bodies.map((part) => (part === list ? labelled : part)));
  else if (refer.get('refer-to') === `<cid:${contentId}>`) refer.set('Refer-To', `<cid:${given}>`);
}

function urisIn(node: XmlElement): XmlElement['attributes'] {
  return node.name === 'entry'
    ? node.attributes.filter(({ name }) => name === 'uri')
    : childElements(node).flatMap(urisIn);
}
