import { mediaTypeOf } from '../../../protocol/mime/body.js';
import { SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { Content, SipResponse } from '../../../protocol/sip/message.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Call } from '../session/call.js';
import type { Participant } from '../session/participant.js';
import { provisionalHeaders } from '../session/responses.js';

/** What is passed on of one user's response to the other. */
export function forwarded(response: SipResponse): Pick<Denial, 'forwardedStatus' | 'headers' | 'bodies'> {
  return {
    forwardedStatus: response.status,
    headers: { Warning: response.getAll('warning'), 'P-Answer-State': response.get('p-answer-state') },
    bodies: response.bodies.filter(({ type }) => mediaTypeOf(type) !== SDP_TYPE),
  };
}

export function progressContent(call: Call, response: SipResponse): Content {
  const { headers, bodies } = forwarded(response);
  return { headers: { ...provisionalHeaders(call), ...headers }, bodies };
}

/** 11.1.1.4.2 to .4 forward any other response without SDP. A 100 concerns only one hop. */
export function forwardProgress(to: Participant, request: McpttRequest, response: SipResponse): void {
  if (response.status === 100 || response.bodyOfType(SDP_TYPE)) return;
  to.respond(request, response.status, progressContent(to.call, response));
}
