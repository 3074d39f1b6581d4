import type { Excerpt } from './feature-rows.js';

const TAGS = ['Contact;+g.3gpp.mcptt', 'Contact;+g.3gpp.icsi-ref'];
const FOCUS = [...TAGS, 'Contact;isfocus'];
const CONTACT_URI = 'Contact: be a SIP URI';
const INTERVAL = 'Session-Expires: be at least';
const TIMER_OFFER = ['Session-Expires', 'Session-Expires;refresher', 'Supported'];
const FLOOR_SSRC = 'sdp/control/fmtp/mc_floor_ssrc: be a number';
const PUBLISHED = ['SIP-ETag', 'Expires'];

const of = (id: string, rows: string[], step?: string): Excerpt => ({ id, rows, step });

/** Where the features state what a server's messages hold, whatever the scenario. calls.ts and events.ts say when each applies. */
export const EXCERPTS = {
  severalBodies: of('6.5/invite-to-member', [
    'Content-Type',
    'Content-Type;boundary',
    'body types: not include',
    'final boundary',
  ]),
  sdpFirst: of('6.5/invite-to-member', ['first body']),

  inviteToControlling: of('6.3.2.1.3/header-fields', [...TIMER_OFFER, 'Contact;+g.3gpp.mcptt', 'P-Asserted-Service']),
  offerToControlling: of('6.3.2.1.1.1/sections', ['sdp/audio']),
  progressToCaller: of('6.3.2.1.5.1/ringing-client', [...FOCUS, CONTACT_URI, 'Supported']),
  acceptanceToCaller: of('6.3.2.1.5.2/header-fields', [...FOCUS, 'Supported']),
  timerToCaller: of('6.3.2.1.5.2/session-timer', ['Require', INTERVAL]),
  refresherToCaller: of('6.3.2.1.5.2/session-timer', ['Session-Expires;refresher']),
  floorSsrcToCaller: of('6.3.2.1.2.1/control-channel', [FLOOR_SSRC]),

  inviteToClient: of('6.3.2.2.3/option-tags', TIMER_OFFER),
  contactToClient: of('6.3.2.2.3/contact', [...FOCUS, CONTACT_URI]),
  offerToClient: of('6.3.2.2.1/sections', ['sdp/audio']),
  progressToControlling: of('6.3.2.2.4.1/contact', TAGS),
  acceptanceToControlling: of('6.3.2.2.4.2/header-fields', [...TAGS, CONTACT_URI, 'Supported']),

  contactOfControlling: of('6.3.3.1.2/contact', [...FOCUS, CONTACT_URI]),
  preferencesOfControlling: of('6.3.3.1.2/accept-contact', ['Accept-Contact']),
  serviceOfControlling: of('6.3.3.1.2/asserted-service', ['P-Asserted-Service']),
  timerOfferOfControlling: of('6.3.3.1.2/session-timer', TIMER_OFFER),
  offerOfControlling: of('6.3.3.1.1/streams', ['sdp/audio']),
  progressOfControlling: of('6.3.3.2.3.1/header-fields', [...FOCUS, CONTACT_URI]),
  acceptanceOfControlling: of('6.3.3.2.3.2/contact', [...FOCUS, CONTACT_URI]),
  optionsOfControlling: of('6.3.3.2.3.2/option-tags', ['Supported']),
  timerOfControlling: of('6.3.3.2.3.2/session-timer', ['Require', INTERVAL]),
  refresherOfControlling: of('6.3.3.2.3.2/session-timer', ['Session-Expires;refresher']),

  authorised: of('7.3.3/valid-token', PUBLISHED),
  settingsAccepted: of('7.3.4/bound-user', PUBLISHED),
  loggedOff: of('7.3.5/binding-removed', ['Expires']),
  settingsSubscribed: of('7.3.6.1/own-settings', ['Expires'], '200'),
  settingsNotified: of('7.3.6.1/own-settings', ['Event'], 'NOTIFY'),

  affiliated: of('9.2.2.2.3/affiliate', PUBLISHED, '200'),
  deaffiliated: of('9.2.2.2.3/expires-zero', ['Expires'], '200'),
  intervalTooBrief: of('9.2.2.2.3/interval-too-brief/one-hour', ['Min-Expires']),
  affiliationsSubscribed: of('9.2.2.2.4/own-status', ['Expires'], '200'),
  affiliationsNotified: of('9.2.2.2.4/own-status', ['Event'], 'NOTIFY'),
  publishToOwner: of('9.2.2.2.6/affiliation', ['P-Asserted-Service', 'pidf/p-id']),
  affiliatedAtOwner: of('9.2.2.3.3/affiliate', PUBLISHED, '200'),
  deaffiliatedAtOwner: of('9.2.2.3.3/de-affiliate', ['Expires'], '200'),
};
