import { shortLived } from '../short-lived.js';
import type { SipRequest, SipResponse } from './message.js';
import type { ServerTransaction } from './server-transaction.js';
import type { SipStack } from './stack.js';
import type { Hop } from './transport.js';

/** RFC 3261 16.4 and 16.6 steps 1 and 3: a copy to send on, without the Route values that name this stack. */
export function copyForForwarding(stack: SipStack, received: SipRequest): SipRequest {
  const request = received.clone();
  while (stack.isLocal(request.addresses('route')[0]?.uri ?? '')) request.shift('route');
  return request.set('Max-Forwards', Math.max(0, (request.number('max-forwards') ?? 71) - 1));
}

/** RFC 3261 16, stateful and to one target: relays the responses, and a CANCEL. `onResponse` may change each first. */
export function forward(
  stack: SipStack,
  transaction: ServerTransaction,
  request: SipRequest,
  options: { hop?: Hop; onResponse?: (response: SipResponse) => void } = {},
): void {
  if (transaction.request.number('max-forwards') === 0) return void transaction.respond(483);
  const relay = (received: SipResponse): void => {
    if (received.status === 100) return;
    if (received.localFailure) return void transaction.respond(received.status);
    const response = received.clone().set('Via', transaction.request.getAll('via'));
    options.onResponse?.(response);
    transaction.send(response);
  };
  const client = stack.send(request, relay, options.hop);
  transaction.onCancel = shortLived(() => client.cancel());
}
