import { element, type XmlElement } from './element.js';

export const AFFILIATION_COMMAND_TYPE = 'application/vnd.3gpp.mcptt-affiliation-command+xml';
export const AFFILIATION_COMMAND_NS = 'urn:3gpp:ns:affiliationCommand:1.0';

/** TS 24.379 annex F.4. */
export function buildAffiliationCommand(command: 'affiliate' | 'de-affiliate', groupIds: string[]): XmlElement {
  const groups = groupIds.map((id) => element(AFFILIATION_COMMAND_NS, 'group', {}, [id]));
  return element(AFFILIATION_COMMAND_NS, 'command-list', {}, [element(AFFILIATION_COMMAND_NS, command, {}, groups)]);
}
