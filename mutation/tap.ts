import { BUILT_IN_KEYS, MEMORY_ADDRESS } from '../api/built-in.js';
import { mcpttWarningsOf } from '../protocol/mcptt-warning.js';
import type { Environment } from '../protocol/net/network.js';
import { type SipMessage, SipRequest } from '../protocol/sip/message.js';
import type { Changes } from '../reference-server/changes/changes.js';
import { kindOf } from '../reference-server/changes/makers.js';
import { ReferenceServer } from '../reference-server/server.js';
import { commitBodyFaults } from './body-faults.js';
import { withHeaderFaults } from './header-faults.js';
import type { Chooser, Site } from './mutant.js';

export interface Tap {
  /** Who chooses the faults of a message, if anyone. An `isInner` one goes to another of the server's functions. */
  chooserFor(site: Site, isInner: boolean): Chooser | undefined;
  onSent?(site: Site, bytes: Buffer): void;
}

/** Stands for the clause of what the SIP stack sends by itself. */
export const NO_CLAUSE = 'SIP';
/** Stands for the clauses of TS 24.481 and TS 24.484 on subscribing to documents. */
const DOCUMENTS = 'documents';
/** A fault can start an exchange that has no end and takes no time. */
const MOST_MESSAGES = 5000;

/**
 * The reference server, with two points at which its messages can be spoilt. Bodies are spoilt before they are
 * protected, or a broken signature would give every fault away. All else is spoilt on the way to the network, so that
 * the server's own transactions and dialogs stay whole.
 */
export async function launchTapped(environment: Environment, tap: Tap): Promise<ReferenceServer> {
  const sites = new WeakMap<SipMessage, Site>();
  const users = new Set<string>();
  // These are known just before `onMessage` is called.
  let made: SipMessage | undefined;
  let refuser: string | undefined;
  let isInner = false;

  const onMessage: Changes['onMessage'] = (message, clauses) => {
    const site = { clause: senderOf(made ?? message, clauses, refuser), message: nameOf(message) };
    sites.set(made ?? message, site);
    const choose = tap.chooserFor(site, message instanceof SipRequest ? isInner : isServer(message.via));
    if (choose) commitBodyFaults(message, choose);
  };
  const onReach: Changes['onReach'] = (point) => (refuser = /^refusal (.+) step /.exec(point)?.[1] ?? refuser);
  const onError = (error: unknown): void =>
    void environment.clock.setTimer(0, () => {
      throw error;
    });
  const options = { ...BUILT_IN_KEYS, listen: MEMORY_ADDRESS, onError };
  const server = await ReferenceServer.start(environment, options, { onMessage, onReach });

  // The product has no use for these points, so it does not offer them.
  const { stack } = server['context'];
  const [send, sendAck] = [stack.send.bind(stack), stack.sendAck.bind(stack)];
  stack.send = (request, onResponse, hop = stack.nextHop(request)) => {
    isInner = isServer(hop);
    return send(request, onResponse, hop);
  };
  stack.sendAck = (ack, hop = stack.nextHop(ack)) => {
    isInner = isServer(hop);
    return sendAck(ack, hop);
  };

  const { filter } = stack;
  stack.filter = {
    ...filter,
    outgoing(message, answered) {
      if (answered?.method === 'REGISTER') users.add(answered.to.uri);
      made = message;
      const sent = filter?.outgoing?.(message, answered) ?? message;
      const site = sites.get(message);
      if (site) sites.set(sent, site);
      return sent;
    },
  };

  const transport = stack['transport'];
  const transmit = transport.send.bind(transport);
  let count = 0;
  transport.send = (message, bytes, to, onFailure) => {
    if (++count > MOST_MESSAGES) return;
    const site = sites.get(message) ?? { clause: NO_CLAUSE, message: nameOf(message) };
    const choose = tap.chooserFor(site, isServer(message instanceof SipRequest ? to : message.via));
    const spoilt = choose ? withHeaderFaults(message, choose, users) : message;
    if (!spoilt) return;
    const sent = (spoilt === message && bytes) || spoilt.toBuffer();
    tap.onSent?.(site, sent);
    transmit(spoilt, sent, to, onFailure);
  };
  stack['host'].transmit = transport.send;
  // Or the response to a retransmitted request would go out unspoilt.
  transport.repeater = (message, bytes) => (to) => transport.send(message, bytes, to);
  return server;
}

function isServer(address: { host: string; port?: number } | undefined): boolean {
  return address?.host === MEMORY_ADDRESS.host && address.port === MEMORY_ADDRESS.port;
}

function nameOf(message: SipMessage): string {
  const [warning] = mcpttWarningsOf(message);
  return `${kindOf(message)}${warning ? `, warning ${warning.mcpttCode}` : ''}`;
}

/** Of the clauses that had a hand in a message: that which refuses, or else the innermost that is not just a builder. */
function senderOf(made: SipMessage, clauses: readonly string[], refuser = ''): string {
  // Whichever procedure first needs a document sets it off.
  if (made instanceof SipRequest && made.token('event') === 'xcap-diff') return DOCUMENTS;
  const builders = made.fields.filter(({ key }) => key.startsWith('made-by-')).map(({ value }) => value);
  if (!(made instanceof SipRequest) && made.status >= 300 && builders.includes(refuser)) return refuser;
  return clauses.findLast((clause) => !builders.includes(clause)) ?? clauses.at(-1) ?? NO_CLAUSE;
}
