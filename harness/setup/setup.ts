import type { Sharing } from '../../simulators/ims-core/registrar.js';
import type { Fault } from '../../simulators/xcap/document-server.js';
import type { GatewaySide } from './gateway.js';
import type { RegroupSetup } from './regroups.js';

/** A document's elements and values as a feature's table gives them, placeholders and all. */
export type Cells = Record<string, string>;

export interface UserSetup {
  /** How far the preamble takes the user. */
  state: 'unregistered' | 'registered' | 'authorised';
  answerMode: 'automatic' | 'manual';
  /** For a further client of a user: the name of the first. */
  owner?: string;
  /** A user of the partner system has an identity and nothing else. */
  isPartners?: boolean;
  /** It makes a CSK of its own even where there is a pre-shared one. */
  uploadsCsk?: boolean;
  profile: Cells;
}

export interface MemberSetup {
  isAffiliated: boolean;
  entry: Cells;
}

export interface GroupSetup {
  kind: 'prearranged' | 'chat' | 'adhoc';
  /** `absent` has no group document; `foreign` is in a domain for which the server knows no controlling function. */
  existence: 'present' | 'absent' | 'foreign' | 'partner';
  /** Only of a temporary group. */
  constituents?: string[];
  members: Record<string, MemberSetup>;
  /** Elements of the document, and actions of its rule for the members. */
  document: Cells;
  /** Further rules, each for the users or constituent groups that it names. */
  rules: { users: string[]; actions: Cells }[];
  gmsFault?: Fault;
  /** It is the identity of a regroup on a preconfigured group, which has no document. */
  regroup?: RegroupSetup;
  /** What the caller of an ad hoc group gives in place of its members. */
  criteria?: string;
}

export interface AliasSetup {
  /** In the `participating` topology the peer owns all. */
  owner: 'server' | 'partner' | 'nobody';
  /** Those who may activate it. */
  users: string[];
  /** Elements of its entry in the service configuration, and in those users' profiles. */
  cells: Cells;
}

/** What a scenario's Given steps declare. It is plain data, and nothing reaches the target until the first other step. */
export class Setup {
  readonly users = new Map<string, UserSetup>();
  readonly groups = new Map<string, GroupSetup>();
  readonly aliases = new Map<string, AliasSetup>();
  readonly serviceConfiguration: Cells = {};
  gatewaySide: GatewaySide = 'participating';
  /** What the simulated core supports. */
  readonly sharing = new Set<Sharing>(['resource', 'priority']);

  /** Declares the user on first mention. */
  user(name: string): UserSetup {
    const user = this.users.get(name) ?? { state: 'authorised', answerMode: 'automatic', profile: {} };
    this.users.set(name, user);
    return user;
  }

  addGroup(name: string, kind: GroupSetup['kind'], existence: GroupSetup['existence'] = 'present'): GroupSetup {
    if (this.groups.has(name) || this.aliases.has(name)) throw new Error(`the group "${name}" is declared twice`);
    const group: GroupSetup = { kind, existence, members: {}, document: {}, rules: [] };
    this.groups.set(name, group);
    return group;
  }

  group(name: string): GroupSetup {
    const group = this.groups.get(name);
    if (!group) throw new Error(`no Given step has declared a group "${name}"`);
    return group;
  }

  addAlias(name: string, alias: AliasSetup): void {
    if (this.groups.has(name) || this.aliases.has(name)) throw new Error(`the name "${name}" is declared twice`);
    for (const user of alias.users) this.user(user);
    this.aliases.set(name, alias);
  }

  alias(name: string): AliasSetup {
    const alias = this.aliases.get(name);
    if (!alias) throw new Error(`no Given step has declared a functional alias "${name}"`);
    return alias;
  }

  addMembers(groupName: string, names: string[], isAffiliated: boolean): void {
    for (const name of names) {
      this.user(name);
      this.group(groupName).members[name] = { isAffiliated, entry: {} };
    }
  }

  member(groupName: string, name: string): MemberSetup {
    const member = this.group(groupName).members[name];
    if (!member) throw new Error(`${name} is not a member of "${groupName}"`);
    return member;
  }

  /** What the target must be told, without what the preamble and the simulators do by themselves. */
  configuration(): unknown {
    const users = [...this.users].map(([name, { owner, isPartners, profile }]) => [name, owner, isPartners, profile]);
    const groups = [...this.groups].map(([name, { kind, existence, members, document, rules }]) => {
      const entries = Object.entries(members).map(([member, { entry }]) => [member, entry]);
      return [name, kind, existence, entries, document, rules];
    });
    return [users, groups, ...this.aliases];
  }

  /** The users that the harness plays. */
  get played(): string[] {
    return [...this.users].filter(([, { isPartners }]) => !isPartners).map(([name]) => name);
  }

  /** The groups that the preamble affiliates a user to. */
  affiliationsOf(name: string): string[] {
    return [...this.groups]
      .filter(([, { existence, members }]) => existence !== 'partner' && members[name]?.isAffiliated)
      .map(([groupName]) => groupName);
  }
}
