import { identityKey } from '../../../protocol/sip/uri.js';
import { parseXml } from '../../../protocol/xml/element.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { resolveAlias } from '../alias/resolution.js';
import { infoBody } from '../bodies.js';
import type { ControllingFunction } from '../controlling-function.js';
import { focusContact } from '../headers.js';
import { mayCallEmergency } from '../priority/authorisation.js';
import { denyEmergency, emergencyIndications, validatePriorityParameters } from '../priority/indications.js';
import { claimsPriority, priorityHeader } from '../priority/resource-priority.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { allocateSessionIdentity } from '../session/call.js';
import { sendInvitation } from '../session/invitation.js';
import { Participant } from '../session/participant.js';
import { controlChannelOf, speechOf } from '../session/sdp.js';
import { PrivateCall } from './private-call.js';

export function isPrivateCallRequest({ info }: McpttRequest): boolean {
  const sessionType = info.get('session-type');
  return sessionType === 'private' || sessionType === 'first-to-answer';
}

function calleesOf({ sip }: McpttRequest): string[] {
  const list = sip.bodyOfType(RESOURCE_LISTS_TYPE);
  return list ? readResourceLists(parseXml(list.content)).entries.map(identityKey) : [];
}

/** 11.1.1.4.2 steps 1 to 13. The function's one PSI is allocated for both kinds of call. */
export const receivePrivateInvite = procedure(
  '11.1.1.4.2',
  (controlling: ControllingFunction, request: McpttRequest): Denial | undefined | Promise<Denial | undefined> => {
    const { privateEmergencies } = controlling;
    const { userId } = request;
    const isFirstToAnswer = request.info.get('session-type') === 'first-to-answer';
    if (!userId) return rejection('11.1.1.4.2', '1 b');
    const callees = calleesOf(request);
    if (callees.length === 0) return rejection('11.1.1.4.2', '3');
    if (callees.length > 1 && !isFirstToAnswer) return rejection('11.1.1.4.2', '4');
    if (!speechOf(request.offer)) return rejection('11.1.1.4.2', '5');
    // Step 6.
    const invalid = request.emergency !== undefined && validatePriorityParameters(request);
    if (invalid) return invalid;
    if (request.emergency && !mayCallEmergency(request, callees)) {
      return denyEmergency(request, rejection('11.1.1.4.2', '7'));
    }
    const isEmergency = request.emergency || callees.every((callee) => privateEmergencies.has(userId, callee));
    if (claimsPriority(request, 'emergency') && !isEmergency) return rejection('11.1.1.4.2', '8');
    if (request.info.getBoolean('call-to-functional-alias-ind'))
      return callAlias(controlling, request, callees[0] ?? '', isFirstToAnswer);
    // Step 9.
    if (isEmergency && !isFirstToAnswer) privateEmergencies.enter(userId, callees[0] ?? '');
    return void startCall(controlling, request, callees, isFirstToAnswer);
  },
);

/** Steps 8a and 12 a to d. Of several holders a private call gets the earliest, and never the caller. */
async function callAlias(
  controlling: ControllingFunction,
  request: McpttRequest,
  aliasId: string,
  isFirstToAnswer: boolean,
): Promise<Denial | undefined> {
  const holders = (await resolveAlias(controlling, aliasId)).filter((userId) => userId !== request.userId);
  // A CANCEL may have come meanwhile.
  if (request.transaction.isAnswered) return undefined;
  if (holders.length === 0) return rejection('11.1.1.4.2', isFirstToAnswer ? '12 b' : '8a b');
  if (!isFirstToAnswer) {
    const headers = { Contact: focusContact(allocateSessionIdentity(controlling.server)) };
    return { ...rejection('11.1.1.4.2', '8a c'), headers, bodies: [infoBody({ 'mcptt-request-uri': holders[0] })] };
  }
  request.info.set('called-functional-alias-URI', aliasId);
  return void startCall(controlling, request, holders, true);
}

/** Steps 10 to 13. */
function startCall(
  controlling: ControllingFunction,
  request: McpttRequest,
  callees: string[],
  isFirstToAnswer: boolean,
): void {
  const call = new PrivateCall(controlling, request, callees, isFirstToAnswer);
  for (const callee of new Set(callees)) inviteCallee(call, callee);
}

const inviteCallee = procedure('11.1.1.4.1', (call: PrivateCall, callee: string): void => {
  const { request, controlling } = call;
  // Step 2.
  const indications = request.emergency ? emergencyIndications(request, call.callees) : { values: {} };
  const isEmergency = request.emergency || controlling.privateEmergencies.has(request.userId, callee);
  const headers = {
    // Step 3.
    'Priv-Answer-Mode': call.isFirstToAnswer ? 'Manual' : undefined,
    // Step 7.
    ...(isEmergency && priorityHeader(request, 'emergency')),
  };
  sendInvitation(new Participant(call, callee, 'invitee'), request, headers, indications);
  // Step 10, and 6.3.8.2 item 2.
  const kind = controlChannelOf(request.offer) ? 'with' : 'without';
  call.limitDuration(request.service[`private-call/max-duration-${kind}-floor-control`]);
});
