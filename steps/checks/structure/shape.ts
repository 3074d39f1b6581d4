/** The words in which the structure of a body is described. */

export interface ValueType {
  /** Such as "a boolean". */
  name: string;
  accepts(text: string): boolean;
}

export interface Place {
  /** An element's name, FOREIGN or ANY. */
  name: string;
  shape?: Shape;
  least: number;
  most: number;
  /** Elements come in the order of their ranks. */
  rank: number;
}

export interface Shape {
  /** The type of its text. Without one it has no text. */
  value?: ValueType;
  places: Place[];
  /** Whether it has the elements of one place only. */
  isChoice?: boolean;
  /** By name. A name that ends in "!" is required. */
  attributes?: Record<string, ValueType>;
  /** Which further attributes it may have: any, or those of another namespace. */
  open?: typeof ANY | typeof FOREIGN;
  /** Its faults are advisories, because the text or a later version allows another form. */
  isDisputed?: boolean;
  /** Nothing in it is judged. */
  isOpaque?: boolean;
  /** The child in which the text, though not the schema, wants its value unless that is encrypted. */
  wrapper?: string;
}

export interface Structure {
  /** The short name of the body, as tables write it. */
  body: string;
  requirement: string;
  /** `should` where validity is only recommended. */
  level: 'shall' | 'should';
  root: Shape;
  /** The elements that are judged wherever extensions may stand, by namespace and name. */
  extensions?: Record<string, Record<string, Shape>>;
}

/** An element of another namespace than its parent's. */
export const FOREIGN = 'foreign';
export const ANY = 'any';

type Members = Record<string, Shape | null>;

/** A name may end in ?, *, + or {3,15}. Members come in order, but those in brackets in any order. */
export function sequence(...groups: (Members | [Members])[]): Shape {
  const places: Place[] = [];
  for (const group of groups) {
    const shared = Array.isArray(group) ? places.length : undefined;
    for (const [key, shape] of Object.entries(Array.isArray(group) ? group[0] : group)) {
      const [, name = key, sign = '', least, most] = /^([\w-]+)([?*+]|\{(\d+),(\d+)\})?$/.exec(key) ?? [];
      places.push({
        name,
        shape: shape ?? undefined,
        least: Number(least ?? (sign === '' || sign === '+')),
        most: Number(most ?? (sign === '*' || sign === '+' ? Infinity : 1)),
        rank: shared ?? places.length,
      });
    }
  }
  return { places };
}

export const choice = (members: Members): Shape => ({ ...sequence(members), isChoice: true });
export const holding = (value: ValueType): Shape => ({ value, places: [] });
export const disputed = (shape: Shape): Shape => ({ ...shape, isDisputed: true });
export const each = (names: string, shape: Shape): Record<string, Shape> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, shape]));

export const EMPTY: Shape = { places: [] };
export const OPAQUE: Shape = { places: [], isOpaque: true };
export const FOREIGN_ELEMENTS = { [`${FOREIGN}*`]: null };
export const ANY_ELEMENTS = { [`${ANY}*`]: null };
export const ANY_EXT = { 'anyExt?': sequence(ANY_ELEMENTS) };

/** As most types of TS 24.379 are: other namespaces and <anyExt> may follow, and it may have any attribute. */
export const extensible = (members: Members): Shape => ({ ...sequence(members, FOREIGN_ELEMENTS, ANY_EXT), open: ANY });
/** As most types of the RFCs are. */
export const openToForeign = (members: Members): Shape => ({ ...sequence(members, FOREIGN_ELEMENTS), open: FOREIGN });
