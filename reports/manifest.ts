import { createHash, createPrivateKey, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { decodeText, readInput, replaceFile } from '../harness/results/files.js';
import type { RunInfo } from '../harness/results/model.js';
import { UsageError } from '../harness/results/usage-error.js';

export const MANIFEST_FILE = 'manifest.json';
export const SIGNATURE_FILE = 'manifest.sig';

const digests = z.array(z.object({ file: z.string(), sha256: z.string().regex(/^[\da-f]{64}$/, 'not a SHA-256') }));
export const manifestSchema = z.looseObject({ formatVersion: z.literal(1), files: digests, features: digests });

/** The hash that each kind of key signs with. EdDSA has its own. */
const HASHES: Record<string, string | null> = { rsa: 'sha256', ec: 'sha256', ed25519: null, ed448: null };

/** The signature is over the manifest's bytes and stands in a file of its own, so OpenSSL can check it too. */
export function writeManifest(
  dir: string,
  files: { file: string; sha256?: string }[],
  run: RunInfo,
  key?: KeyObject,
): void {
  const manifest = {
    formatVersion: 1,
    tool: run.tool,
    target: run.target.name,
    finished: run.finished,
    files: files.map(({ file, sha256 = sha256Of(join(dir, file)) }) => ({ file, sha256 })),
    features: run.features,
  };
  const bytes = Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`);
  replaceFile(join(dir, MANIFEST_FILE), bytes);
  if (key) replaceFile(join(dir, SIGNATURE_FILE), sign(hashFor(key), bytes, key));
}

export function isSignedBy(key: KeyObject, manifest: Buffer, signature: Buffer): boolean {
  return verify(hashFor(key), manifest, key, signature);
}

function hashFor(key: KeyObject): string | null | undefined {
  return HASHES[key.asymmetricKeyType ?? ''];
}

export function readSigningKey(path: string): KeyObject {
  return readKey(path, createPrivateKey, 'a PEM private key without a passphrase');
}

export function readPublicKey(path: string): KeyObject {
  return readKey(path, createPublicKey, 'a PEM public key or certificate');
}

function readKey(
  path: string,
  create: (input: { key: string; passphrase: string }) => KeyObject,
  kind: string,
): KeyObject {
  const bytes = readInput(path);
  let key: KeyObject;
  try {
    // The empty passphrase keeps OpenSSL from asking for one.
    key = create({
      key: decodeText(bytes)
        .replace(/\s*[\r\n]\s*/g, '\n')
        .trim(),
      passphrase: '',
    });
  } catch {
    throw new UsageError(`${path} is not ${kind}`);
  }
  if (hashFor(key) === undefined) throw new UsageError(`${path} is not an Ed25519, Ed448, EC or RSA key`);
  return key;
}

const piece = Buffer.allocUnsafe(1024 * 1024);

export function sha256Of(path: string): string {
  const hash = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    for (let length; (length = readSync(file, piece)) > 0;) hash.update(piece.subarray(0, length));
  } finally {
    closeSync(file);
  }
  return hash.digest('hex');
}
