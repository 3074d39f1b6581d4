import type { Content } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import { conferenceBody, infoBody } from '../bodies.js';
import { readInfo } from '../read-body.js';

export interface ConferenceOptions {
  agent: UserAgent;
  contact: () => string;
  finish(content: Content): Content;
  /** Those whom the function itself has in a group's call. */
  participantsIn(groupId: string): string[];
}

/** The conference event package at a simulated controlling or non-controlling function (10.1.3.4, 10.1.3.5). */
export class Conference {
  /** Further participants, whom a scenario has put into the call. */
  private reported: string[] = [];
  private readonly notifiers: Notifier[] = [];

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
    const state = (): Content =>
      finish({ bodies: [about, conferenceBody(groupId, [...participantsIn(groupId), ...this.reported], ++version)] });
    const notifier = new Notifier(agent, transaction, { contact: contact(), state });
    this.notifiers.push(notifier);
    notifier.accept();
  }

  report(mcpttIds: string[]): void {
    this.reported = mcpttIds;
    for (const notifier of this.notifiers) void notifier.notify();
  }

  async close(): Promise<void> {
    await Promise.all(this.notifiers.map((notifier) => notifier.terminate('noresource')));
  }

  dispose(): void {
    for (const notifier of this.notifiers) notifier.dispose();
  }
}
