import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { Content, SipRequest } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { identityKey } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import { buildPidf, PIDF_TYPE, readPidf } from '../../protocol/xml/pidf.js';
import type { Edit } from '../actor.js';
import { xmlBody } from '../bodies.js';
import { readBody, readInfo } from '../read-body.js';

interface Entry {
  groupId: string;
  mcpttId: string;
  clients: string[];
  entityTag?: string;
  /** Of the last PUBLISH. */
  pId?: string;
  notifiers: Notifier[];
}

/** The affiliations that the simulated controlling function keeps (9.2.2.3). It believes whatever it is told. */
export class GroupOwner {
  /** While set, a PUBLISH is answered but changes nothing and notifies nobody. */
  ignoresChanges = false;
  private readonly notifiers: Notifier[] = [];
  /** Those that have notified before their SUBSCRIBE was answered. */
  private readonly early = new WeakMap<ServerTransaction, Notifier>();
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly agent: UserAgent,
    private readonly contact: string,
    private readonly finish: (content: Content, edit?: Edit) => Content,
  ) {}

  affiliatedTo(groupId: string): string[] {
    const entries = [...this.entries.values()].filter((entry) => entry.groupId === identityKey(groupId));
    return entries.filter((entry) => entry.clients.length > 0).map((entry) => entry.mcpttId);
  }

  hasSubscriber(groupId: string, mcpttId: string): boolean {
    return this.entry(groupId, mcpttId).notifiers.some((notifier) => !notifier.hasEnded);
  }

  isSubscribeTo(groupId: string, mcpttId: string, request: SipRequest): boolean {
    const isPresence = request.method === 'SUBSCRIBE' && request.token('event') === 'presence';
    return isPresence && this.entryOf(request) === this.entry(groupId, mcpttId);
  }

  /** 9.2.2.3.3. */
  acceptPublish(transaction: ServerTransaction, edit?: Edit): void {
    const { request } = transaction;
    const entry = this.entryOf(request);
    const seconds = request.number('expires') ?? LONGEST_EXPIRES;
    entry.entityTag = this.agent.stack.random.token();
    transaction.respond(200, this.finish({ headers: { Expires: seconds, 'SIP-ETag': entry.entityTag } }, edit));

    const pidf = readBody(request, PIDF_TYPE, readPidf);
    entry.pId = pidf?.pId;
    if (this.ignoresChanges) return;
    const named = pidf?.tuples.flatMap((tuple) => tuple.affiliations.flatMap(({ client }) => client ?? []));
    entry.clients = seconds === 0 ? [] : (named ?? entry.clients);
    this.notify(entry);
  }

  /** 9.2.2.3.4. */
  acceptSubscribe(transaction: ServerTransaction): void {
    this.keep(this.early.get(transaction) ?? this.addNotifier(transaction));
  }

  /** RFC 6665 4.1.2.4: from now on a report does not wait for the 200 to this SUBSCRIBE. */
  notifyAheadOf(transaction: ServerTransaction): void {
    this.early.set(transaction, this.addNotifier(transaction));
  }

  /** Accepts a subscription, to end it with the others. */
  keep(notifier: Notifier): void {
    this.notifiers.push(notifier);
    notifier.accept();
  }

  /** Sets the clients at which a user is affiliated, and notifies with the p-id of the user's last PUBLISH. */
  report(groupId: string, mcpttId: string, clients: string[], edit?: Edit): void {
    const entry = this.entry(groupId, mcpttId);
    entry.clients = clients;
    this.notify(entry, edit);
  }

  async close(): Promise<void> {
    await Promise.all(this.notifiers.map((notifier) => notifier.terminate('noresource')));
  }

  dispose(): void {
    for (const notifier of this.notifiers) notifier.dispose();
  }

  private addNotifier(transaction: ServerTransaction): Notifier {
    const entry = this.entryOf(transaction.request);
    const notifier = new Notifier(this.agent, transaction, { contact: this.contact, state: () => this.state(entry) });
    entry.notifiers.push(notifier);
    return notifier;
  }

  private notify(entry: Entry, edit?: Edit): void {
    for (const notifier of entry.notifiers) void notifier.notify(this.state(entry, entry.pId, edit));
  }

  /** 9.2.2.3.5. */
  private state({ groupId, mcpttId, clients }: Entry, pId?: string, edit?: Edit): Content {
    const expires = new Date(this.agent.stack.clock.now() + LONGEST_EXPIRES * 1000).toISOString();
    const tuple = { id: mcpttId, affiliations: clients.map((client) => ({ client, expires })) };
    return this.finish({ bodies: [xmlBody(PIDF_TYPE, buildPidf({ entity: groupId, tuples: [tuple], pId }))] }, edit);
  }

  /** A PUBLISH that refreshes or removes may have no body, and is then known by its entity-tag. */
  private entryOf(request: SipRequest): Entry {
    const entityTag = request.get('sip-if-match');
    const known = entityTag && [...this.entries.values()].find((entry) => entry.entityTag === entityTag);
    const info = readInfo(request);
    return known || this.entry(info?.get('mcptt-request-uri') ?? '', info?.get('mcptt-calling-user-id') ?? '');
  }

  private entry(group: string, user: string): Entry {
    const [groupId, mcpttId] = [identityKey(group), identityKey(user)];
    const key = `${groupId} ${mcpttId}`;
    const entry = this.entries.get(key) ?? { groupId, mcpttId, clients: [], notifiers: [] };
    this.entries.set(key, entry);
    return entry;
  }
}
