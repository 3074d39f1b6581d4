import { createHash } from 'node:crypto';
import {
  closeSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { z } from 'zod';
import { type Topology, TOPOLOGIES } from './model.js';
import { UsageError } from './usage-error.js';

const PLAIN_ID = /^[A-Za-z\d][A-Za-z\d.-]*(\/[a-z\d.-]+)*$/;
const MAX_STEM = 140;

/** A file name for a result, without an extension. An id that is not plain gets a hash, so no two share a name. */
export function fileStem({ id, topology }: { id: string; topology: Topology }): string {
  if (PLAIN_ID.test(id) && id.length <= MAX_STEM) return `${id.replaceAll('/', '_')}@${topology}`;
  const readable = id.replace(/[^A-Za-z\d.-]+/g, '_').replace(/^[.-]+/, '');
  return `${readable.slice(0, MAX_STEM)}+${createHash('sha256').update(id).digest('hex').slice(0, 12)}@${topology}`;
}

/** Makes a folder for a file per result, and removes those of an earlier run, but for the `stems` to be written. */
export function prepareFolder(path: string, extension: string, stems: string[]): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new UsageError(`${path} is a symbolic link; results are written only inside the output folder`);
  }
  mkdirSync(path, { recursive: true });
  const kept = new Set(stems.map((stem) => stem + extension));
  for (const name of readdirSync(path)) {
    if (kept.has(name)) continue;
    if (TOPOLOGIES.some((topology) => name.endsWith(`@${topology}${extension}`))) unlinkSync(join(path, name));
  }
}

export function removeFile(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) unlinkSync(path);
}

export function replaceFile(path: string, content: string | Buffer): void {
  replaceInPieces(path, (write) => write(typeof content === 'string' ? Buffer.from(content) : content));
}

/** Never writes through a link. A plain file is overwritten, as freeing its blocks can take milliseconds a file. */
export function replaceInPieces(path: string, produce: (write: (piece: Buffer) => void) => void): void {
  const old = lstatSync(path, { throwIfNoEntry: false });
  const isPlain = old?.isFile() === true && old.nlink === 1;
  if (old && !isPlain) unlinkSync(path);
  const file = openSync(path, isPlain ? 'r+' : 'wx');
  try {
    let length = 0;
    produce((piece) => {
      writeFileSync(file, piece);
      length += piece.length;
    });
    if (isPlain && old.size > length) ftruncateSync(file, length);
  } finally {
    closeSync(file);
  }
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
    throw new SyntaxError('it is neither UTF-8 nor UTF-16');
  }
}

/** `kind` completes "FILE is not …". */
export function parseJson<T>(bytes: Buffer, schema: z.ZodType<T>, path: string, kind: string): T {
  const refuse = (cause: string): UsageError =>
    new UsageError(`${path} is not ${kind}: ${cause.replace(/[\p{Cc}\s]+/gu, ' ')}`);
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes));
  } catch (error) {
    throw refuse(error instanceof Error ? error.message : String(error));
  }
  const issue = schema.safeParse(json).error?.issues[0];
  if (issue) throw refuse(issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message);
  // The schemas change nothing, and the original keeps the order of its keys.
  return json as T;
}
