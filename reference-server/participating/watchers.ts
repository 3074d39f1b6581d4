import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { Content } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { Binding } from './bindings.js';
import { IdentityMultimap } from './multimap.js';
import type { Side } from './side.js';

export interface Watch {
  mcpttId: string;
  /** A subscription of a served client ends when that logs off. */
  subscriber: Binding | undefined;
  describe(pId?: string): BodyPart;
}

/** The subscriptions to one kind of state of the served users. */
export class Watchers {
  private readonly watchers = new IdentityMultimap<(pId?: string) => void>();

  constructor(private readonly contact: string) {}

  get size(): number {
    return this.watchers.size;
  }

  accept(side: Side, transaction: ServerTransaction, { mcpttId, subscriber, describe }: Watch): void {
    const state = (pId?: string): Content => side.asserting({ bodies: [describe(pId)] });
    const notify = (pId?: string): void => void notifier.notify(state(pId));
    const notifier = new Notifier(side.agent, transaction, {
      contact: this.contact,
      state,
      defaultExpires: LONGEST_EXPIRES,
      headers: side.assertion,
      onEnd: () => {
        this.watchers.delete(mcpttId, notify);
        subscriber?.belongings.delete(notifier);
      },
    });
    this.watchers.add(mcpttId, notify);
    subscriber?.belongings.set(notifier, () => void notifier.terminate('noresource'));
    notifier.accept();
  }

  notify(mcpttId: string, pId?: string): void {
    for (const notify of this.watchers.get(mcpttId)) notify(pId);
  }
}
