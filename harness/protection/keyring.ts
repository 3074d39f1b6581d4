import { parseXpk, type Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { MessageNotes } from '../../protocol/sip/notes.js';
import { revealedContent } from '../../simulators/protection/reveal.js';
import type { Target } from '../target/schema.js';

/** How a message that steps see in clear crossed the wire. */
export interface Sealed {
  wire: SipMessage;
  keyring: Keyring;
  /** Of a key download message: the CSK that its recipient found in it, or why there is none. */
  download?: Xpk | string;
}

const sealed = new MessageNotes<Sealed>();

export function sealedFormOf(message: SipMessage): Sealed | undefined {
  return sealed.get(message);
}

/** Every key of a testbed. A message is decrypted before anyone knows which scenario it is for. */
export class Keyring {
  readonly csk?: Xpk;
  readonly spk?: Xpk;
  readonly domain: string;
  /** Each key in use, with what a table calls it. */
  readonly names = new Map<Xpk, string>();
  private readonly contents = new MessageNotes<Buffer>();

  constructor({ csk, spk, domain }: Target['protection']) {
    this.csk = parseXpk(csk ?? '');
    this.spk = parseXpk(spk ?? '');
    this.domain = domain;
    if (this.csk) this.names.set(this.csk, 'CSK');
    if (this.spk) this.names.set(this.spk, 'SPK');
  }

  get keys(): Xpk[] {
    return [...this.names.keys()];
  }

  /** The message as steps and traces see it: itself, unless it has content to decrypt. */
  reveal(wire: SipMessage): SipMessage {
    if (wire.body.length === 0) return wire;
    const content = revealedContent(wire, () => this.keys, this.domain);
    const clear = content ? Object.assign(wire.clone(), { body: content, fault: wire.fault }) : wire;
    sealed.set(clear, { wire: content ? wire.clone() : wire, keyring: this });
    if (content) this.contents.set(wire, content);
    return clear;
  }

  /** For the stack: gives the simulators in clear what `reveal` has seen. */
  incoming(message: SipMessage): void {
    const content = this.contents.get(message);
    if (content) message.body = content;
  }
}
