import { z } from 'zod';
import { duration } from './values.js';

export const ROLES = ['participating', 'controlling', 'non-controlling', 'gateway'] as const;

const feature = (description: string) => z.boolean().default(true).describe(description);
/** An area that few servers have. */
const extra = (description: string) => z.boolean().default(false).describe(description);
const choice = (description: string) => z.boolean().optional().describe(description);

const features = z.strictObject({
  'register-authorisation': feature('Service authorisation by a third-party REGISTER (7.3.2).'),
  'publish-authorisation': feature('Service authorisation by PUBLISH (7.3.3).'),
  'settings-subscription': feature('Subscriptions to the service settings (7.3.6).'),
  'implicit-affiliation': feature('Affiliation by a call, an alert or the user profile.'),
  'affiliation-by-others': feature("Changing and watching another user's affiliations, mandatory or negotiated."),
  'group-dynamic-data': feature('Subscriptions to the dynamic data of a group.'),
  'chat-call': feature('Chat group calls (10.1.2).'),
  'broadcast-call': feature('Broadcast group calls.'),
  'private-call': feature('Private calls (11.1).'),
  'first-to-answer-call': feature('First-to-answer calls.'),
  'manual-commencement': feature('Manual commencement.'),
  'emergency-call': feature('Emergency calls.'),
  'imminent-peril-call': feature('Imminent peril calls.'),
  'emergency-alert': feature('Emergency alerts (12.1).'),
  'conference-event': feature('The conference event package (10.1.3).'),
  'pre-established-session': feature(
    'Pre-established sessions (clause 8), with MCPC on ports that the harness can reach.',
  ),
  'functional-alias': feature('Functional aliases (9A), and their use in calls.'),
  'functional-alias-binding': feature('Binding a functional alias to groups (9A.4).'),
  'floor-control': feature('Floor control and speech (TS 24.380), on ports that the harness can reach.'),
  'floor-audio-cut-in': feature('Audio cut-in.'),
  'floor-media-flow-control': feature('The Unicast Media Flow Control message.'),
  'floor-queueing': feature('Queueing of floor requests.'),
  'signalling-protection': feature('Encrypted and signed XML (6.6). It needs keys under protection.'),
  'csk-upload': feature('A CSK that the client uploads with MIKEY-SAKKE (7.3.1A). It needs protection.kms.'),
  'csk-download': feature('A new CSK from the server (7.3.7). It needs protection.kms and protection.cskLifetime.'),
  'floor-control-protection': feature('Floor control under SRTCP (TS 24.380 13). It needs protection.floorControl.'),
  'temporary-group': extra('Calls on temporary groups, with non-controlling functions (6.3.4, 10.1.1.5, 10.1.2.5).'),
  regroup: extra('Regroup of groups and of users on a preconfigured group (16).'),
  'adhoc-call': extra('Ad hoc group calls (17).'),
  'adhoc-emergency': extra('Emergency and imminent peril ad hoc group calls, and ad hoc alerts (6.3.3.1.23 to .25).'),
});

