import type { Place } from '../../protocol/security/xml-encryption.js';
import { FUNCTIONAL_ALIAS_NS } from '../../protocol/xml/alias-pidf.js';
import { MCPTT_INFO_NS } from '../../protocol/xml/mcptt-info.js';
import { MCPTT_PRESENCE_NS, PIDF_NS } from '../../protocol/xml/pidf.js';
import { RESOURCE_LISTS_NS } from '../../protocol/xml/resource-lists.js';
import { CONFERENCE_INFO_NS } from '../bodies.js';
import { LOCATION_INFO_NS } from '../priority.js';

/** F.1.3 item 1, as far as 4.8 calls their content sensitive. */
const INFO_ELEMENTS =
  /^(mcptt-(access-token|request-uri|calling-user-id|called-party-id|calling-group-id|client-id)|(emergency|alert|imminentperil)-ind|associated-group-id|originated-by|(called-)?functional-alias-URI|non-acknowledged-user|partner-mcptt-id)$/;
/** F.3.3. */
const LOCATION_ELEMENTS =
  /^(CurrentServingEcgi|NeighbouringEcgi|MbmsSaId|MbsfnArea|longitude|latitude|altitude|(horizontal|vertical)accuracy)$/;

/** Attributes that hold an MCPTT ID, a group ID or an alias wherever 4.8 lists their document. */
const IDENTITIES = [
  `${PIDF_NS} presence/@entity`,
  `${MCPTT_PRESENCE_NS} affiliation/@group`,
  `${FUNCTIONAL_ALIAS_NS} functionalAlias/@functionalAliasID`,
  `${RESOURCE_LISTS_NS} entry/@uri`,
  `${CONFERENCE_INFO_NS} user/@entity`,
];
/** Attributes that 4.8 covers only in some requests, or only for some of the values that they can have. */
const OTHER_ATTRIBUTES = [
  `${PIDF_NS} tuple/@id`,
  `${MCPTT_PRESENCE_NS} affiliation/@client`,
  `${FUNCTIONAL_ALIAS_NS} functionalAlias/@user`,
  `${CONFERENCE_INFO_NS} conference-info/@entity`,
  `${CONFERENCE_INFO_NS} endpoint/@entity`,
];

/** Such as "mcptt-request-uri" or "entry/@uri". */
export function placeName({ element, attribute }: Place): string {
  return attribute ? `${element.name}/@${attribute}` : element.name;
}

/** Whether 4.8 asks for a place to be encrypted `always`, or `depending` on the request and the value. */
export function sensitivityOf(place: Place): 'always' | 'depending' | undefined {
  const { ns, name } = place.element;
  if (place.attribute) {
    const qualified = `${ns} ${placeName(place)}`;
    return IDENTITIES.includes(qualified) ? 'always' : OTHER_ATTRIBUTES.includes(qualified) ? 'depending' : undefined;
  }
  const names = ns === MCPTT_INFO_NS ? INFO_ELEMENTS : ns === LOCATION_INFO_NS ? LOCATION_ELEMENTS : undefined;
  return names?.test(name) ? 'always' : undefined;
}
