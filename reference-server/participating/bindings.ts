import { detached } from '../../protocol/detached.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { PocEntity } from '../../protocol/xml/poc-settings.js';
import { IdentityMultimap } from './multimap.js';

/** An authorised client: the binding of 7.3, and what lasts as long as it does. */
export interface Binding {
  readonly impu: string;
  readonly mcpttId: string;
  readonly clientId: string;
  settings?: PocEntity;
  /** Only if it has uploaded a CSK. The one to send with comes first. */
  csks?: Xpk[];
  /** What must be let go when the client logs off, such as its subscriptions. */
  readonly belongings: Map<unknown, () => void>;
}

export function assertedIdentities(request: SipRequest): string[] {
  return request.addresses('p-asserted-identity').map(({ uri }) => uri);
}

export class Bindings {
  private readonly byImpu = new IdentityMultimap<Binding>();
  private readonly byMcpttId = new IdentityMultimap<Binding>();

  get size(): number {
    return this.byImpu.size;
  }

  /** Several clients of one user may share a public user identity. */
  at(impu: string): readonly Binding[] {
    return this.byImpu.get(impu);
  }

  of(mcpttId: string): readonly Binding[] {
    return this.byMcpttId.get(mcpttId);
  }

  has(binding: Binding): boolean {
    return this.at(binding.impu).includes(binding);
  }

  /** By P-Asserted-Identity, which may hold a SIP URI and a tel URI. */
  ofSender(request: SipRequest, clientId?: string): Binding | undefined {
    const bindings = assertedIdentities(request).flatMap((impu) => this.at(impu));
    return preferClient(bindings, clientId);
  }

  add(impu: string, mcpttId: string, clientId: string): Binding {
    const binding: Binding = {
      impu: detached(impu),
      mcpttId: detached(mcpttId),
      clientId,
      settings: undefined,
      belongings: new Map(),
    };
    this.byImpu.add(impu, binding);
    this.byMcpttId.add(mcpttId, binding);
    return binding;
  }

  delete(binding: Binding): void {
    this.byImpu.delete(binding.impu, binding);
    this.byMcpttId.delete(binding.mcpttId, binding);
  }
}

/** The binding of that client, or else the latest. */
export function preferClient(bindings: readonly Binding[], clientId: string | undefined): Binding | undefined {
  return bindings.find((binding) => sameIdentity(binding.clientId, clientId)) ?? bindings.at(-1);
}
