import type { SipMessage } from '../../protocol/sip/message.js';
import { has } from '../recorded/values.js';
import type { Row } from '../tables/rows.js';
import { featureTags, FOR_EVER_OR_NOW, preferredService, rowsIn } from './clause-table.js';

export function clientRegisterRows(): Row[] {
  return rowsIn('7.2.1', ...featureTags('1', '2'));
}

export function clientSettingsRows(publish: SipMessage): Row[] {
  const common = rowsIn('7.2.1A', preferredService('2', publish), ['4', 'Expires', FOR_EVER_OR_NOW]);
  // RFC 3903 refreshes and removes without a body.
  if (publish.number('expires') === 0 || (publish.has('sip-if-match') && publish.bodies.length === 0)) return common;
  const authorises = has(publish, 'mcptt-access-token');
  const [identities, settings] = authorises ? ['5', '6'] : ['3', '4'];
  return [
    ...common,
    ...rowsIn(
      authorises ? '7.2.2' : '7.2.3',
      !authorises && ['3 a', 'mcptt-request-uri', 'shall be present'],
      [`${identities} b`, 'mcptt-client-id', 'shall be present'],
      [`${settings} a`, 'poc-settings/entity/am-settings/answer-mode', 'shall be present'],
      [`${settings} b`, 'poc-settings/entity/selected-user-profile-index', 'shall be present'],
      // 7.4.1.2.2 makes it optional.
      [`${settings} c`, 'poc-settings/entity/multiplex-support', 'should be present'],
    ),
  ];
}

export function clientSettingsSubscriptionRows(subscribe: SipMessage): Row[] {
  return rowsIn(
    '7.2.4',
    ['2', 'mcptt-request-uri', 'shall be present'],
    preferredService('3', subscribe),
    ['5', 'Accept', 'shall include application/poc-settings+xml'],
    ['6', 'Expires', FOR_EVER_OR_NOW],
  );
}
