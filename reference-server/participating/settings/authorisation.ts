import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { parseMessage } from '../../../protocol/sip/parser.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { procedure } from '../../procedure.js';
import { removeAffiliations } from '../affiliation/status.js';
import type { Binding } from '../bindings.js';
import { ifReadable, infoBody, readInfo } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';

/** RFC 3261 10.3 step 7, in seconds. */
const DEFAULT_REGISTRATION_INTERVAL = 3600;

export const receiveThirdPartyRegister = procedure(
  '7.3.2',
  async (pf: ParticipatingFunction, transaction: ServerTransaction): Promise<void> => {
    const { request } = transaction;
    // Step 1.
    const impu = request.to.uri;
    const asked = request.contact?.parameters.get('expires') ?? request.get('expires');
    const seconds = /^\d+$/.test(asked ?? '') ? Number(asked) : DEFAULT_REGISTRATION_INTERVAL;
    const headers = { Expires: seconds, Contact: seconds > 0 ? request.get('contact') : undefined };
    if (pf.registrations.isOvertaken(request)) return void transaction.respond(500);
    if (seconds === 0) pf.registrations.end(impu);
    else pf.registrations.renew(request, seconds);

    const original = request.bodyOfType('message/sip');
    const info = seconds > 0 && original ? ifReadable(() => readInfo(parseMessage(original.content))) : undefined;
    const [token, clientId] = [info?.get('mcptt-access-token'), info?.get('mcptt-client-id')];
    if (!token || !clientId) return void transaction.respond(200, { headers });

    // Steps 2 and 3.
    const mcpttId = await authenticate(pf, request, token);
    if (!mcpttId) return pf.refuse(transaction, rejection('7.3.2', '4'), { headers });
    const limit = await limitReached(pf, mcpttId, clientId);
    if (limit) return pf.refuse(transaction, rejection('7.3.2', limit === 'user' ? '2a' : '2b'), { headers });
    // Steps 4, 4a and 6.
    pf.keys.adopt(bind(pf, impu, mcpttId, clientId), request);
    transaction.respond(200, { headers, bodies: multipleDevicesIndication(pf, mcpttId) });
  },
);

/** The MCPTT ID in a good token. A CSK that comes with it must be signed by the same user (TS 33.180 5.4). */
export async function authenticate(
  pf: ParticipatingFunction,
  request: SipRequest,
  token: string,
): Promise<string | undefined> {
  const mcpttId = await pf.server.tokens.verify(token);
  return mcpttId && (pf.server.protection.uploadIn(request)?.isFrom(mcpttId) ?? true) ? mcpttId : undefined;
}

/** Whose limit on simultaneous authorisations one more client would pass. A client that is bound already is none more. */
export async function limitReached(
  pf: ParticipatingFunction,
  mcpttId: string,
  clientId: string,
): Promise<'user' | 'service' | undefined> {
  const own = (await pf.profile(mcpttId))['user-max-simultaneous-authorizations'];
  const limit = own ?? (await pf.server.documents.serviceConfiguration())['max-simultaneous-authorizations'];
  const others = pf.bindings.of(mcpttId).filter((binding) => !sameIdentity(binding.clientId, clientId));
  if (limit === undefined || others.length < limit) return undefined;
  return own === undefined ? 'service' : 'user';
}

/** The user's other clients stay bound. A public user identity has one user, and a client one public user identity. */
export function bind(pf: ParticipatingFunction, impu: string, mcpttId: string, clientId: string): Binding {
  const earlier = pf.bindings.of(mcpttId).find((binding) => sameIdentity(binding.clientId, clientId));
  if (earlier && sameIdentity(earlier.impu, impu)) return earlier;
  if (earlier) unbind(pf, earlier);
  for (const other of pf.bindings.at(impu)) if (!sameIdentity(other.mcpttId, mcpttId)) unbind(pf, other);
  return pf.bindings.add(impu, mcpttId, clientId);
}

/** 7.3.5 steps 3 and 4: forgets the client, with its settings, aliases and affiliations. */
export function unbind(pf: ParticipatingFunction, binding: Binding): void {
  pf.bindings.delete(binding);
  // An activated alias could forbid the de-affiliation (9.2.2.3.3 step 10 a0).
  pf.aliases.logOff(binding.mcpttId);
  removeAffiliations(pf, binding);
  pf.settingsWatchers.notify(binding.mcpttId);
  for (const letGo of [...binding.belongings.values()]) letGo();
}

export function multipleDevicesIndication(pf: ParticipatingFunction, mcpttId: string): BodyPart[] {
  return pf.bindings.of(mcpttId).length > 1 ? [infoBody(new McpttInfo({ 'multiple-devices-ind': true }))] : [];
}
