import type { BodyPart } from '../../../protocol/mime/body.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { MCPTT_INFO_TYPE } from '../../../protocol/xml/mcptt-info.js';
import { procedure } from '../../procedure.js';
import type { Call } from './call.js';
import type { Participant } from './participant.js';

/** 6.3.3.1.5. An invitation that has not been answered is cancelled instead. Resolves when that is over. */
export const removeParticipant = procedure('6.3.3.1.5', (participant: Participant, bodies?: BodyPart[]) => {
  // Step 1.
  participant.leave();
  // Steps 2 and 3.
  return Promise.resolve(participant.session?.end({ bodies }));
});

/** 6.3.3.1.5, for all participants. */
export const releaseSession = procedure('6.3.3.1.5 release', (call: Call, bodies?: BodyPart[]): void => {
  if (call.isReleased) return;
  call.isReleased = true;
  for (const participant of [...call.participants]) call.server.spawn(removeParticipant(participant, bodies));
  call.forget();
});

/** 6.3.3.2.4. */
export const receiveBye = procedure('6.3.3.2.4', (participant: Participant, bye: ServerTransaction): void => {
  // Step 2.
  bye.respond(200);
  // Step 1, and in `Call.onLeft` steps 3 to 5.
  const info = bye.request.bodyOfType(MCPTT_INFO_TYPE);
  participant.leave({ bodies: info && [info] });
});
