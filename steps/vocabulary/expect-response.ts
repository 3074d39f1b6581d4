import { type Table, Then } from '../../harness/define-step.js';
import { describeResponse } from '../../harness/describe-response.js';
import type { Check } from '../../harness/results/model.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import type { Action, Observed, Party } from '../../harness/wire/party.js';
import { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { checkWarningForm } from '../checks/4.4-warning.js';
import { durationOf, Judge } from '../judge.js';
import { fitsResponse, hasStatus, type ResponsePhrase } from '../phrases.js';

type Answer = Observed & { message: SipResponse };

/** The stack answers these by sending the request again. */
const RETRIED = [401, 407, 422];

export function isLast({ message }: Answer): boolean {
  return message.isFinal && !RETRIED.includes(message.status);
}

function actionOf(party: Party, method: string | undefined): Action {
  const action = party.actions.findLast((each) => !method || each.method === method);
  // The stack sends a PRACK by itself.
  const request = party.sent.findLast(
    ({ message }) => message instanceof SipRequest && message.method === 'PRACK',
  )?.message;
  if (method === 'PRACK' && request instanceof SipRequest) return { method, request };
  if (method === 'PRACK')
    throw new Inconclusive(`${party.name} has had no reliable provisional response to acknowledge`);
  if (!action) throw new Error(`no step has had ${party.name} send ${method ? `a ${method}` : 'a request'}`);
  return action;
}

export function answersTo({ method, request }: Action, party: Party, among = party.inbox): Answer[] {
  const answers = (message: SipResponse): boolean =>
    message.callId === request?.callId &&
    message.fromTag === request.fromTag &&
    message.cseq.method === method.replace('re-', '') &&
    message.cseq.number === request.cseq.number;
  return among.filter(
    (observed): observed is Answer => observed.message instanceof SipResponse && answers(observed.message),
  );
}

/** A request that the simulated core refused, or that had no dialog to go in, says nothing of the target. */
function confirmSent({ method, request }: Action, party: Party): void {
  const wasSent = party.sent.some(
    ({ message }) => message.callId === request?.callId && message.cseq.method === method.replace('re-', ''),
  );
  if (!wasSent) throw new Inconclusive(`the ${method} of ${party.name} never reached the target`);
}

async function expectResponse(
  scenario: Scenario,
  after: string | undefined,
  phrase: string,
  response: ResponsePhrase,
  citation: string,
  table?: Table,
  level?: Check['level'],
): Promise<void> {
  const cast = await scenario.start();
  const party = cast.party(phrase);
  const action = party && actionOf(party, response.method);
  const judge = new Judge(scenario, cast, {
    party: phrase,
    name: `response${action ? ` to ${action.method}` : ''}`,
    citation,
    table,
    level,
  });
  if (!party || !action) return judge.hidden(response.text);

  const { timeout, check } = judge.timing(after);
  const isAwaited = ({ message }: Answer): boolean =>
    hasStatus(response, message) && (message.isFinal || judge.faultsIn(message) === 0);
  const find = (): Answer | undefined =>
    answersTo(action, party).find(isAwaited) ?? answersTo(action, party).find(isLast);
  const found = await scenario.wait(party.waitFor(find, timeout));
  const answers = answersTo(action, party);
  const observed =
    answers.find(isAwaited) ??
    answers.find(({ message }) => hasStatus(response, message)) ??
    found ??
    answers.find(({ message }) => message.isFinal);
  if (!observed) {
    judge.missed();
    const actual = await judge.silence(
      response.statuses[0]?.startsWith('1') ? 'such response' : 'final response',
      timeout,
    );
    confirmSent(action, party);
    return judge.record('fail', response.text, actual);
  }

  const { message } = observed;
  const fits = fitsResponse(response, message);
  // A proxy answers so for a server behind it that has died.
  if (!fits && [408, 503].includes(message.status)) await scenario.confirmTargetLives();
  if (hasStatus(response, message)) party.take(observed);
  judge.record(
    fits ? 'pass' : 'fail',
    response.text,
    describeResponse(message),
    observed,
    hasStatus(response, message) && !fits ? 'Warning' : 'status',
  );
  if (!hasStatus(response, message)) return judge.missed();
  for (const finding of checkWarningForm(message, response.warnings)) judge.add(finding, observed);
  check(observed);
  judge.arrived(observed);
}

Then(
  '{after}{party} receives {response}{citation}( where:)',
  "The response to the party's latest request comes, and each row of the table holds for it.",
  expectResponse,
);

Then(
  '{party} should receive {response}{citation}',
  'That response comes. Another, or none, is only an advisory.',
  (scenario, phrase: string, response: ResponsePhrase, citation: string) =>
    expectResponse(scenario, undefined, phrase, response, citation, undefined, 'should'),
);

Then(
  '{party} receives no {response}{for}{citation}',
  'No such response to its latest request comes: `no final response for 2s`, `no 180`.',
  async (scenario, phrase: string, response: ResponsePhrase, duration: string | undefined, citation: string) => {
    const cast = await scenario.start();
    const expected = `no ${response.text}`;
    const judge = new Judge(scenario, cast, { party: phrase, name: expected, citation });
    const party = cast.party(phrase);
    if (!party) return judge.record('not-observable', expected, 'hidden');
    const action = actionOf(party, response.method);
    await scenario.awaitQuiet(duration === undefined ? undefined : durationOf(duration, cast));
    const observed = answersTo(action, party, party.received).find(
      ({ message }) => fitsResponse(response, message) && !RETRIED.includes(message.status),
    );
    if (observed) return judge.record('fail', expected, describeResponse(observed.message), observed, 'status');
    await scenario.confirmTargetLives();
    confirmSent(action, party);
    judge.record('pass', expected, 'none');
  },
);
