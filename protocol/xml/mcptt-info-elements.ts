export interface McpttInfoElement {
  /** The child that holds the value in an element of contentType, or 'plain' for none. */
  wrapper: 'mcpttURI' | 'mcpttString' | 'mcpttBoolean' | 'plain';
  /** Whether it is a child of <anyExt> rather than of <mcptt-Params>. */
  anyExt: boolean;
  /** Its place in the schema. It binds only the children of <mcptt-Params>. */
  order: number;
  /** For a structured element, the path from it to each of its values. */
  valuePath?: readonly string[];
}

type Row = [name: string, wrapper: McpttInfoElement['wrapper'], valuePath?: string[]];

const ID_LIST = ['entry', 'uri-entry'];

/** Where V18.5.0 and V20.0.0 differ (associated-group-id, partner-mcptt-id), the schema of V18.5.0 decides. */
const PARAMS: Row[] = [
  ['mcptt-access-token', 'mcpttString'],
  ['session-type', 'plain'],
  ['mcptt-request-uri', 'mcpttURI'],
  ['mcptt-calling-user-id', 'mcpttURI'],
  ['mcptt-called-party-id', 'mcpttURI'],
  ['mcptt-calling-group-id', 'mcpttURI'],
  ['required', 'mcpttBoolean'],
  ['emergency-ind', 'mcpttBoolean'],
  ['alert-ind', 'mcpttBoolean'],
  ['imminentperil-ind', 'mcpttBoolean'],
  ['broadcast-ind', 'plain'],
  ['mc-org', 'plain'],
  ['floor-state', 'plain'],
  ['associated-group-id', 'plain'],
  ['originated-by', 'mcpttURI'],
  ['MKFC-GKTPs', 'plain'],
  ['mcptt-client-id', 'mcpttString'],
  ['alert-ind-rcvd', 'mcpttBoolean'],
  ['partner-mcptt-id', 'mcpttURI'],
  ['migration-autho-result', 'mcpttBoolean'],
  // Only in V20.0.0.
  ['gw-mcptt-usage', 'plain'],
];

const EXTENSIONS: Row[] = [
  ['ambient-listening-type', 'plain'],
  ['release-reason', 'plain'],
  ['request-type', 'plain'],
  ['response-type', 'plain'],
  ['urgency-ind', 'plain'],
  ['time-of-request', 'plain'],
  ['selected-group-change-outcome', 'plain'],
  ['affiliation-required', 'plain'],
  ['remotely-initiated-call-outcome', 'plain'],
  ['notify-remote-user', 'plain'],
  ['functional-alias-URI', 'mcpttURI'],
  ['user-requested-priority', 'plain'],
  ['emergency-alert-area-ind', 'plain'],
  ['group-geo-area-ind', 'plain'],
  ['non-acknowledged-user', 'mcpttURI'],
  ['call-to-functional-alias-ind', 'plain'],
  ['emergency-ind-rcvd', 'mcpttBoolean'],
  ['call-transfer-ind', 'plain'],
  ['multiple-devices-ind', 'mcpttBoolean'],
  ['transfer-call-outcome', 'plain'],
  ['called-functional-alias-URI', 'mcpttURI'],
  ['call-forwarding-ind', 'plain'],
  ['forwarding-call-outcome', 'plain'],
  ['forwarding-immediate-list', 'plain', ID_LIST],
  ['forwarding-other-list', 'plain', ID_LIST],
  ['forwarding-reason', 'plain'],
  ['PrivateCallKMSURI', 'plain', ['PrivateCallKMSURI', 'uri-entry']],
  ['binding-ind', 'plain'],
  ['binding-fa-uri', 'plain'],
  ['unbinding-fa-uri', 'plain'],
  ['replaces-header-value', 'plain'],
  ['transfer-announced-ind', 'plain'],
  ['forwarding-sequence-number', 'plain'],
  ['forwarded-by-mcptt-id', 'plain'],
  ['forwarded-by-functional-alias', 'plain'],
  ['forwarding-target-id', 'plain'],
  ['forwarding-target-is-functional-alias', 'plain'],
  ['ric-app-level-priority', 'plain'],
  ['ric-commencement-mode', 'plain'],
  ['remotely-initiated-call-request-ind', 'mcpttBoolean'],
  ['forwarding-target-orig-id', 'plain'],
  ['end-to-end-security', 'plain'],
  ['call-participants-criterias', 'plain'],
  ['preconfigured-group-id', 'plain'],
  ['adhoc-grp-emg-alert-grp-ind', 'plain'],
  // Only in V20.0.0.
  ['req-type', 'mcpttString'],
  ['resp-type', 'mcpttString'],
  ['used-priority', 'plain'],
  ['migration-auth-result', 'mcpttBoolean'],
  ['selected-user-profile-index', 'plain', ['user-profile-index']],
  ['primary-mcptt-id', 'mcpttURI'],
  ['adhoc-emergency-ind', 'plain'],
  ['adhoc-alert-ind', 'plain'],
  ['adhoc-additional-information', 'plain'],
  ['adhoc-emergency-ind-rcvd', 'plain'],
  ['adhoc-alert-ind-rcvd', 'plain'],
  ['adhoc-alert-participant-list', 'plain', ID_LIST],
  ['adhoc-alert-participant-not-ack-list', 'plain', ID_LIST],
  ['location-of-functional-alias-URI', 'mcpttURI'],
  ['connected-functional-alias-URI', 'mcpttURI'],
];

/** The elements of TS 24.379 annex F.1, by name, in schema order. */
export const MCPTT_INFO_ELEMENTS: Readonly<Record<string, McpttInfoElement>> = Object.fromEntries(
  [...PARAMS, ...EXTENSIONS].map(([name, wrapper, valuePath], order) => [
    name,
    { wrapper, anyExt: order >= PARAMS.length, order, valuePath },
  ]),
);
