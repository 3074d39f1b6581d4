import type { HeaderValues } from '../../../protocol/sip/message.js';
import type { CallPriority } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import { rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { mayRequestFloor, provisionalHeaders } from '../session/responses.js';

/** 6.3.3.1.19. A server without a service configuration has no values. */
export const resourcePriority = procedure(
  '6.3.3.1.19',
  ({ service }: McpttRequest, priority: CallPriority): string | undefined => service[`${priority}-resource-priority`],
);

export function priorityHeader(request: McpttRequest, priority: CallPriority): HeaderValues {
  return { 'Resource-Priority': resourcePriority(request, priority) };
}

/** Whether the request's Resource-Priority has the value for that priority. */
export function claimsPriority(request: McpttRequest, priority: CallPriority): boolean {
  const value = resourcePriority(request, priority);
  return value !== undefined && request.sip.includes('resource-priority', value);
}

/**
 * 6.3.3.1.8. `priority` is the one that the request leads to: the procedures that call this one change the group's
 * state only afterwards. Gives whether the request is still to be answered.
 */
export const correctResourcePriority = procedure(
  '6.3.3.1.8',
  async (participant: Participant, request: McpttRequest, priority: CallPriority): Promise<boolean> => {
    const { transaction } = request;
    // Steps 1 to 4.
    const answer = await participant.negotiate(request, mayRequestFloor(participant, request));
    if (!answer) return false;
    const headers = { ...provisionalHeaders(participant.call), Require: '100rel' };
    const progress = transaction.createResponse(183, { headers, bodies: [answer] });
    const isAcknowledged = await participant.session?.sendReliably(transaction, progress);
    // Upon the PRACK, steps 2 to 5.
    const update = { headers: priorityHeader(request, priority) };
    const response = isAcknowledged ? await participant.offerAgain('UPDATE', update) : undefined;
    if (!response?.isSuccess) participant.refuse(request, rejection('6.3.3.1.8', 'not confirmed'));
    return participant.isAwaiting(request);
  },
);

export function needsCorrection(request: McpttRequest, priority: CallPriority): boolean {
  return resourcePriority(request, priority) !== undefined && !claimsPriority(request, priority);
}
