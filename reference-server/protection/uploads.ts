import { MikeyError } from '../../protocol/security/mikey/errors.js';
import type { KeyMaterial } from '../../protocol/security/mikey/key-material.js';
import { openKey, type OpenedKey } from '../../protocol/security/mikey/key-transport.js';

export interface KeyManagement {
  material: KeyMaterial;
  /** The identity that clients encrypt their CSKs to (TS 33.180 5.4). */
  mdsi: string;
  /** In milliseconds. With it, an uploaded CSK is replaced once, so long after the upload (7.3.7). */
  cskLifetime?: number;
}

/** TS 33.180 9.2.1.3: the CSK in an I_MESSAGE, unless that is not good. */
export function openUpload(iMessage: Buffer, kms: KeyManagement | undefined): OpenedKey | undefined {
  try {
    const opened = kms && openKey(iMessage, { to: kms.mdsi, material: kms.material });
    return opened?.purpose === 'CSK' ? opened : undefined;
  } catch (error) {
    if (error instanceof MikeyError) return undefined;
    throw error;
  }
}
