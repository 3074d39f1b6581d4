import type { Pools } from '../../simulators/traffic/activities.js';
import type { User } from '../../simulators/user-actor.js';
import { Identities } from '../setup/identities.js';
import type { Target } from '../target/schema.js';
import { membersIn, type Profile } from './profile.js';

/** Users who stay with one worker: a group, or two who are in none and can call each other. */
export interface Unit {
  index: number;
  kind: 'prearranged' | 'chat' | undefined;
  /** From 0 to 1: its place among the groups of its entry in the profile. */
  place: number;
  firstUser: number;
  size: number;
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export function unitsOf({ users, groups }: Profile): Unit[] {
  const units: Unit[] = [];
  let firstUser = 0;
  const add = (kind: Unit['kind'], size: number, place = 0): void => {
    units.push({ index: units.length, kind, place, firstUser, size });
    firstUser += size;
  };
  for (const { count, size, kind } of groups)
    for (let made = 0; made < count; made++) add(kind, size, (made + 0.5) / count);
  while (firstUser < users) add(undefined, users - firstUser <= 3 ? users - firstUser : 2);
  return units;
}

export const isInShard = (unit: Unit, { index, count }: Shard): boolean => unit.index % count === index - 1;

export const workerOf = (unit: Unit, shard: Shard, workers: number): number =>
  Math.floor(unit.index / shard.count) % workers;

export const groupName = ({ index }: Unit): string => `group${index + 1}`;
export const aliasName = ({ index }: Unit): string => `alias${index + 1}`;
export const userNames = ({ firstUser, size }: Unit): string[] =>
  Array.from({ length: size }, (_none, offset) => `user${firstUser + offset + 1}`);

/**
 * Groups of each size are spread evenly in their pools, so that every stretch of a run has the same blend. Users of one
 * group are far apart, so that a large group's call does not make a long run of busy ones.
 */
export function poolsOf<G, U>(
  profile: Profile,
  units: Unit[],
  groupOf: (unit: Unit) => G,
  userOf: (unit: Unit, offset: number) => U,
): Pools<G, U> {
  const spread = units.toSorted((a, b) => a.place - b.place);
  const groups = (isWanted: (unit: Unit) => boolean): G[] => spread.filter(isWanted).map(groupOf);
  const users = (isWanted: (unit: Unit) => boolean): U[] => {
    const all: U[] = [];
    let left = units.filter(isWanted);
    for (let offset = 0; left.length > 0; offset++) {
      for (const unit of left) all.push(userOf(unit, offset));
      left = left.filter(({ size }) => size > offset + 1);
    }
    return all;
  };
  const hasLooseUsers = profile.users - membersIn(profile.groups) >= 2;
  return {
    groups: groups(({ kind }) => kind !== undefined),
    prearranged: groups(({ kind }) => kind === 'prearranged'),
    chat: groups(({ kind }) => kind === 'chat'),
    roomy: groups(({ kind, size }) => kind === 'prearranged' && size >= 3),
    users: users(() => true),
    members: users(({ kind }) => kind !== undefined),
    callers: users(({ kind }) => !hasLooseUsers || kind === undefined),
  };
}

/** Among so many, two hashed `{number}` values would be equal, so here they count up. */
export class LoadIdentities extends Identities {
  private readonly isNumbered: boolean;

  constructor(
    private readonly given: Target['identities'],
    private readonly key: string,
  ) {
    super(given, 'server', key);
    this.isNumbered = JSON.stringify(given).includes('{number}');
  }

  override user(name: string): User & { privateId: string } {
    return this.isNumbered ? this.numbered(name, 0).user(name) : super.user(name);
  }

  override group(name: string): string {
    return this.isNumbered ? this.numbered(name, 1).group(name) : super.group(name);
  }

  override alias(name: string): string {
    return this.isNumbered ? this.numbered(name, 2).alias(name, false) : super.alias(name, false);
  }

  private numbered(name: string, kind: number): Identities {
    const number = (Number.parseInt(this.unique, 36) + 3 * Number(/\d+/.exec(name)?.[0]) + kind) % 1e10;
    const patterns = JSON.stringify(this.given).replaceAll('{number}', String(number).padStart(10, '0'));
    return new Identities(JSON.parse(patterns) as Target['identities'], 'server', this.key);
  }
}

/** Identities that the target has been given beforehand are the same in every run. */
export function identityKeyOf({ provisioning }: Target, hasAliases: boolean, nonce: string): string {
  const { groups, profiles, serviceConfiguration } = provisioning;
  const isStatic = groups === 'static' || profiles === 'static' || (hasAliases && serviceConfiguration === 'static');
  return isStatic ? 'load' : `load ${nonce}`;
}
