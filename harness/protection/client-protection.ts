import type { Environment } from '../../protocol/net/network.js';
import { MikeyError } from '../../protocol/security/mikey/errors.js';
import { MIKEY_TYPE } from '../../protocol/security/mikey/key-transport.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import type { KeyDownloads } from '../../simulators/client/client.js';
import { ClientKey, type ClientKeyOptions } from '../../simulators/protection/client-key.js';
import { departuresOf } from '../../simulators/protection/departures.js';
import { readInfo } from '../../simulators/read-body.js';
import { NotApplicable } from '../verdict.js';
import { type Keyring, sealedFormOf } from './keyring.js';
import type { LegProtection } from './legs.js';
import { PartyProtection } from './party-protection.js';

/** The protection of a client that uploads a CSK of its own. */
export class UploadingProtection extends PartyProtection implements KeyDownloads {
  private readonly own: ClientKey;
  private readonly downloads = new Map<string, Xpk | string>();

  constructor(
    leg: LegProtection,
    keyring: Keyring,
    environment: Environment,
    options: ClientKeyOptions,
    /** The scenario has not asked for the upload: the target has no pre-shared CSK. */
    override readonly isUploadIncidental: boolean,
  ) {
    super('client', leg, keyring, environment.random);
    this.own = new ClientKey(environment, options);
    keyring.names.set(this.own.uploaded, 'CSK');
  }

  override get keys(): readonly Xpk[] {
    return this.own.keys;
  }

  override seal(message: SipMessage): void {
    const how = departuresOf(message).find(({ of }) => of === 'csk')?.how;
    const isOn = this.leg.confidentiality || this.leg.integrity;
    if (how === 'new') this.keyring.names.set(this.own.renew(), 'new CSK');
    try {
      if (how ?? (isOn && readInfo(message)?.has('mcptt-access-token')))
        message.setBodies([...this.own.upload(how ?? 'valid'), ...message.bodies]);
    } catch (error) {
      throw error instanceof MikeyError ? new NotApplicable(`protection.kms: ${error.message}`) : error;
    }
    super.seal(message);
  }

  override downloadIn(message: SipMessage): Xpk | string | undefined {
    const body = message instanceof SipRequest && message.method === 'MESSAGE' && message.bodyOfType(MIKEY_TYPE);
    if (!body) return undefined;
    const bytes = body.content.toString('latin1');
    const download = this.downloads.get(bytes) ?? this.own.openDownload(body.content);
    this.downloads.set(bytes, download);
    Object.assign(sealedFormOf(message) ?? {}, { download });
    if (typeof download !== 'string') this.keyring.names.set(download, 'downloaded CSK');
    return download;
  }

  replace(key: Xpk): void {
    this.own.replace(key);
  }

  override dispose(): void {
    for (const key of [...this.own.keys, ...this.downloads.values()])
      if (typeof key !== 'string') this.keyring.names.delete(key);
  }
}
