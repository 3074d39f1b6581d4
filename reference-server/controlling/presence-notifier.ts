import { detached } from '../../protocol/detached.js';
import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import { Notifier, type NotifierOptions } from '../../protocol/sip/notifier.js';
import type { ControllingFunction } from './controlling-function.js';
import { assertedIdentity } from './headers.js';
import type { McpttRequest } from './request.js';

/** The notifier for a presence subscription to a group or a functional alias. */
export function presenceNotifier(
  { agent, server }: ControllingFunction,
  { transaction }: McpttRequest,
  { state, onEnd }: Pick<NotifierOptions, 'state' | 'onEnd'>,
): Notifier {
  return new Notifier(agent, transaction, {
    contact: detached(`<${server.contactUri('controlling')}>`),
    headers: assertedIdentity(server),
    defaultExpires: LONGEST_EXPIRES,
    state,
    onEnd,
  });
}
