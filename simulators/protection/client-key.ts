import { bodyPart, type BodyPart } from '../../protocol/mime/body.js';
import type { Environment } from '../../protocol/net/network.js';
import { MikeyError } from '../../protocol/security/mikey/errors.js';
import type { KeyMaterial } from '../../protocol/security/mikey/key-material.js';
import { MIKEY_TYPE, openKey, sealKey } from '../../protocol/security/mikey/key-transport.js';
import { generateXpk, type Xpk } from '../../protocol/security/xpk.js';
import { shortLived } from '../../protocol/short-lived.js';

export const UPLOAD_DEPARTURES = [
  'valid',
  'absent',
  'changed',
  'truncated',
  'new',
  'for another server',
  'from another user',
  'with hidden identities',
];

export interface ClientKeyOptions {
  material: KeyMaterial;
  mcpttId: string;
  /** The server's identity in key management (TS 33.180 5.4). */
  mdsi: string;
  participatingPsi: string;
  hideIdentities: boolean;
}

/** A CSK of the client's own making, which it uploads and the server may replace. */
export class ClientKey {
  readonly uploaded: Xpk;
  /** The one in use comes first. The earlier ones still serve for what was under way. */
  readonly keys: Xpk[];
  private readonly bytes: (length: number) => Buffer;

  constructor(
    private readonly environment: Environment,
    private readonly options: ClientKeyOptions,
  ) {
    this.bytes = shortLived((length) => environment.random.bytes(length));
    this.uploaded = generateXpk('CSK', this.bytes);
    this.keys = [this.uploaded];
  }

  /** 7.2.1 and 7.2.2: the I_MESSAGE, as one of the UPLOAD_DEPARTURES has it. Throws a MikeyError for want of keys. */
  upload(how: string): BodyPart[] {
    if (how === 'absent') return [];
    const { material, mcpttId, mdsi, hideIdentities } = this.options;
    const another = (uri: string): string => uri.replace(/^(sips?:)?/, '$1another-');
    const message = sealKey(this.keys[0] ?? this.uploaded, {
      from: how === 'from another user' ? another(mcpttId) : mcpttId,
      to: how === 'for another server' ? another(mdsi) : mdsi,
      material,
      time: this.environment.clock.now(),
      bytes: this.bytes,
      hideIdentities: hideIdentities || how === 'with hidden identities',
    });
    // The signature ends in s and a point of 65 octets (RFC 6507 3.3).
    const at = message.length - 66;
    if (how === 'changed') message.writeUInt8(message.readUInt8(at) ^ 1, at);
    return [bodyPart(MIKEY_TYPE, how === 'truncated' ? message.subarray(0, message.length >> 1) : message)];
  }

  /** Makes another CSK, to upload and use from now on. */
  renew(): Xpk {
    const key = generateXpk('CSK', this.bytes);
    this.replace(key);
    return key;
  }

  /** 7.2.5 step 1: the new CSK, or why it is refused. The clause has the PSI as initiator, and TS 33.180 E.4 the MDSI. */
  openDownload(message: Buffer): Xpk | string {
    const { material, mcpttId, mdsi, participatingPsi } = this.options;
    try {
      const { key, purpose, isFrom } = openKey(message, { to: mcpttId, material });
      if (purpose !== 'CSK') return 'the key ID is not that of a CSK';
      return isFrom(participatingPsi) || isFrom(mdsi) ? key : 'the initiator is not the participating function';
    } catch (error) {
      if (error instanceof MikeyError) return error.message;
      throw error;
    }
  }

  /** Step 2. */
  replace(key: Xpk): void {
    this.keys.unshift(key);
  }
}
