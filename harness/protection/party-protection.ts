import type { Random } from '../../protocol/net/random.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { seal, type Sealing } from '../../simulators/protection/seal.js';
import { NotApplicable } from '../verdict.js';
import type { Keyring } from './keyring.js';
import type { LegProtection } from './legs.js';

/** One party's side of the protection: what is switched on for its leg, and its key. */
export class PartyProtection {
  private readonly sealing: Sealing;

  constructor(
    readonly kind: 'client' | 'server',
    readonly leg: LegProtection,
    protected readonly keyring: Keyring,
    random: Random,
  ) {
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
