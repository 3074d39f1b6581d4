import { join } from 'node:path';
import type { Amendment } from '../../harness/change-requests/amendment.js';
import { type ChangeRequest, readChangeRequest } from '../../harness/change-requests/folder.js';
import { EDITIONS, EDITIONS_FOLDER } from '../../harness/package-info.js';
import type { RunInfo } from '../../harness/results/model.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { headerKey } from '../../protocol/sip/headers.js';
import { isOfKind } from '../../reference-server/changes/edits.js';
import { rejectionKey } from '../../reference-server/rejection.js';
import { WARNING_TEXTS } from '../../reference-server/warnings.js';
import { confirmClauses } from './clauses.js';
import { type Placed, Reading } from './departures.js';
import { proceduresOf } from './modules.js';

export interface ChangeOptions {
  /** The edition of TS 24.379. By default `rel-18`. */
  edition?: string;
  /** Change requests to apply to it: folders, or the names of those that come with the package. */
  cr?: string[];
}

export interface LoadedChanges {
  /** Without the edition. */
  requests: ChangeRequest[];
  /** For the server, the edition's first. */
  departures: Placed[];
  /** For the suite. */
  amendments: Amendment[];
  /** For the results. */
  record: Pick<RunInfo, 'edition' | 'changeRequests'>;
}

/** Reads an edition and change requests. Throws a UsageError for a fault in one, or a conflict between two. */
export async function loadChanges({ edition = EDITIONS[0], cr = [] }: ChangeOptions): Promise<LoadedChanges> {
  if (!EDITIONS.includes(edition)) throw new UsageError(`the edition ${edition} is not one of ${EDITIONS.join(', ')}`);
  const base = edition === EDITIONS[0] ? [] : [readChangeRequest(join(EDITIONS_FOLDER, edition))];
  const requests = cr.map(readChangeRequest);
  const twice = requests.find(({ folder }, at) =>
    [...base, ...requests.slice(0, at)].some((each) => each.folder === folder),
  );
  if (twice) throw new UsageError(`the change request ${twice.name} is given twice`);

  const departures: Placed[] = [];
  const amendments: Amendment[] = [];
  for (const layer of [base, requests]) {
    const earlier = [...departures];
    for (const request of layer) {
      confirmClauses(request);
      const own = [...(await proceduresOf(request)), ...new Reading(request, earlier).departures()];
      confirmNoConflict(own, departures.slice(earlier.length));
      departures.push(...own);
      amendments.push({ ...request, rewordings: rewordingsOf(own, earlier), isEdition: layer === base });
    }
  }
  const changeRequests = requests.map(({ name, title, sha256 }) => ({ name, title, sha256 }));
  return { requests, departures, amendments, record: { edition, ...(cr.length > 0 && { changeRequests }) } };
}

/** The flags that ask for the same again. */
export function changeFlags({ edition = EDITIONS[0], cr = [] }: ChangeOptions): string[] {
  return [...(edition === EDITIONS[0] ? [] : ['--edition', edition]), ...cr.flatMap((folder) => ['--cr', folder])];
}

function confirmNoConflict(own: Placed[], others: Placed[]): void {
  own.forEach((one, index) => {
    const other = own.slice(0, index).find(({ id }) => id === one.id) ?? others.find((each) => overlap(one, each));
    const subject = 'step' in one ? rejectionKey(one.step) : one.id;
    if (other) throw new UsageError(`${one.place}: conflict with ${other.place}: both change ${subject}`);
  });
}

function overlap(one: Placed, other: Placed): boolean {
  if ('step' in one && 'step' in other) return rejectionKey(one.step) === rejectionKey(other.step);
  if (one.kind !== 'message' || other.kind !== 'message') return one.id === other.id;
  const [a, b] = [one.edit, other.edit];
  const fieldOf = ({ part, name }: typeof a): string => (part === 'element' ? `<${name}>` : headerKey(name));
  const areAdditions = a.part === 'added header' && b.part === 'added header' && one.id !== other.id;
  const isSameMessage = a.clause === b.clause && (isOfKind(a.message, b.message) || isOfKind(b.message, a.message));
  return isSameMessage && fieldOf(a) === fieldOf(b) && !areAdditions;
}

function rewordingsOf(own: Placed[], earlier: Placed[]): Amendment['rewordings'] {
  const texts = new Map<string, string>(Object.entries(WARNING_TEXTS));
  for (const each of earlier) if (each.kind === 'warning') texts.set(each.code, each.text);
  return own.flatMap((each) => {
    if (each.kind !== 'warning' || !texts.has(each.code)) return [];
    const code = each.code.slice(0, 3);
    return { from: `${code} ${texts.get(each.code)}`, to: `${code} ${each.text}` };
  });
}
