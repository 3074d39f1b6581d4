/** An XML protection key (TS 24.379 4.8): a CSK between client and server, or an SPK between servers. */
export interface Xpk {
  /** 32 bits, of which the first four tell the purpose. */
  id: number;
  /** 128 bits. */
  key: Buffer;
  /** The MIKEY RAND that goes into the keys for floor control (TS 33.180 9.4.6). */
  rand: Buffer;
}

/** Why protected content cannot be accepted. The message is one line and holds no key. */
export class ProtectionError extends Error {
  override name = 'ProtectionError';

  constructor(
    readonly fault: 'incomplete signature' | 'reference' | 'signature' | 'incomplete encryption' | 'element' | 'URI',
    message: string,
  ) {
    super(message);
  }
}

export function keyName(id: number, encoding: 'base64' | 'base64url' = 'base64'): string {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(id);
  return bytes.toString(encoding);
}

/** The keys that protected content may be under. It need not name one (F.1.3 note 2, F.6.3 note 4). */
export function keysNamed(name: string | undefined, keys: readonly Xpk[]): readonly Xpk[] {
  if (name === undefined) return keys;
  const bytes = Buffer.from(name, 'base64');
  return bytes.length === 4 ? keys.filter(({ id }) => id === bytes.readUInt32BE()) : [];
}

/** Reads ID:KEY or ID:KEY:RAND, with 8, 32 and 32 hexadecimal digits. A RAND that is left out is all zeros. */
export function parseXpk(text: string): Xpk | undefined {
  const [, id, key, rand = '0'.repeat(32)] = /^([\da-f]{8}):([\da-f]{32})(?::([\da-f]{32}))?$/i.exec(text) ?? [];
  if (!id || !key) return undefined;
  return { id: Number.parseInt(id, 16), key: Buffer.from(key, 'hex'), rand: Buffer.from(rand, 'hex') };
}

export function formatXpk({ id, key, rand }: Xpk): string {
  return `${id.toString(16).padStart(8, '0')}:${key.toString('hex')}:${rand.toString('hex')}`;
}

/** The purpose tags of TS 33.180 annex G. */
const PURPOSES = { GMK: 0, CSK: 2, SPK: 3 };

export function generateXpk(purpose: keyof typeof PURPOSES, bytes: (length: number) => Buffer): Xpk {
  return { id: PURPOSES[purpose] * 2 ** 28 + (bytes(4).readUInt32BE() >>> 4), key: bytes(16), rand: bytes(16) };
}
