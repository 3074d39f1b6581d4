import { featureTagValues } from '../../../protocol/sip/headers.js';
import type { HeaderValues, SipMessage, SipRequest } from '../../../protocol/sip/message.js';
import { parseMessage } from '../../../protocol/sip/parser.js';
import { parseParameterised } from '../../../protocol/syntax.js';
import { procedure } from '../../procedure.js';
import { ifReadable } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import type { PreEstablishedSession } from './session.js';

const REGISTRATION_TOKEN = '+g.3gpp.registration-token';
const DIRECTIONALITIES = new Map([
  ['a=sendonly', 'UL'],
  ['a=recvonly', 'DL'],
]);

/** What a third-party REGISTER has said of the SIP core and the UE. */
export interface CoreSupport {
  token?: string;
  sharesResources: boolean;
  sharesPriority: boolean;
}

export function coreSupportIn(thirdParty: SipRequest): CoreSupport {
  const register = ifReadable(() => parseMessage(thirdParty.bodyOfType('message/sip')?.content ?? Buffer.alloc(0)));
  return {
    token: thirdParty.contact?.parameters.get(REGISTRATION_TOKEN),
    sharesResources: register?.token('resource-share') === 'supported',
    sharesPriority: register !== undefined && capability(register, '+g.3gpp.priority-share') !== undefined,
  };
}

/** With steps 3 and 4 of 8.2.2. The server has no Rx, so only the SIP core can share resources. */
export const sharesResourcesWith = procedure('8.1A', (pf: ParticipatingFunction, impu: string, invite: SipRequest) => {
  const { sharesResources, token } = pf.registrations.supportAt(impu) ?? {};
  return sharesResources === true && token !== undefined && capability(invite, REGISTRATION_TOKEN)?.[0] === token;
});

/** TS 24.229 5.7.1.23. The local policy is to allow it wherever the core can. */
export const priorityShare = procedure('6.7', ({ pf, binding }: PreEstablishedSession): HeaderValues => ({
  'Priority-Share': pf.registrations.supportAt(binding.impu)?.sharesPriority ? 'allowed' : undefined,
}));

/** TS 24.229 7.2.13: a rule for each m-line, which is empty for a declined stream. */
export function resourceShare(session: PreEstablishedSession, origin: 'session-initiator' | 'session-receiver') {
  const { describer, leg, server } = session;
  const rules = describer.layout.map((offered, index) => {
    const isAgreed = describer.agreed.media.some(({ port }) => port === offered.port);
    const [directionality = 'UL-DL'] = offered.lines.flatMap((line) => DIRECTIONALITIES.get(line) ?? []);
    return isAgreed ? `k${leg.ssrc}-${index + 1}::${directionality}` : '';
  });
  const timestamp = Math.floor(server.clock.now());
  return { 'Resource-Share': `media-sharing;${origin};rules="${rules.join(',')}";timestamp=${timestamp}` };
}

/** RFC 6809. */
function capability(message: SipMessage, name: string): string[] | undefined {
  return message
    .list('feature-caps')
    .map((value) => featureTagValues(parseParameterised(value).parameters, name))
    .find((values) => values !== undefined);
}
