import type { Random } from '../../protocol/net/random.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { MediaProtection } from '../../simulators/protection/media-protection.js';
import { seal, type Sealing } from '../../simulators/protection/seal.js';
import { NotApplicable } from '../verdict.js';
import type { Keyring } from './keyring.js';
import type { LegProtection } from './legs.js';

/** One party's side of the protection: what is switched on for its leg, and its key. */
export class PartyProtection {
  readonly media: MediaProtection;
  /** Whether it uploads a CSK although its scenario is not about that. */
  readonly isUploadIncidental: boolean = false;
  private readonly sealing: Sealing;

  constructor(
    readonly kind: 'client' | 'server',
    readonly leg: LegProtection,
    protected readonly keyring: Keyring,
    random: Random,
  ) {
    this.media = new MediaProtection(leg.floorControl ? () => this.keys : undefined);
    this.sealing = { ...leg, random, domain: keyring.domain, key: (name) => this.keyNamed(name) };
  }

  /** The keys that the target may use towards the party. The first is the party's own choice. */
  get keys(): readonly Xpk[] {
    const key = this.kind === 'client' ? this.keyring.csk : this.keyring.spk;
    return key ? [key] : [];
  }

  seal(message: SipMessage): void {
    seal(message, this.sealing);
  }

  /** The CSK in a key download message, or why it is refused. */
  downloadIn?(message: SipMessage): Xpk | string | undefined;

  dispose?(): void;

  private keyNamed(name?: string): Xpk {
    const { keyring, keys } = this;
    const key = name
      ? [...keys, keyring.csk, keyring.spk].find((each) => each && keyring.names.get(each) === name)
      : keys[0];
    if (!key)
      throw new NotApplicable(`there is no ${name ?? (this.kind === 'client' ? 'CSK' : 'SPK')} to protect with`);
    return key;
  }
}
