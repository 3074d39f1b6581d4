import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SessionDescription } from '../../../protocol/sdp/sdp.js';
import type { HeaderValues } from '../../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL } from '../../../protocol/sip/session-timer.js';
import { procedure } from '../../procedure.js';
import { infoBody, type InfoValues } from '../bodies.js';
import { ALLOWED_METHODS } from '../headers.js';
import type { McpttRequest } from '../request.js';
import type { Call } from './call.js';
import type { Participant } from './participant.js';

const SUPPORTED = 'timer, tdialog, norefersub, explicitsub, nosub';

/** 6.3.3.2.3.1. */
export const provisionalHeaders = procedure('6.3.3.2.3.1', (call: Call): HeaderValues => ({
  ...call.assertedIdentity,
  Contact: call.contact,
  Allow: ALLOWED_METHODS,
}));

/** 6.3.3.2.3.2, but for step 7: the Warning fields are `Acceptance.warnings`. */
export const successHeaders = procedure('6.3.3.2.3.2', (call: Call, { sip }: McpttRequest): HeaderValues => {
  const interval = sip.number('session-expires') ?? Math.max(DEFAULT_SESSION_INTERVAL, sip.number('min-se') ?? 0);
  return {
    // Steps 2 and 3.
    'Session-Expires': `${interval};refresher=uac`,
    Require: 'timer',
    // Steps 4 to 6.
    ...call.assertedIdentity,
    Contact: call.contact,
    // Steps 8 to 10.
    Supported: SUPPORTED,
    Allow: ALLOWED_METHODS,
  };
});

/** 6.4: whether "mc_implicit_request" in the offer is a request for the floor. A joiner's is not (TS 24.380 14.3.5). */
export const mayRequestFloor = procedure('6.4', (participant: Participant, request: McpttRequest): boolean =>
  request.sip.toTag ? request.emergency === true || request.imminentPeril === true : participant.role === 'initiator',
);

export interface Acceptance {
  /** By default those of 6.3.3.2.3.2 for an initial INVITE. */
  headers?: HeaderValues;
  /** Values of Warning. */
  warnings?: string[];
  bodies?: BodyPart[];
  /** The content of an INFO request that is announced by warning 149 and follows the ACK. */
  pendingInfo?: InfoValues;
  /** The SDP answer has been sent in a reliable 183. */
  isNegotiated?: boolean;
  /** The answer of the called user, whose key goes on to the caller (4.7.1). */
  calleesAnswer?: SessionDescription;
}

/** Sends the 200 to an INVITE or re-INVITE, unless the participant has given up. */
export async function accept(participant: Participant, request: McpttRequest, acceptance: Acceptance = {}) {
  const { server, call } = participant;
  const { warnings = [], bodies = [], pendingInfo, isNegotiated, calleesAnswer } = acceptance;
  const sdp = isNegotiated
    ? undefined
    : await participant.negotiate(request, mayRequestFloor(participant, request), calleesAnswer);
  if (!participant.isAwaiting(request)) return undefined;
  if (pendingInfo) participant.afterAck.push(() => sendInfo(participant, pendingInfo));
  const usual = request.sip.toTag ? { ...call.assertedIdentity, Supported: SUPPORTED } : successHeaders(call, request);
  const Warning = pendingInfo ? [...warnings, server.warning(149)] : warnings;
  const headers = { ...usual, ...acceptance.headers, Warning };
  return void participant.respond(request, 200, { headers, bodies: sdp ? [sdp, ...bodies] : bodies });
}

/** An INFO request of the g.3gpp.mcptt-info package (RFC 6086). */
export async function sendInfo(participant: Participant, values: InfoValues): Promise<void> {
  const headers = { 'Info-Package': 'g.3gpp.mcptt-info', 'Content-Disposition': 'Info-Package' };
  await participant.session?.request('INFO', { headers, bodies: [infoBody(values)] });
}
