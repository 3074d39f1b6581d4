import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { Content, SipRequest } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { identityKey, sameIdentity } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import { type AliasPidf, type AliasTuple, buildAliasPidf, readAliasPidf } from '../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import type { Edit } from '../actor.js';
import { xmlBody } from '../bodies.js';
import { readBody, readInfo } from '../read-body.js';
import type { User } from '../user-actor.js';
import { STATUS_DETERMINATION } from './requests.js';

interface Entry {
  aliasId: string;
  mcpttId: string;
  /** Only while the alias is activated. */
  expiry?: number;
  entityTag?: string;
  /** Of the last PUBLISH. */
  pIdFa?: string;
  notifiers: Notifier[];
}

export interface AliasOwnerOptions {
  agent: UserAgent;
  contact: string;
  aliasIds: string[];
  users: User[];
  finish(content: Content, edit?: Edit): Content;
  /** Accepts a subscription, and ends it with the scenario. */
  keep(notifier: Notifier): void;
}

/** The simulated server that owns functional aliases (9A.2.2.3). It lets anyone activate them, without a limit. */
export class AliasOwner {
  /** While set, a PUBLISH is answered but changes nothing and notifies nobody. */
  ignoresChanges = false;
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly options: AliasOwnerOptions) {}

  /** Whether a PUBLISH or SUBSCRIBE is about aliases. */
  owns(request: SipRequest): boolean {
    const info = readInfo(request);
    return (
      this.publishedBy(request) !== undefined ||
      info?.get('request-type') === STATUS_DETERMINATION ||
      this.isAlias(info?.get('mcptt-request-uri'))
    );
  }

  hasSubscriber(aliasId: string, mcpttId: string): boolean {
    return this.entry(aliasId, mcpttId).notifiers.some((notifier) => !notifier.hasEnded);
  }

  /** 9A.2.2.3.3. */
  acceptPublish(transaction: ServerTransaction, edit?: Edit): void {
    const { request } = transaction;
    const { agent, finish } = this.options;
    const info = readInfo(request);
    const entry =
      this.publishedBy(request) ??
      this.entry(info?.get('mcptt-request-uri') ?? '', info?.get('mcptt-calling-user-id') ?? '');
    const seconds = request.number('expires') ?? LONGEST_EXPIRES;
    entry.entityTag = agent.stack.random.token();
    transaction.respond(200, finish({ headers: { Expires: seconds, 'SIP-ETag': entry.entityTag } }, edit));
    entry.pIdFa = readBody(request, PIDF_TYPE, readAliasPidf)?.pIdFa;
    if (!this.ignoresChanges) this.report(entry.aliasId, entry.mcpttId, seconds * 1000);
  }

  /** 9A.2.2.3.4 and .7, or 9A.2.2.2.4 for a user of the partner system. */
  acceptSubscribe(transaction: ServerTransaction): void {
    const info = readInfo(transaction.request);
    const [subject = '', mcpttId] = [info?.get('mcptt-request-uri'), info?.get('mcptt-calling-user-id')];
    const entry = this.isAlias(subject) && mcpttId !== undefined ? this.entry(subject, mcpttId) : undefined;
    const state = (): AliasPidf =>
      entry ? this.statusOf(entry) : this.isAlias(subject) ? this.holdersOf(subject) : this.aliasesOf(subject);
    const { agent, contact, keep } = this.options;
    const notifier = new Notifier(agent, transaction, { contact, state: () => this.content(state()) });
    entry?.notifiers.push(notifier);
    keep(notifier);
  }

  /** Activates an alias for so long, or with 0 deactivates it, and notifies with the p-id-fa of the last PUBLISH. */
  report(aliasId: string, mcpttId: string, milliseconds = LONGEST_EXPIRES * 1000, edit?: Edit): void {
    const entry = this.entry(aliasId, mcpttId);
    entry.expiry = milliseconds > 0 ? this.options.agent.stack.clock.now() + milliseconds : undefined;
    for (const notifier of entry.notifiers)
      void notifier.notify(this.content({ ...this.statusOf(entry), pIdFa: entry.pIdFa }, edit));
  }

  /** 9A.2.2.3.5. */
  private statusOf(entry: Entry): AliasPidf {
    return { entity: entry.aliasId, tuples: [this.tupleOf(entry)] };
  }

  /** 9A.2.2.3.8. */
  private holdersOf(aliasId: string): AliasPidf {
    const holders = this.activations.filter((entry) => sameIdentity(entry.aliasId, aliasId));
    return { entity: aliasId, tuples: holders.map((entry) => this.tupleOf(entry)) };
  }

  /** 9A.2.2.2.5. */
  private aliasesOf(mcpttId: string): AliasPidf {
    const held = this.activations.filter((entry) => sameIdentity(entry.mcpttId, mcpttId));
    const aliases = held.map(({ aliasId }) => ({ functionalAliasID: aliasId, status: 'activated' }));
    return { entity: mcpttId, tuples: [{ id: this.clientOf(mcpttId), aliases }] };
  }

  private tupleOf({ aliasId, mcpttId, expiry }: Entry): AliasTuple {
    if (expiry === undefined) return { id: mcpttId, aliases: [] };
    const expires = new Date(expiry).toISOString();
    return { id: mcpttId, aliases: [{ functionalAliasID: aliasId, user: this.clientOf(mcpttId), expires }] };
  }

  private get activations(): Entry[] {
    return [...this.entries.values()].filter(({ expiry }) => expiry !== undefined);
  }

  private content(pidf: AliasPidf, edit?: Edit): Content {
    return this.options.finish({ bodies: [xmlBody(PIDF_TYPE, buildAliasPidf(pidf))] }, edit);
  }

  private clientOf(mcpttId: string): string {
    return this.options.users.find((user) => sameIdentity(user.mcpttId, mcpttId))?.clientId ?? mcpttId;
  }

  private isAlias(id: string | undefined): boolean {
    return this.options.aliasIds.some((aliasId) => sameIdentity(aliasId, id));
  }

  /** A PUBLISH that refreshes or removes may have no body, and is then known by its entity-tag. */
  private publishedBy(request: SipRequest): Entry | undefined {
    const entityTag = request.get('sip-if-match');
    return entityTag ? [...this.entries.values()].find((entry) => entry.entityTag === entityTag) : undefined;
  }

  private entry(aliasId: string, mcpttId: string): Entry {
    const key = `${identityKey(aliasId)} ${identityKey(mcpttId)}`;
    const entry = this.entries.get(key) ?? { aliasId, mcpttId, notifiers: [] };
    this.entries.set(key, entry);
    return entry;
  }
}
