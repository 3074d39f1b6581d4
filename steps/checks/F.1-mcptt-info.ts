import { MCPTT_INFO_NS } from '../../protocol/xml/mcptt-info.js';
import {
  ANY,
  ANY_EXT,
  choice,
  disputed,
  each,
  extensible,
  FOREIGN,
  FOREIGN_ELEMENTS,
  holding,
  OPAQUE,
  sequence,
  type Shape,
  type Structure,
} from './structure/shape.js';
import { anyUri, boolean, dateTime, integer, oneOf, text } from './structure/values.js';

/** An element that can be encrypted. */
const content: Shape = {
  ...choice({ mcpttURI: anyUri, mcpttString: text, mcpttBoolean: boolean, [FOREIGN]: null, ...ANY_EXT }),
  attributes: { type: oneOf('Normal', 'Encrypted') },
  open: ANY,
};
const uri: Shape = { ...content, wrapper: 'mcpttURI' };
const string: Shape = { ...content, wrapper: 'mcpttString' };
const indicator: Shape = { ...content, wrapper: 'mcpttBoolean' };

const parameters = extensible({
  'mcptt-access-token?': string,
  'session-type?': text,
  ...each('mcptt-request-uri? mcptt-calling-user-id? mcptt-called-party-id? mcptt-calling-group-id?', uri),
  // F.1.3 names no child for its value.
  'required?': disputed(content),
  ...each('emergency-ind? alert-ind? imminentperil-ind?', indicator),
  'broadcast-ind?': boolean,
  ...each('mc-org? floor-state?', text),
  // Plain text in the schema, but inside <mcpttURI> in F.1.3 and in later versions.
  'associated-group-id?': disputed(text),
  'originated-by?': uri,
  'MKFC-GKTPs?': OPAQUE,
  'mcptt-client-id?': string,
  'alert-ind-rcvd?': indicator,
  'partner-mcptt-id?': uri,
  'migration-autho-result?': disputed(content),
});

const entry: Shape = {
  ...sequence({ 'uri-entry': anyUri, 'display-name?': text }, ANY_EXT, FOREIGN_ELEMENTS),
  open: ANY,
};
const idList: Shape = {
  ...sequence([{ 'entry*': entry, 'anyExt*': ANY_EXT['anyExt?'], ...FOREIGN_ELEMENTS }]),
  open: ANY,
};
const word = (...words: string[]): Shape => holding(oneOf(...words));
const EXCHANGES = [
  'private-call-call-back',
  'private-call-call-back-cancel',
  'group-selection-change',
  'remotely-initiated-group-call',
  'remotely-initiated-private-call',
  'transfer-private-call',
  'forward-private-call',
];

/** Only the schema gives these a form, and later versions add values, so their faults are advisories. */
const TYPED_BY_SCHEMA_ALONE: Record<string, Shape> = {
  'ambient-listening-type': word('remote-init', 'local-init'),
  'release-reason': word(
    'private-call-expiry',
    'administrator-action',
    'not selected for call',
    'call-request-for-listened-to-client',
    'call-request-initiated-by-listened-to-client',
    'authentication of the MIKEY-SAKE I_MESSAGE failed',
  ),
  'request-type': word(
    ...EXCHANGES.map((name) => `${name}-request`),
    'functional-alias-status-determination',
    'forward-private-call-settings-request',
    'forward-private-call-settings-response',
    'fa-group-binding-req',
  ),
  'response-type': word(...EXCHANGES.map((name) => `${name}-response`)),
  'urgency-ind': word('low', 'normal', 'high'),
  'forwarding-reason': word('immediate', 'no-answer', 'manual-input', 'migrated'),
  'time-of-request': dateTime,
  ...each(
    'selected-group-change-outcome remotely-initiated-call-outcome transfer-call-outcome forwarding-call-outcome',
    word('success', 'fail'),
  ),
  ...each(
    `affiliation-required notify-remote-user emergency-alert-area-ind group-geo-area-ind call-to-functional-alias-ind
     call-transfer-ind call-forwarding-ind binding-ind transfer-announced-ind forwarding-target-is-functional-alias
     end-to-end-security adhoc-grp-emg-alert-grp-ind adhoc-emergency-ind adhoc-emergency-ind-rcvd adhoc-alert-ind
     adhoc-alert-ind-rcvd`,
    boolean,
  ),
  ...each(
    `binding-fa-uri unbinding-fa-uri forwarded-by-mcptt-id forwarded-by-functional-alias
     forwarding-target-id forwarding-target-orig-id preconfigured-group-id`,
    anyUri,
  ),
  ...each(
    'replaces-header-value ric-app-level-priority ric-commencement-mode call-participants-criterias adhoc-additional-information',
    text,
  ),
  ...each('user-requested-priority forwarding-sequence-number', holding(integer(0))),
  ...each(
    'forwarding-immediate-list forwarding-other-list adhoc-alert-participant-list adhoc-alert-participant-not-ack-list',
    idList,
  ),
  PrivateCallKMSURI: { ...sequence({ PrivateCallKMSURI: entry }, ANY_EXT, FOREIGN_ELEMENTS), open: ANY },
};

export const MCPTT_INFO: Structure = {
  body: 'mcptt-info',
  requirement: 'F.1',
  level: 'shall',
  root: extensible({ 'mcptt-Params?': parameters }),
  extensions: {
    [MCPTT_INFO_NS]: {
      ...Object.fromEntries(Object.entries(TYPED_BY_SCHEMA_ALONE).map(([name, shape]) => [name, disputed(shape)])),
      ...each('functional-alias-URI called-functional-alias-URI non-acknowledged-user', uri),
      ...each('emergency-ind-rcvd multiple-devices-ind remotely-initiated-call-request-ind', indicator),
    },
  },
};