const policy = z.strictObject({
  'group-state-cancellation': z
    .enum(['profile', 'initiator', 'anyone'])
    .optional()
    .describe(
      "Who may cancel a group's emergency or imminent peril state (6.3.3.1.13.4 and .13): those whose user profile allows it, the user who set it, or any member.",
    ),
  'release-when-initiator-leaves': choice('Whether a prearranged call ends when its initiator leaves (6.3.8.1).'),
  'media-buffering': choice('Whether the controlling function buffers media, and so accepts an unconfirmed call.'),
  'refuses-disabled-profile': choice(
    'Whether a user whose profile has Status false may not make group calls (warnings 108 and 109).',
  ),
  'floor-pre-emption': z
    .enum(['revoke', 'override'])
    .optional()
    .describe('What a pre-emptive floor request does to the talker.'),
  'grants-floor-in-answer': choice(
    'Whether the SDP answer grants the implicit floor request of a caller who offers mc_granted (TS 24.380 14.3.4).',
  ),
  'anchors-speech': choice('Whether the participating function puts itself in the path of the speech (6.3.2.1.1.1).'),
  'dynamic-data-for-members': choice(
    "Whether a group's members, and nobody else, may subscribe to its dynamic data (9.2.2.3.9).",
  ),
  'required-refusal-follows-group': choice(
    "Whether a required member's refusal abandons a call or lets it proceed as the group's action on expiry of TNG1 says (6.3.3.3).",
  ),
  'exceeds-n2-for-priority': choice(
    'Whether a priority call may take a user past the N2 limit on affiliations (10.1.1.3.1.1).',
  ),
  'routes-unknown-groups': choice(
    'Whether every group or called user leads to some controlling function, so that warning 142 is never sent.',
  ),
  'partner-controls-private-calls': choice(
    "Whether a private call to a user of the partner system goes to the partner's controlling function.",
  ),
  'sharing-by-core': choice(
    'Whether resource sharing goes through the SIP core, and never over Rx, so that a pre-established session needs it (8.1A).',
  ),
  'priority-sharing': choice('Whether the 200 that accepts a pre-established session enables priority sharing (6.7).'),
  'chat-invitation-in-session': choice(
    'Whether an invitation to a chat call uses an idle pre-established session (10.1.2.3.1.3).',
  ),
  'releases-session-at-log-off': choice(
    "Whether a client's pre-established sessions are released when it logs off (8.4.2.2).",
  ),
  'tells-sides-by-isfocus': choice(
    'Whether one PSI serves both participating sides and isfocus tells them apart, so that warning 104 is never sent (6.3.1.1).',
  ),
  'displaces-lower-priority': choice('Whether a user of higher priority displaces a participant from a full call.'),
  'publish-by-entity-tag': choice(
    'Whether RFC 3903 6 holds where TS 24.379 does not invoke it: an unknown entity-tag gets 412, and a refresh or a removal needs no body.',
  ),
  'alias-only-for-listed-users': choice(
    "Whether the users in an alias's mcptt-user-list, and nobody else, may activate it and subscribe to their status in it (9A.2.2.3.3 and .4).",
  ),
  'take-over-displaces-holder': choice(
    'Whether a permitted take-over passes the limit on activations and removes the earlier holder (9A.2.2.3.3).',
  ),
  'deactivates-unlisted-alias-holder': choice(
    "Whether an administrator deactivates a user's alias by taking the user out of its mcptt-user-list (9A.2.2.3.6).",
  ),
  'alias-in-conference-state': choice(
    'Whether the conference state names the alias that a participant has bound (6.3.3.4).',
  ),
  'removes-regroup-with-preconfigured-group': choice(
    "Whether the controlling function removes a regroup when its preconfigured group's document is deleted (16.2.3.3).",
  ),
  'gateway-refuses-unknown-systems': choice(
    'Whether the gateway refuses requests to and from a system that it has no agreement with (warnings 179 and 180).',
  ),
  'gateway-hides-topology': choice(
    "Whether the gateway puts its own addresses in place of the local system's in all that goes out (6.8.2).",
  ),
  'gateway-hides-topology-in-xml': choice(
    "Whether the gateway also replaces the URIs in XML bodies that name a node's address (6.8.2).",
  ),
  'gateway-finds-function': choice(
    'Whether the gateway sends a request for its one URI on to the PSI of the targeted function, which it tells from To, the asserted PSI and the bodies alone, with no users or groups provisioned (6.8.2, 6.8.3).',
  ),
  'gateway-removes-location': choice("Whether the gateway removes users' locations from what goes out (6.8.4)."),
  'gateway-removes-functional-alias': choice(
    'Whether the gateway removes functional aliases from what goes out (6.8.4).',
  ),
  'adhoc-controlling-function': z
    .enum(['own', 'partner', 'by-group-id'])
    .optional()
    .describe(
      "Where the participating function sends an ad hoc call (17.3.2.1.1 step 7): to its own system, to the partner's, or by the domain of the group identity that the caller proposes.",
    ),
  'adhoc-criteria-groups': choice(
    'Whether a group ID is a criterion for an ad hoc call or alert, met by the users affiliated to that group (17.4.2.2 step 12).',
  ),
  'adhoc-criteria-aliases': choice('Whether a functional alias is such a criterion, met by the users who hold it.'),
  'merges-calls': choice(
    "Whether a constituent group's ongoing call is merged into that of a temporary group (10.1.1.5.2.1, 10.1.2.5.1.1).",
  ),
  'invites-refused-list': choice(
    'Whether the controlling function invites the users that a non-controlling function lists in a 403 (10.1.1.4.1.2).',
  ),
  'trusted-mutual-aid': choice(
    "Whether the non-controlling function answers the partner's INVITE with the list of its members (10.1.1.5.2.2 step 5).",
  ),
  'copies-member-warnings': choice(
    "Whether the non-controlling function's 200 has the warnings of its members' responses (6.3.4.2.2.2 step 6).",
  ),
  'aids-unknown-systems': choice(
    'Whether the non-controlling function takes an INVITE from a system that it does not know (warning 128).',
  ),
  'checks-token-times': choice(
    'Whether an access token is refused if it has no exp claim, or before the time in its nbf claim (TS 33.180 B.2.2.2, B.11.2).',
  ),
  'refuses-unsigned-bodies': choice(
    'Whether, with integrity protection on, a request with an XML body that has no signature is refused (4.8 example 4).',
  ),
  'refuses-foreign-csk': choice(
    "Whether service authorisation fails if the CSK upload is signed by another user than the token's (TS 33.180 5.4).",
  ),
  'non-acknowledged-user-info': choice('Whether an INFO tells the caller which members did not answer (6.3.3.3).'),
});

