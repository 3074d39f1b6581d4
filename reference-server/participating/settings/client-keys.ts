import { MCPTT_ICSI, MCPTT_ICSI_TAG } from '../../../protocol/mcptt.js';
import { bodyPart } from '../../../protocol/mime/body.js';
import type { Timer } from '../../../protocol/net/clock.js';
import { MIKEY_TYPE, sealKey } from '../../../protocol/security/mikey/key-transport.js';
import { generateXpk, type Xpk } from '../../../protocol/security/xpk.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { procedure } from '../../procedure.js';
import type { Clients } from '../../protection/peers.js';
import type { Binding } from '../bindings.js';
import type { ParticipatingFunction } from '../participating-function.js';

/** The CSKs that clients have uploaded or been sent (TS 33.180 9.2.1). */
export class ClientKeys implements Clients {
  private readonly renewals = new Map<Binding, Timer>();

  constructor(private readonly pf: ParticipatingFunction) {}

  faces(request: SipRequest): boolean {
    return this.pf.owns(request) && this.pf.sideOf(request) === this.pf.originating;
  }

  keysAt(impu: string): readonly Xpk[] | undefined {
    const bindings = this.pf.bindings.at(impu);
    return bindings.length > 0 ? bindings.toReversed().flatMap(({ csks }) => csks ?? []) : undefined;
  }

  /** Binds the CSK that came with a service authorisation, if one did. */
  adopt(binding: Binding, request: SipRequest): void {
    const { server } = this.pf;
    const upload = server.protection.uploadIn(request);
    if (!upload) return;
    binding.csks = [upload.key];
    this.cancelRenewal(binding);
    const lifetime = server.protection.kms?.cskLifetime;
    if (lifetime === undefined) return;
    const renew = (): void => {
      this.cancelRenewal(binding);
      server.spawn(sendKeyDownload(this.pf, binding));
    };
    this.renewals.set(binding, server.clock.setTimer(lifetime, renew));
    binding.belongings.set(this, () => this.cancelRenewal(binding));
  }

  close(): void {
    for (const timer of this.renewals.values()) timer.cancel();
  }

  private cancelRenewal(binding: Binding): void {
    this.renewals.get(binding)?.cancel();
    this.renewals.delete(binding);
  }
}

const sendKeyDownload = procedure('7.3.7', async (pf: ParticipatingFunction, binding: Binding): Promise<void> => {
  const { protection, random, clock } = pf.server;
  const [old] = binding.csks ?? [];
  if (!protection.kms || !old || !protection.switchesFor('client').confidentiality) return;
  const bytes = (length: number): Buffer => random.bytes(length);
  const csk = generateXpk('CSK', bytes);
  const { material, mdsi } = protection.kms;
  const mikey = sealKey(csk, { from: mdsi, to: binding.mcpttId, material, time: clock.now(), bytes });
  // Steps 1 to 5.
  const request = pf.originating.createRequest('MESSAGE', binding.impu, {
    headers: { 'Accept-Contact': `*;${MCPTT_ICSI_TAG};require;explicit`, 'P-Asserted-Service': MCPTT_ICSI },
    bodies: [bodyPart(MIKEY_TYPE, mikey)],
  });
  // The client may use the new key before its answer is here, and have messages under way with the old one after.
  const pending = (binding.csks = [old, csk]);
  // Step 6.
  const { isSuccess } = await pf.originating.agent.request(request);
  if (binding.csks === pending) binding.csks = isSuccess ? [csk, old] : [old];
});
