import { attribute, child, childrenOf, element, expectRoot, parseBoolean, textOf, type XmlElement } from './element.js';

export const PIDF_TYPE = 'application/pidf+xml';
export const PIDF_NS = 'urn:ietf:params:xml:ns:pidf';
export const MCPTT_PRESENCE_NS = 'urn:3gpp:ns:mcpttPresInfo:1.0';

/** Per-user information names the `group`, per-group information the `client`. */
export interface Affiliation {
  group?: string;
  client?: string;
  /** 'affiliating', 'affiliated' or 'deaffiliating'; another value is read as it stands. */
  status?: string;
  /** An xs:dateTime. */
  expires?: string;
}

export interface PidfTuple {
  /** The MCPTT client ID in per-user information, otherwise the MCPTT ID. */
  id: string;
  affiliations: Affiliation[];
  functionalAliases?: { functionalAliasID?: string; expires?: string }[];
}

/** Per-user or per-group affiliation information, or a group's dynamic data (TS 24.379 9.3.1.2). */
export interface Pidf {
  entity: string;
  tuples: PidfTuple[];
  pId?: string;
  groupStatus?: { value: string; modifiedBy?: string };
  additionalData?: { groupBroadcastAlias?: string; groupRegroupAlias?: string; groupCallOngoing?: boolean };
}

function extension(name: string, attributes: Record<string, string | undefined>, text?: string): XmlElement {
  return element(MCPTT_PRESENCE_NS, `mcpttPI10:${name}`, attributes, [text]);
}

function buildTuple({ id, affiliations, functionalAliases = [] }: PidfTuple): XmlElement {
  const content = [
    ...affiliations.map(({ group, client, status, expires }) =>
      extension('affiliation', { group, client, status, expires }),
    ),
    ...functionalAliases.map(({ functionalAliasID, expires }) =>
      extension('functionalAlias', { functionalAliasID, expires }),
    ),
  ];
  return element(PIDF_NS, 'tuple', { id }, [element(PIDF_NS, 'status', {}, content)]);
}

export function buildPidf({ entity, tuples, pId, groupStatus, additionalData }: Pidf): XmlElement {
  const root = element(PIDF_NS, 'presence', { entity }, tuples.map(buildTuple));
  root.namespaces = { '': PIDF_NS, mcpttPI10: MCPTT_PRESENCE_NS };
  if (pId !== undefined) root.children.push(extension('p-id', {}, pId));
  if (groupStatus) {
    root.children.push(extension('groupStatus', { ModifiedBy: groupStatus.modifiedBy }, groupStatus.value));
  }
  if (additionalData) {
    const groupCallOngoing = additionalData.groupCallOngoing?.toString();
    root.children.push(extension('additionalData', { ...additionalData, groupCallOngoing }));
  }
  return root;
}

export function attributesOf<Name extends string>(owner: XmlElement, names: Name[]): Partial<Record<Name, string>> {
  const values: Partial<Record<Name, string>> = {};
  for (const name of names) {
    const value = attribute(owner, name);
    if (value !== undefined) values[name] = value.trim();
  }
  return values;
}

function readTuple(source: XmlElement): PidfTuple {
  const status = child(source, PIDF_NS, 'status');
  const affiliations = childrenOf(status, MCPTT_PRESENCE_NS, 'affiliation');
  const aliases = childrenOf(status, MCPTT_PRESENCE_NS, 'functionalAlias');
  const tuple: PidfTuple = {
    id: attribute(source, 'id')?.trim() ?? '',
    affiliations: affiliations.map((each) => attributesOf(each, ['group', 'client', 'status', 'expires'])),
  };
  if (aliases.length > 0) {
    tuple.functionalAliases = aliases.map((each) => attributesOf(each, ['functionalAliasID', 'expires']));
  }
  return tuple;
}

/** A missing "entity" or "id" attribute reads as ''. */
export function readPidf(root: XmlElement): Pidf {
  expectRoot(root, PIDF_NS, 'presence');
  const groupStatus = child(root, MCPTT_PRESENCE_NS, 'groupStatus');
  const additionalData = child(root, MCPTT_PRESENCE_NS, 'additionalData');
  return {
    entity: attribute(root, 'entity')?.trim() ?? '',
    tuples: childrenOf(root, PIDF_NS, 'tuple').map(readTuple),
    pId: textOf(child(root, MCPTT_PRESENCE_NS, 'p-id')),
    groupStatus: groupStatus && { value: textOf(groupStatus), modifiedBy: attribute(groupStatus, 'ModifiedBy') },
    additionalData: additionalData && {
      ...attributesOf(additionalData, ['groupBroadcastAlias', 'groupRegroupAlias']),
      groupCallOngoing: parseBoolean(attribute(additionalData, 'groupCallOngoing')?.trim()),
    },
  };
}
