import type { BodyPart } from '../../../protocol/mime/body.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { buildPocSettings, POC_SETTINGS_TYPE } from '../../../protocol/xml/poc-settings.js';
import { procedure } from '../../procedure.js';
import { readInfo, requiredElement, xmlBody } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';

export const receiveSettingsSubscribe = procedure(
  '7.3.6.1',
  (pf: ParticipatingFunction, transaction: ServerTransaction): void => {
    // Steps 1 to 3.
    const mcpttId = requiredElement(readInfo(transaction.request), 'mcptt-request-uri');
    const subscriber = pf.bindings.ofSender(transaction.request);
    if (!sameIdentity(subscriber?.mcpttId, mcpttId)) return pf.refuse(transaction, rejection('7.3.6.1', '3'));
    // Step 4.
    const describe = (): BodyPart => describeSettings(pf, mcpttId);
    pf.settingsWatchers.accept(pf.originating, transaction, { mcpttId, subscriber, describe });
  },
);

const describeSettings = procedure('7.3.6.2', (pf: ParticipatingFunction, mcpttId: string): BodyPart => {
  const entities = pf.bindings
    .of(mcpttId)
    .flatMap(({ clientId, settings }) => (settings ? { ...settings, id: clientId } : []));
  return xmlBody(POC_SETTINGS_TYPE, buildPocSettings({ entities }));
});
