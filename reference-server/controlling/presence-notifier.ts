import { detached } from '../../protocol/detached.js';
import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { Content, HeaderValues } from '../../protocol/sip/message.js';
import { Notifier, type NotifierOptions } from '../../protocol/sip/notifier.js';
import type { ServerContext } from '../context.js';
import type { ControllingFunction } from './controlling-function.js';
import { assertedIdentity } from './headers.js';
import type { McpttRequest } from './request.js';

export type PresenceSource = Pick<NotifierOptions, 'state' | 'onEnd'>;

/** Each affiliation has a subscription, so this keeps nothing that it can make when asked. */
class PresenceOptions implements NotifierOptions {
  readonly contact: string;

  constructor(
    private readonly server: ServerContext,
    private readonly source: PresenceSource,
  ) {
    this.contact = detached(`<${server.contactUri('controlling')}>`);
  }

  get headers(): HeaderValues {
    return assertedIdentity(this.server);
  }

  get defaultExpires(): number {
    return LONGEST_EXPIRES;
  }

  state(): Content {
    return this.source.state();
  }

  onEnd(): void {
    this.source.onEnd?.();
  }
}

/** The notifier for a presence subscription to a group or a functional alias. */
export function presenceNotifier(
  { agent, server }: ControllingFunction,
  { transaction }: McpttRequest,
  source: PresenceSource,
): Notifier {
  return new Notifier(agent, transaction, new PresenceOptions(server, source));
}
