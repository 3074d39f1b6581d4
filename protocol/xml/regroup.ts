import {
  child,
  childrenOf,
  cloneElement,
  element,
  expectRoot,
  isElement,
  textOf,
  type XmlElement,
  XmlError,
} from './element.js';

export const REGROUP_TYPE = 'application/vnd.3gpp.mcptt-regroup+xml';
export const REGROUP_NS = 'urn:3gpp:ns:preconfiguredRegroup:1.0';

/** TS 24.379 annex F.7. A list that is empty has no element. */
export interface Regroup {
  /** "create" or "remove". */
  action: string;
  /** The temporary group identity. */
  uri: string;
  preconfiguredGroup?: string;
  groups?: string[];
  users?: string[];
}

const LISTS = { groups: ['groups-for-regroup', 'group'], users: ['users-for-regroup', 'user'] } as const;
type List = keyof typeof LISTS;

function node(name: string, ...children: (XmlElement | string | undefined)[]): XmlElement {
  return element(REGROUP_NS, name, {}, children);
}

function buildList(list: List, ids: readonly string[] = []): XmlElement | undefined {
  const [name, item] = LISTS[list];
  return ids.length === 0
    ? undefined
    : element(
        REGROUP_NS,
        name,
        {},
        ids.map((id) => node(item, id)),
      );
}

/** The schema asks for <preconfig-group-id> even where it is empty, and has <mcptt-regroup-uri> inside its namesake. */
export function buildRegroup({ action, uri, preconfiguredGroup, groups, users }: Regroup): XmlElement {
  const parameters = node(
    'mcpttregroup-Params',
    node('preconfig-group-id', preconfiguredGroup ? node('preconfigured-group', preconfiguredGroup) : undefined),
    node('mcptt-regroup-uri', node('mcptt-regroup-uri', uri)),
    buildList('groups', groups),
    buildList('users', users),
    node('regroup-action', action),
  );
  return node('mcpttregroup', parameters);
}

function parametersOf(root: XmlElement): XmlElement {
  expectRoot(root, REGROUP_NS, 'mcpttregroup');
  const parameters = child(root, REGROUP_NS, 'mcpttregroup-Params');
  if (!parameters) throw new XmlError('the regroup body has no <mcpttregroup-Params>');
  return parameters;
}

/** The procedures name the two identities without the schema's wrappers, so those may be missing. */
export function readRegroup(root: XmlElement): Regroup & Record<List, string[]> {
  const parameters = parametersOf(root);
  const wrapped = (wrapper: string, name: string): string | undefined =>
    textOf(child(child(parameters, REGROUP_NS, wrapper), REGROUP_NS, name) ?? child(parameters, REGROUP_NS, name));
  const listed = (list: List): string[] =>
    childrenOf(child(parameters, REGROUP_NS, LISTS[list][0]), REGROUP_NS, LISTS[list][1]).map((item) => textOf(item));
  return {
    action: textOf(child(parameters, REGROUP_NS, 'regroup-action')) ?? '',
    uri: wrapped('mcptt-regroup-uri', 'mcptt-regroup-uri') ?? '',
    preconfiguredGroup: wrapped('preconfig-group-id', 'preconfigured-group') || undefined,
    groups: listed('groups'),
    users: listed('users'),
  };
}

/** A copy in which the given lists are replaced. All else stays, extensions too. */
export function withRegroupLists(root: XmlElement, lists: Partial<Record<List, readonly string[]>>): XmlElement {
  const copy = cloneElement(root);
  const parameters = parametersOf(copy);
  for (const list of ['users', 'groups'] as const) {
    if (!lists[list]) continue;
    const others = parameters.children.filter((each) => !isElement(each, REGROUP_NS, LISTS[list][0]));
    const next = others.findIndex((each) =>
      [LISTS.users[0], 'regroup-action'].some((name) => isElement(each, REGROUP_NS, name)),
    );
    const built = buildList(list, lists[list]);
    parameters.children = built ? others.toSpliced(next < 0 ? others.length : next, 0, built) : others;
  }
  return copy;
}
