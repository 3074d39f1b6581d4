import { isUtf8 } from 'node:buffer';
import { createHash, randomBytes } from 'node:crypto';
import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { z } from 'zod';
import { messageOf } from '../verdict.js';
import type { Topology } from './model.js';
import { UsageError } from './usage-error.js';

const PLAIN_ID = /^[A-Za-z\d][A-Za-z\d.-]*(\/[a-z\d.-]+)*$/;
const MAX_STEM = 140;

/** A file name for a result, without an extension. An id that is not plain gets a hash, so no two share a name. */
export function fileStem({ id, topology }: { id: string; topology: Topology }): string {
  if (PLAIN_ID.test(id) && id.length <= MAX_STEM) return `${id.replaceAll('/', '_')}@${topology}`;
  const readable = id.replace(/[^A-Za-z\d.-]+/g, '_').replace(/^[.-]+/, '');
  return `${readable.slice(0, MAX_STEM)}+${createHash('sha256').update(id).digest('hex').slice(0, 12)}@${topology}`;
}

/**
 * Makes a folder within the output folder, and removes what an earlier run wrote there and this one will not.
 * `earlier` and `kept` are paths within `dir`. A file that no record lists is the user's, whatever its name.
 */
export function prepareFolder(dir: string, folder: string, earlier: string[], kept: string[]): void {
  const path = join(dir, folder);
  refuseLink(path);
  mkdirSync(path, { recursive: true });
  const stale = new Set(earlier);
  for (const file of kept) stale.delete(file);
  for (const name of readdirSync(path)) if (stale.has(`${folder}/${name}`)) unlinkSync(join(path, name));
}

export function refuseLink(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new UsageError(`${path} is a symbolic link; results are written only inside the output folder`);
}

/** The values of a key in a JSON file that an earlier run wrote, if it is there. It may be large, or damaged. */
export function recordedIn(file: string, key: string): string[] {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  const values = readFileSync(file, 'utf8').matchAll(new RegExp(`"${key}": ?"([^"\\n]*)"`, 'g'));
  return Array.from(values, ([, value = '']) => value);
}

export function removeFile(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) unlinkSync(path);
}

export function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  replaceInPieces(path, (write) => write(typeof content === 'string' ? Buffer.from(content) : content), mode);
}

const UNFINISHED = `.${randomBytes(4).toString('hex')}.part`;

/** A reader finds the old file or all of the new one. A link is replaced, and never written through. */
export function replaceInPieces(
  path: string,
  produce: (write: (piece: Uint8Array) => void) => void,
  mode?: number,
): void {
  const unfinished = path + UNFINISHED;
  const file = openSync(unfinished, 'wx', mode);
  try {
    try {
      produce((piece) => writeFileSync(file, piece));
    } finally {
      closeSync(file);
    }
    renameSync(unfinished, path);
  } catch (error) {
    removeFile(unfinished);
    throw error;
  }
}

/** Replaces a file that the user has named, and so may reach through a link or be a device such as a terminal. */
export function saveAs(path: string, content: string, mode?: number): void {
  withFiles(`cannot write ${path}`, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) writeFileSync(path, content);
    else replaceFile(old ? realpathSync(path) : path, content, mode ?? old?.mode);
  });
}

/** Turns a refusal by the file system into a UsageError that starts with `what`. */
export function withFiles<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && 'errno' in error && typeof error.errno === 'number')) throw error;
    throw new UsageError(`${what}: ${getSystemErrorMap().get(error.errno)?.[1] ?? error.message}`);
  }
}

export function readInput(path: string): Buffer {
  return withFiles(`cannot read ${path}`, () => readFileSync(path));
}

/** Reads UTF-8, or the UTF-16 that a Windows shell writes, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0;
  try {
    return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    const line =
      bytes
        .toString('latin1')
        .split(/\r\n?|\n/)
        .findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
    throw new SyntaxError(`${line > 0 ? `line ${line}` : 'it'} is neither UTF-8 nor UTF-16; save the file as UTF-8`);
  }
}

/** A text file as people save it, with each line ending in LF. */
export function readText(path: string, bytes = readInput(path)): string {
  try {
    return decodeText(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw error instanceof SyntaxError ? new UsageError(`cannot read ${path}: ${error.message}`) : error;
  }
}

/** JSON.parse gives an offset, or else the ten characters on either side. */
function withLine(cause: string, text: string): string {
  const [, position, cut, excerpt] = / at position (\d+)|, (\.{3})?"(.*)"\.* is not valid JSON$/s.exec(cause) ?? [];
  const offset = excerpt === undefined ? Number(position) : cut ? text.indexOf(excerpt) + 10 : 0;
  return Number.isNaN(offset) ? cause : `line ${text.slice(0, offset).split('\n').length}: ${cause}`;
}

/** `kind` completes "FILE is not …". */
export function parseJson<T>(bytes: Buffer, schema: z.ZodType<T>, path: string, kind: string): T {
  const refuse = (cause: string): UsageError =>
    new UsageError(`${path} is not ${kind}: ${cause.replace(/[\p{Cc}\s]+/gu, ' ')}`);
  let text = '';
  let json: unknown;
  try {
    json = JSON.parse((text = decodeText(bytes)));
  } catch (error) {
    throw refuse(withLine(messageOf(error), text));
  }
  const issue = schema.safeParse(json).error?.issues[0];
  if (issue) throw refuse(issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message);
  // The schemas change nothing, and the original keeps the order of its keys.
  return json as T;
}
