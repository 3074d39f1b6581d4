import { parseUri } from '../../protocol/sip/uri.js';
import type { ServerContext } from '../context.js';

const PREFIX = 'participating-session-';
/** These say how to reach the controlling function, and would send a client astray. */
const ROUTING_PARAMETERS = ['gr', 'transport', 'maddr', 'ttl', 'lr'];

export interface SessionMapping {
  /** The identity that the controlling function gave. */
  readonly remote: string;
  /** The identity that clients get. */
  readonly local: string;
  groupId?: string;
  holders: number;
}

/** 4.5: the MCPTT session identities hosted here. One lasts while a call or a client that may rejoin holds it. */
export class SessionIdentities {
  private readonly byRemote = new Map<string, SessionMapping>();
  private readonly byLocalUser = new Map<string | undefined, SessionMapping>();

  constructor(private readonly server: ServerContext) {}

  get size(): number {
    return this.byRemote.size;
  }

  /** Also true once the session is over. */
  isHostedHere(uri: string): boolean {
    return parseUri(uri)?.user?.startsWith(PREFIX) === true;
  }

  resolve(local: string): SessionMapping | undefined {
    return this.byLocalUser.get(parseUri(local)?.user);
  }

  /** By either identity, since a Connect gives a client the controlling function's own (TS 24.380 9.3.2). */
  find(uri: string): SessionMapping | undefined {
    return this.resolve(uri) ?? this.byRemote.get(uri);
  }

  hold(remote: string): SessionMapping {
    const mapping = this.byRemote.get(remote) ?? this.allocate(remote);
    mapping.holders++;
    return mapping;
  }

  release(mapping: SessionMapping): void {
    if (--mapping.holders > 0) return;
    this.byRemote.delete(mapping.remote);
    this.byLocalUser.delete(parseUri(mapping.local)?.user);
  }

  private allocate(remote: string): SessionMapping {
    const user = PREFIX + this.server.random.token();
    // 6.3.2.2.3 step 4 e.
    const others = [...(parseUri(remote)?.parameters ?? [])]
      .filter(([name]) => !ROUTING_PARAMETERS.includes(name))
      .map(([name, value]) => (value ? `;${name}=${value}` : `;${name}`));
    const mapping = { remote, local: `${this.server.contactUri(user)};gr${others.join('')}`, holders: 0 };
    this.byRemote.set(remote, mapping);
    this.byLocalUser.set(user, mapping);
    return mapping;
  }
}
