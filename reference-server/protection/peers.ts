import { detached } from '../../protocol/detached.js';
import { isIpAddress } from '../../protocol/net/address.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { keyOf, type SipStack } from '../../protocol/sip/stack.js';
import { TRANSACTION_TIMEOUT } from '../../protocol/sip/timers.js';
import { parseUri, sameIdentity } from '../../protocol/sip/uri.js';
import type { Routes } from '../routes.js';

/** The other end of a transaction or dialog, which decides the key and the switches (6.6.2.2). */
export type Peer = ServerPeer | ClientPeer;

export interface ServerPeer {
  kind: 'server' | 'management';
  /** That of another trust domain (5.5.1), towards which protection is always on. */
  spk?: Xpk;
}

export interface ClientPeer {
  kind: 'client';
  /** Its public user identities. */
  identities: string[];
  /** The keys that it was last known by, for the messages that follow its logging off. */
  keys?: readonly Xpk[];
}

const DIALOG_METHODS = ['INVITE', 'SUBSCRIBE', 'REFER'];
const SERVER: Peer = { kind: 'server' };
const MANAGEMENT: Peer = { kind: 'management' };

/** What the participating function knows of its clients. */
export interface Clients {
  /** Whether a Request-URI is one that only clients send to. */
  faces(request: SipRequest): boolean;
  /** The CSKs of the clients at a public user identity, the one to send with first; undefined if none is bound. */
  keysAt(impu: string): readonly Xpk[] | undefined;
}

/** By whom the request is for, and never by what it says of its sender. */
export function senderOf(request: SipRequest, clients: Clients | undefined): Peer {
  if (request.method === 'REGISTER') return { kind: 'client', identities: [request.to.uri] };
  if (!clients?.faces(request)) return SERVER;
  return { kind: 'client', identities: request.addresses('p-asserted-identity').map(({ uri }) => detached(uri)) };
}

export function recipientOf({ uri }: SipRequest, routes: Routes, clients: Clients | undefined): Peer {
  if (sameIdentity(uri, routes.psis.gms) || sameIdentity(uri, routes.psis.cms)) return MANAGEMENT;
  const isServer =
    !clients?.keysAt(uri) &&
    (routes.isOwnPsi(uri) || routes.isPeers(uri) || !clients || isIpAddress(parseUri(uri)?.host ?? ''));
  return isServer ? SERVER : { kind: 'client', identities: [uri] };
}

/** The peer of each dialog that is not with a server, by the server's end of it. */
export class DialogPeers {
  private readonly entries = new Map<string, { peer: Peer; endedBy?: number }>();
  private nextSweep = 0;

  constructor(private readonly stack: SipStack) {}

  get({ callId }: SipMessage, localTag: string | undefined): Peer {
    return this.entries.get(keyOf(localTag ?? '', callId))?.peer ?? SERVER;
  }

  set({ method, callId }: SipRequest, peer: Peer, tag: () => string): void {
    if (peer === SERVER || !DIALOG_METHODS.includes(method)) return;
    this.entries.set(keyOf(tag(), callId), { peer, endedBy: undefined });
    this.sweep();
  }

  /** An entry outlasts its dialog, whose last request is sent after its end. */
  private sweep(): void {
    const now = this.stack.clock.now();
    if (now < this.nextSweep) return;
    this.nextSweep = now + TRANSACTION_TIMEOUT;
    for (const [key, entry] of this.entries) {
      if (this.stack.hasDialog(key)) entry.endedBy = undefined;
      else if ((entry.endedBy ??= now) < now) this.entries.delete(key);
    }
  }
}
