import { expect, it } from 'vitest';
import { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { infoBody, type InfoValues } from '../../simulators/bodies.js';
import { PriorityState } from '../../simulators/priority-state.js';

const ALICE = 'sip:alice@example.com';
const EMERGENCY = { 'emergency-ind': true, 'alert-ind': false };
const WITH_ALERT = { 'emergency-ind': true, 'alert-ind': true };
const PERIL = { 'imminentperil-ind': true };

type Event = (state: PriorityState) => void;
const request = (method: string, values: InfoValues) => new SipRequest(method, ALICE).setBodies([infoBody(values)]);
const receives =
  (method: string, values: InfoValues): Event =>
  (state) =>
    state.received(request(method, values));
const asks =
  (values: InfoValues, status?: number, warning?: number): Event =>
  (state) => {
    const sent = request('INVITE', values);
    state.sent(sent);
    if (status) state.answered(sent, new SipResponse(status).set('Warning', warning && `399 host "${warning} text"`));
  };

it.for<[string, Event[], string]>([
  ['an emergency call is asked for', [asks(WITH_ALERT)], 'confirm-pending requested, none capable, confirm-pending'],
  ['it is granted', [asks(WITH_ALERT, 200)], 'in-progress granted, none capable, initiated'],
  ['it is refused', [asks(WITH_ALERT, 403)], 'none capable, none capable, no-alert'],
  ['its alert waits for the INFO', [asks(WITH_ALERT, 200, 149)], 'in-progress granted, none capable, confirm-pending'],
  [
    'which denies it',
    [asks(WITH_ALERT, 200, 149), receives('INFO', EMERGENCY)],
    'in-progress granted, none capable, no-alert',
  ],
  [
    'it replaces an imminent peril',
    [asks(PERIL, 200), asks(EMERGENCY, 200)],
    'in-progress granted, none capable, no-alert',
  ],
  [
    'an imminent peril meets an emergency',
    [asks(PERIL, 200, 149), receives('INFO', { 'emergency-ind': true, 'imminentperil-ind': false })],
    'in-progress capable, none capable, no-alert',
  ],
  [
    'a cancellation is under way',
    [asks(WITH_ALERT, 200), asks({ 'emergency-ind': false, 'alert-ind': false })],
    'cancel-pending granted, none capable, cancel-pending',
  ],
  [
    'it is refused too',
    [asks(WITH_ALERT, 200), asks({ 'emergency-ind': false, 'alert-ind': false }, 403)],
    'in-progress granted, none capable, initiated',
  ],
  [
    'the call alone is cancelled',
    [asks(WITH_ALERT, 200), asks({ 'emergency-ind': false }, 200)],
    'none capable, none capable, initiated',
  ],
  [
    "another user's alert is cancelled",
    [asks(WITH_ALERT, 200), asks({ 'alert-ind': false, 'originated-by': 'sip:bob@example.com' }, 200)],
    'in-progress granted, none capable, initiated',
  ],
  [
    'a third party cancels all',
    [asks(WITH_ALERT, 200), receives('INVITE', { 'emergency-ind': false, 'alert-ind': false, 'originated-by': ALICE })],
    'none capable, none capable, no-alert',
  ],
  ['another user is in an emergency', [receives('INVITE', WITH_ALERT)], 'in-progress capable, none capable, no-alert'],
])('%s', ([, events, expected]) => {
  const state = new PriorityState(ALICE);
  for (const event of events) event(state);
  const { emergency, imminentPeril, alert } = state;
  expect(`${emergency.group} ${emergency.call}, ${imminentPeril.group} ${imminentPeril.call}, ${alert}`).toBe(expected);
});
