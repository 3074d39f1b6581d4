import { detached } from '../../../protocol/detached.js';
import type { Clock, Timer } from '../../../protocol/net/clock.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import { type CoreSupport, coreSupportIn } from '../pre-established/sharing.js';

/** What third-party REGISTER requests have said of public user identities (TS 24.229 5.7.1.1). */
export class Registrations {
  private readonly registered = new Map<
    string,
    { callId: string; sequence: number; timer: Timer; support: CoreSupport }
  >();
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(
    private readonly clock: Clock,
    private readonly onEnd: (impu: string) => void,
  ) {}

  get size(): number {
    return this.registered.size;
  }

  has(impu: string): boolean {
    return this.registered.has(identityKey(impu));
  }

  /** RFC 3261 10.3 step 7: whether a later REGISTER has overtaken this one. */
  isOvertaken({ to, callId, cseq }: SipRequest): boolean {
    const last = this.registered.get(identityKey(to.uri));
    return last?.callId === callId && last.sequence > cseq.number;
  }

  supportAt(impu: string): CoreSupport | undefined {
    return this.registered.get(identityKey(impu))?.support;
  }

  renew(request: SipRequest, seconds: number): void {
    const { to, callId, cseq } = request;
    const key = detached(identityKey(to.uri));
    this.registered.get(key)?.timer.cancel();
    const timer = this.clock.setTimer(seconds * 1000, () => this.end(key));
    this.registered.set(key, {
      callId: detached(callId),
      sequence: cseq.number,
      timer,
      support: coreSupportIn(request),
    });
  }

  end(impu: string): void {
    this.registered.get(identityKey(impu))?.timer.cancel();
    this.registered.delete(identityKey(impu));
    this.onEnd(impu);
  }

  /**
   * Takes the requests about one identity in the order of their coming. A client publishes as soon as the S-CSCF has
   * answered its REGISTER, when the token in that may still be being verified.
   */
  async inTurn(impu: string, work: () => void | Promise<void>): Promise<void> {
    const key = identityKey(impu);
    const turn = (this.turns.get(key) ?? Promise.resolve()).then(work, work);
    this.turns.set(key, turn);
    await turn.finally(() => this.turns.get(key) === turn && this.turns.delete(key));
  }

  close(): void {
    for (const { timer } of this.registered.values()) timer.cancel();
  }
}
