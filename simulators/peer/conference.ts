import type { Content } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import type { Edit } from '../actor.js';
import { conferenceBody, infoBody } from '../bodies.js';
import { readInfo } from '../read-body.js';

export interface ConferenceOptions {
  agent: UserAgent;
  contact: () => string;
  finish(content: Content, edit?: Edit): Content;
  /** Those whom the function itself has in a group's call. */
  participantsIn(groupId: string): string[];
}

/** The conference event package at a simulated controlling or non-controlling function (10.1.3.4, 10.1.3.5). */
export class Conference {
  /** Further participants, whom a scenario has put into the call. */
  private reported: string[] = [];
  /** Each subscription, with what makes its next NOTIFY. */
  private readonly notifiers = new Map<Notifier, (edit?: Edit) => Content>();

  constructor(private readonly options: ConferenceOptions) {}

  accept(transaction: ServerTransaction): void {
    const { agent, contact, finish, participantsIn } = this.options;
    const info = readInfo(transaction.request);
    const groupId = info?.get('mcptt-request-uri') ?? '';
    const about = infoBody({
      'mcptt-request-uri': info?.get('mcptt-calling-group-id') ?? info?.get('mcptt-calling-user-id'),
      'mcptt-calling-group-id': groupId,
    });
    let version = 0;
    const state = (edit?: Edit): Content => {
      const participants = [...participantsIn(groupId), ...this.reported];
      return finish({ bodies: [about, conferenceBody(groupId, participants, ++version)] }, edit);
    };
    const notifier = new Notifier(agent, transaction, { contact: contact(), state });
    this.notifiers.set(notifier, state);
    notifier.accept();
  }

  report(mcpttIds: string[]): void {
    this.reported = mcpttIds;
    this.notify();
  }

  get hasSubscriber(): boolean {
    return [...this.notifiers.keys()].some(({ hasEnded }) => !hasEnded);
  }

  notify(edit?: Edit): void {
    for (const [notifier, state] of this.notifiers) void notifier.notify(state(edit));
  }

  async close(): Promise<void> {
    await Promise.all([...this.notifiers.keys()].map((notifier) => notifier.terminate('noresource')));
  }

  dispose(): void {
    for (const notifier of this.notifiers.keys()) notifier.dispose();
  }
}
