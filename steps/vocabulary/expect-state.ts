import { AffiliationWatch } from '../../harness/performance/affiliation-watch.js';
import type { Cast } from '../../harness/performance/cast.js';
import { Given, Then } from '../../harness/define-step.js';
import { describeResponse } from '../../harness/describe-response.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import type { Watch } from '../../harness/performance/watch.js';
import { within } from '../../protocol/net/clock.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { Session } from '../../protocol/sip/session.js';
import { Client } from '../../simulators/client/client.js';
import { answersTo, isLast } from './expect-response.js';
import { Judge } from '../judge.js';

Then(
  '{user} is{not} affiliated to {group}{citation}',
  "A subscription of the harness's own shows that the user's client is affiliated, or that it is not and will not be.",
  async (scenario, name: string, isNegated: boolean, group: string, citation: string) => {
    const cast = await scenario.start();
    const id = cast.directory.group(group);
    await expectStatus(scenario, cast, () => new AffiliationWatch(cast, scenario.testbed.wire, name, id), {
      party: name,
      name: `affiliation to "${group}"`,
      citation,
      topic: 'affiliation',
      id,
      status: 'affiliated',
      isNegated,
    });
  },
);

interface ExpectedStatus {
  party: string;
  name: string;
  citation: string;
  topic: string;
  /** The group or alias. */
  id: string;
  status: string;
  isNegated: boolean;
}

/** Judges what a subscription of the harness's own shows. */
export async function expectStatus(
  scenario: Scenario,
  cast: Cast,
  subscribe: () => Watch,
  { topic, id, status, isNegated, ...subject }: ExpectedStatus,
): Promise<void> {
  const { response: timeout } = scenario.target.timeouts;
  // A refused affiliation is "affiliating" for a while, and one that will be granted may not show yet.
  if (isNegated) await scenario.awaitQuiet();
  const watch = subscribe();
  const answer = await scenario.wait(within(scenario.clock, timeout, watch.answered));
  const holds = (): boolean => (watch.statusIn(id) === status) !== isNegated;
  const isSettled = (): boolean => (isNegated ? watch.statusIn(id) === undefined : holds());
  if (answer?.isSuccess && !(await scenario.wait(watch.untilChanged(isSettled, timeout))))
    await scenario.confirmTargetLives();
  if (!watch.latest) {
    await scenario.confirmTargetLives();
    const cause = answer?.isSuccess
      ? 'no NOTIFY came'
      : `the SUBSCRIBE got ${answer ? describeResponse(answer) : 'no response'}`;
    throw new Inconclusive(`the ${topic} status of ${subject.party} cannot be seen: ${cause}`);
  }
  new Judge(scenario, cast, subject).record(
    holds() ? 'pass' : 'fail',
    `${isNegated ? 'not ' : ''}${status}`,
    watch.statusIn(id) ?? `not ${status}`,
    watch.latest,
    topic,
  );
}

async function awaitCall(scenario: Scenario, names: string[] = []): Promise<void> {
  const cast = await scenario.start();
  const { response: timeout } = scenario.target.timeouts;
  const caller = scenario.lastCaller;
  if (!caller) throw new Error('no step before this one has made or changed a call');
  const judge = new Judge(scenario, cast, { party: caller.party.name, name: 'call' });
  const { party, action } = caller;
  const final = await scenario.wait(
    party.waitFor(() => answersTo(action, party, party.received).find(isLast), timeout),
  );
  const actual = final ? describeResponse(final.message) : await judge.silence('final response', timeout);
  judge.record(final?.message.isSuccess ? 'pass' : 'fail', `2xx to the ${action.method}`, actual, final, 'status');
  if (!final?.message.isSuccess) return;
  scenario.times.event = Math.max(scenario.times.event, final.time);

  // The 200 to a REFER comes before the controlling function has had its say.
  for (const name of action.method === 'REFER' ? [party.name, ...names] : names) {
    await scenario.start();
    const { party: member, actor } = cast.user(name);
    // The caller's side is confirmed by its 2xx, and the called side by the ACK.
    const isComplete = (session: Session): boolean =>
      session.state === 'confirmed' &&
      (session instanceof OutgoingSession ||
        member.received.some(
          ({ message }) => message.callId === session.invite.callId && message.cseq.method === 'ACK',
        ));
    const hasCall = (session: Session): boolean => {
      const over = actor instanceof Client ? actor.preEstablished.of(session) : undefined;
      return over ? over.call !== undefined : isComplete(session);
    };
    const isIn = (): true | undefined => actor.sessions.some(hasCall) || undefined;
    const hasJoined = await scenario.wait(member.waitFor(isIn, timeout));
    judge.record(
      hasJoined ? 'pass' : 'fail',
      `${name} in the call`,
      hasJoined
        ? 'in the call'
        : await judge.silence(
            `${actor instanceof Client && actor.preEstablished.current ? 'Connect' : 'INVITE and ACK'} to ${name}`,
            timeout,
          ),
    );
    scenario.times.event = scenario.clock.now();
  }
}

Given(
  'the call is set up',
  'The latest INVITE or re-INVITE of any party has got a 2xx, or its REFER a 2xx and a Connect.',
  (scenario) => awaitCall(scenario),
);

Given('the call is set up with {users}', 'Likewise, and these users are in it too.', awaitCall);
