import { LOCATION_INFO_TYPE } from '../../participating/messages.js';
import { procedure } from '../../procedure.js';
import { priorityHeader } from '../priority/resource-priority.js';
import type { McpttRequest } from '../request.js';
import { sendInvitation } from '../session/invitation.js';
import type { AdhocCall } from './adhoc-call.js';
import { indicatorsOf } from './priority.js';

/** 17.4.2.1.1. `received` is the INVITE that began the call, or the re-INVITE that adds the user. */
export const inviteToAdhocCall = procedure(
  '17.4.2.1.1',
  (call: AdhocCall, received: McpttRequest, userId: string): void => {
    const { priority } = call;
    const values = {
      // The body of a re-INVITE need not have had these.
      'session-type': 'adhoc',
      'mcptt-calling-user-id': received.userId,
      'broadcast-ind': call.request.info.getBoolean('broadcast-ind'),
      // Step 4.
      ...call.identities,
      ...indicatorsOf(call),
      // Nothing has authorised the indicators of other groups.
      'emergency-ind': undefined,
      'alert-ind': undefined,
    };
    const headers = priority === 'normal' ? {} : priorityHeader(received, priority);
    // Step 6.
    const location = received.sip.bodyOfType(LOCATION_INFO_TYPE);
    sendInvitation(call.add(userId, 'invitee'), received, headers, { values, location });
  },
);
