import { child, childElements, childrenOf, element, parseBoolean, textOf, type XmlElement } from './element.js';
import { attributesOf, PIDF_NS, readPidf } from './pidf.js';
import { buildSimpleFilter } from './simple-filter.js';

export const FUNCTIONAL_ALIAS_NS = 'urn:3gpp:ns:mcpttPresInfoFA:1.0';

export interface FunctionalAlias {
  functionalAliasID?: string;
  /** Only in per-alias information. */
  user?: string;
  /** 'activating', 'activated', 'deactivating' or 'take-over-possible'; another value is read as it stands. */
  status?: string;
  /** An xs:dateTime. */
  expires?: string;
}

export interface AliasTuple {
  /** The MCPTT client ID in per-user information, otherwise the MCPTT ID. */
  id: string;
  aliases: FunctionalAlias[];
  takeOver?: boolean;
}

/** Per-user or per-functional alias information (TS 24.379 9A.3.1.2). */
export interface AliasPidf {
  entity: string;
  tuples: AliasTuple[];
  pIdFa?: string;
}

function extension(name: string, attributes: Record<string, string | undefined>, text?: string): XmlElement {
  return element(FUNCTIONAL_ALIAS_NS, `mcpttPIFA10:${name}`, attributes, [text]);
}

function buildTuple({ id, aliases, takeOver }: AliasTuple): XmlElement {
  const content = aliases.map(({ functionalAliasID, user, status, expires }) =>
    extension('functionalAlias', { functionalAliasID, user, status, expires }),
  );
  if (takeOver !== undefined) content.push(extension('take-over', {}, String(takeOver)));
  return element(PIDF_NS, 'tuple', { id }, [element(PIDF_NS, 'status', {}, content)]);
}

export function buildAliasPidf({ entity, tuples, pIdFa }: AliasPidf): XmlElement {
  const root = element(PIDF_NS, 'presence', { entity }, tuples.map(buildTuple));
  root.namespaces = { '': PIDF_NS, mcpttPIFA10: FUNCTIONAL_ALIAS_NS };
  if (pIdFa !== undefined) root.children.push(extension('p-id-fa', {}, pIdFa));
  return root;
}

function readTuple(source: XmlElement): AliasTuple {
  const status = child(source, PIDF_NS, 'status');
  return {
    id: attributesOf(source, ['id']).id ?? '',
    aliases: childrenOf(status, FUNCTIONAL_ALIAS_NS, 'functionalAlias').map((each) =>
      attributesOf(each, ['functionalAliasID', 'user', 'status', 'expires']),
    ),
    takeOver: parseBoolean(textOf(child(status, FUNCTIONAL_ALIAS_NS, 'take-over'))),
  };
}

export function readAliasPidf(root: XmlElement): AliasPidf {
  return {
    entity: readPidf(root).entity,
    tuples: childrenOf(root, PIDF_NS, 'tuple').map(readTuple),
    pIdFa: textOf(child(root, FUNCTIONAL_ALIAS_NS, 'p-id-fa')),
  };
}

/** Whether a pidf document is about functional aliases rather than affiliations. */
export function isAliasPidf(node: XmlElement): boolean {
  return node.ns === FUNCTIONAL_ALIAS_NS || childElements(node).some(isAliasPidf);
}

/** 9A.3.2.2: the per-user filter for an MCPTT ID, or the per-functional alias filter for an alias. */
export function buildAliasFilter(tupleId: string): XmlElement {
  return buildSimpleFilter({
    bindings: { pidf: PIDF_NS, mcpttPIFA10: FUNCTIONAL_ALIAS_NS },
    filters: [{ id: '1', includes: [`//pidf:presence/pidf:tuple[@id="${tupleId}"]`] }],
  });
}
