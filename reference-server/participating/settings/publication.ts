import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { PublicationStore } from '../../../protocol/sip/publication.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { POC_SETTINGS_TYPE, readPocSettings } from '../../../protocol/xml/poc-settings.js';
import { procedure } from '../../procedure.js';
import { affiliateToConfiguredGroups } from '../affiliation/implicit.js';
import { assertedIdentities, type Binding } from '../bindings.js';
import { readBody, readInfo, requiredElement } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';
import { authenticate, bind, limitReached, multipleDevicesIndication, unbind } from './authorisation.js';

/** The entity-tags and expiry of each client's service settings (RFC 3903). */
export class SettingsPublications {
  /** A client that is not bound has published nothing. */
  private readonly store: PublicationStore<Binding | undefined>;

  constructor(private readonly pf: ParticipatingFunction) {
    this.store = new PublicationStore(pf.server.clock, pf.server.random, (binding) => binding && this.expire(binding));
  }

  refusalOf(binding: Binding | undefined, publish: SipRequest): number | undefined {
    return this.store.refusalOf(binding, publish);
  }

  accept(binding: Binding, seconds: number): ReturnType<PublicationStore['accept']> {
    binding.belongings.set(this, () => this.store.remove(binding));
    return this.store.accept(binding, seconds);
  }

  close(): void {
    this.store.dispose();
  }

  /** Behind a core that reports no registrations, nothing but the settings shows that the client is still there. */
  private expire(binding: Binding): void {
    if (!this.pf.registrations.has(binding.impu)) return unbind(this.pf, binding);
    binding.settings = undefined;
    this.pf.settingsWatchers.notify(binding.mcpttId);
  }
}

/** A PUBLISH for the poc-settings event package. */
export function receiveSettingsPublish(pf: ParticipatingFunction, transaction: ServerTransaction): Promise<void> {
  const { request } = transaction;
  const info = readInfo(request);
  const [impu] = assertedIdentities(request);
  return pf.registrations.inTurn(impu ?? '', () => {
    if (request.number('expires') === 0) return logOff(pf, transaction, info);
    return info.has('mcptt-access-token') ? authorise(pf, transaction, info) : receiveSettings(pf, transaction, info);
  });
}

const authorise = procedure(
  '7.3.3',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Steps 1, 2, 4 and 6. Of two asserted identities, the registered one is the one to bind.
    const identities = assertedIdentities(transaction.request);
    const impu = identities.find((identity) => pf.registrations.has(identity)) ?? identities[0];
    const clientId = requiredElement(info, 'mcptt-client-id');
    const mcpttId = await authenticate(pf, transaction.request, info.get('mcptt-access-token') ?? '');
    if (!impu || !mcpttId) return pf.refuse(transaction, rejection('7.3.3', '6'));
    const limit = await limitReached(pf, mcpttId, clientId);
    if (limit) return pf.refuse(transaction, rejection('7.3.3', limit === 'user' ? '3a' : '3b'));
    // Step 5.
    const binding = bind(pf, impu, mcpttId, clientId);
    pf.keys.adopt(binding, transaction.request);
    await cacheSettings(pf, transaction, binding, multipleDevicesIndication(pf, mcpttId));
  },
);

const receiveSettings = procedure(
  '7.3.4',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Steps 1 and 4 to 6. A refresh has no body, and so names no MCPTT ID.
    const binding = publisherOf(pf, transaction.request, info);
    if (!binding || !sameIdentity(binding.mcpttId, info.get('mcptt-request-uri') ?? binding.mcpttId)) {
      return pf.refuse(transaction, rejection('7.3.4', '6'));
    }
    await cacheSettings(pf, transaction, binding, []);
  },
);

const logOff = procedure('7.3.5', (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo) => {
  // Steps 1 and 2.
  const binding = publisherOf(pf, transaction.request, info);
  const status = pf.settings.refusalOf(binding, transaction.request);
  if (status || !binding) return void transaction.respond(status ?? 412);
  const headers = pf.settings.accept(binding, 0);
  // Steps 3 to 5.
  unbind(pf, binding);
  transaction.respond(200, pf.originating.asserting({ headers }));
});

/** Clients that share a public user identity are told apart by their client IDs or, without a body, their entity-tags. */
function publisherOf(pf: ParticipatingFunction, publish: SipRequest, info: McpttInfo): Binding | undefined {
  const bindings = assertedIdentities(publish).flatMap((impu) => pf.bindings.at(impu));
  const byEntityTag = bindings.find((binding) => pf.settings.refusalOf(binding, publish) === undefined);
  return pf.bindings.ofSender(publish, info.get('mcptt-client-id') ?? byEntityTag?.clientId);
}

/** Steps 7 to 13 of 7.3.3 and of 7.3.4. */
async function cacheSettings(
  pf: ParticipatingFunction,
  transaction: ServerTransaction,
  binding: Binding,
  bodies: BodyPart[],
): Promise<void> {
  const { request } = transaction;
  const entities = readBody(request, POC_SETTINGS_TYPE, readPocSettings)?.entities;
  const status = pf.settings.refusalOf(binding, request);
  if (status) return void transaction.respond(status);
  const headers = pf.settings.accept(binding, request.number('expires') ?? LONGEST_EXPIRES);
  transaction.respond(200, pf.originating.asserting({ headers, bodies }));
  if (!entities) return;
  binding.settings = entities.find(({ id }) => sameIdentity(id, binding.clientId)) ?? entities[0];
  pf.settingsWatchers.notify(binding.mcpttId);
  await affiliateToConfiguredGroups(pf, binding);
}
