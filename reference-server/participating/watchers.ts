import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { Content, HeaderValues } from '../../protocol/sip/message.js';
import { Notifier, type NotifierOptions } from '../../protocol/sip/notifier.js';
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

/** One subscription. There is one for each user, and closures would take twice the room. */
class Watcher implements NotifierOptions {
  readonly notifier: Notifier;

  constructor(
    private readonly all: IdentityMultimap<Watcher>,
    readonly contact: string,
    private readonly side: Side,
    transaction: ServerTransaction,
    private readonly watch: Watch,
  ) {
    this.notifier = new Notifier(side.agent, transaction, this);
  }

  get defaultExpires(): number {
    return LONGEST_EXPIRES;
  }

  get headers(): HeaderValues {
    return this.side.assertion;
  }

  state(pId?: string): Content {
    return this.side.asserting({ bodies: [this.watch.describe(pId)] });
  }

  onEnd(): void {
    this.all.delete(this.watch.mcpttId, this);
    this.watch.subscriber?.belongings.delete(this.notifier);
  }
}

/** The subscriptions to one kind of state of the served users. */
export class Watchers {
  private readonly watchers = new IdentityMultimap<Watcher>();

  constructor(private readonly contact: string) {}

  get size(): number {
    return this.watchers.size;
  }

  accept(side: Side, transaction: ServerTransaction, watch: Watch): void {
    const watcher = new Watcher(this.watchers, this.contact, side, transaction, watch);
    const { notifier } = watcher;
    this.watchers.add(watch.mcpttId, watcher);
    watch.subscriber?.belongings.set(notifier, () => void notifier.terminate('noresource'));
    notifier.accept();
  }

  notify(mcpttId: string, pId?: string): void {
    for (const watcher of this.watchers.get(mcpttId)) void watcher.notifier.notify(watcher.state(pId));
  }
}
