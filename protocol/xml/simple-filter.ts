import { attribute, child, childrenOf, element, expectRoot, textOf, type XmlElement } from './element.js';
import { MCPTT_PRESENCE_NS, PIDF_NS } from './pidf.js';

export const SIMPLE_FILTER_TYPE = 'application/simple-filter+xml';
export const SIMPLE_FILTER_NS = 'urn:ietf:params:xml:ns:simple-filter';

export interface Filter {
  id: string;
  uri?: string;
  domain?: string;
  /** The expressions of the <include> elements. */
  includes: string[];
}

/** RFC 4661, as far as TS 24.379 9.3.2.2 uses it. */
export interface SimpleFilter {
  /** The namespace of each prefix that the expressions use. */
  bindings: Record<string, string>;
  filters: Filter[];
}

function buildFilter({ id, uri, domain, includes }: Filter): XmlElement {
  const content = includes.map((expression) => element(SIMPLE_FILTER_NS, 'include', {}, [expression]));
  return element(SIMPLE_FILTER_NS, 'filter', { id, uri, domain }, [element(SIMPLE_FILTER_NS, 'what', {}, content)]);
}

export function buildSimpleFilter({ bindings, filters }: SimpleFilter): XmlElement {
  const root = element(SIMPLE_FILTER_NS, 'filter-set', {}, filters.map(buildFilter));
  const bound = Object.entries(bindings).map(([prefix, urn]) =>
    element(SIMPLE_FILTER_NS, 'ns-binding', { prefix, urn }),
  );
  if (bound.length > 0) root.children.unshift(element(SIMPLE_FILTER_NS, 'ns-bindings', {}, bound));
  return root;
}

function readFilter(filter: XmlElement): Filter {
  return {
    id: attribute(filter, 'id') ?? '',
    uri: attribute(filter, 'uri'),
    domain: attribute(filter, 'domain'),
    includes: childrenOf(child(filter, SIMPLE_FILTER_NS, 'what'), SIMPLE_FILTER_NS, 'include').map((each) =>
      textOf(each),
    ),
  };
}

export function readSimpleFilter(root: XmlElement): SimpleFilter {
  expectRoot(root, SIMPLE_FILTER_NS, 'filter-set');
  const bound = childrenOf(child(root, SIMPLE_FILTER_NS, 'ns-bindings'), SIMPLE_FILTER_NS, 'ns-binding');
  return {
    bindings: Object.fromEntries(bound.map((each) => [attribute(each, 'prefix') ?? '', attribute(each, 'urn') ?? ''])),
    filters: childrenOf(root, SIMPLE_FILTER_NS, 'filter').map(readFilter),
  };
}

/** The per-client filter for an MCPTT client ID, or the per-user filter for an MCPTT ID. */
export function buildTupleFilter(tupleId: string): XmlElement {
  return buildSimpleFilter({
    bindings: { pidf: PIDF_NS, mcpttPI10: MCPTT_PRESENCE_NS },
    filters: [{ id: '1', includes: [`//pidf:presence/pidf:tuple[@id="${tupleId}"]`] }],
  });
}

const TUPLE_SELECTOR = /^\/\/?([^\s/:]+):presence\/([^\s/:]+):tuple\[\s*@id\s*=\s*(?:"([^"]*)"|'([^']*)')\s*\]$/;

/** The tuple id that a per-client or per-user filter selects, whatever prefix it binds to the pidf namespace. */
export function readTupleFilter(root: XmlElement): string | undefined {
  const { bindings, filters } = readSimpleFilter(root);
  for (const expression of filters.flatMap((filter) => filter.includes)) {
    const match = TUPLE_SELECTOR.exec(expression);
    if (!match) continue;
    const [, presencePrefix = '', tuplePrefix = '', doubleQuoted, singleQuoted] = match;
    if (bindings[presencePrefix] === PIDF_NS && bindings[tuplePrefix] === PIDF_NS) return doubleQuoted ?? singleQuoted;
  }
  return undefined;
}