const timers = z.strictObject({
  TNG1: duration.prefault('3s').describe('The acknowledged call setup timer that scenarios about it configure.'),
  TNG2: duration.prefault('4s').describe('The in-progress emergency group call timer, likewise.'),
  TNG3: duration.prefault('4s').describe('The group call timer, likewise.'),
  T4: duration.prefault('4s').describe('The inactivity timer, likewise.'),
});

/** The implementation conformance statement. */
export const capabilities = z.strictObject({
  roles: z
    .array(z.enum(ROLES))
    .min(1)
    .default(['participating', 'controlling'])
    .describe('The functions that are under test.'),
  features: features.prefault({}).describe('What the server offers, where it differs from the default.'),
  policy: policy.prefault({}).describe('A scenario that depends on a choice does not apply until it is declared.'),
  preEmptivePriority: z
    .int()
    .min(1)
    .max(255)
    .default(10)
    .describe('A floor priority that pre-empts a talker of the default priority.'),
  timers: timers.prefault({}).describe('Change one if the server has it fixed, or cannot make it so short.'),
});

export type Capabilities = z.output<typeof capabilities>;

/** What a `@needs:` tag can name. */
export const NEEDS = [
  ...Object.keys(features.shape),
  ...Object.entries(policy.shape).flatMap(([name, schema]) => {
    const inner = schema.unwrap();
    const values = inner instanceof z.ZodEnum ? inner.options : [true, false];
    return [name, ...values.map((value) => `${name}=${value}`)];
  }),
];

/** Why a scenario with that `@needs:` tag does not apply, if it does not. */
export function unmetNeed(need: string, declared: Capabilities): string | undefined {
  const [name = '', wanted] = need.split('=');
  if (name in declared.features)
    return declared.features[name as keyof Capabilities['features']] ? undefined : `the target does not offer ${name}`;
  const value = declared.policy[name as keyof Capabilities['policy']];
  if (value === undefined) return `the target file does not declare the local policy ${name}`;
  return wanted === undefined || String(value) === wanted
    ? undefined
    : `the target's local policy ${name} is ${value}, not ${wanted}`;
}
