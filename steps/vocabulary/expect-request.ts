import type { Cast } from '../../harness/performance/cast.js';
import { type Table, Then } from '../../harness/define-step.js';
import type { Scenario } from '../../harness/scenario.js';
import type { Observed, Party } from '../../harness/wire/party.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { readInfo } from '../../simulators/read-body.js';
import { durationOf, Judge } from '../judge.js';
import { nameOf, type RequestPhrase } from '../phrases.js';

/** A second of these cannot mend the first. */
const JUDGED_AT_ONCE = ['INVITE', 'ACK', 'BYE', 'CANCEL'];

/** Whether a message names a user in its mcptt-info, or belongs to a dialog whose first request did. */
export function isAbout(message: SipMessage, party: Party, mcpttId: string): boolean {
  const first = party.firstOfDialog(message.callId) ?? message;
  const info = readInfo(first);
  const isOurs = party.sent.some((observed) => observed.message === first);
  const names = isOurs ? ['mcptt-request-uri'] : ['mcptt-calling-user-id', 'mcptt-request-uri'];
  return names.some((name) => sameIdentity(info?.get(name), mcpttId));
}

function candidates(party: Party, { method, user }: RequestPhrase, { directory }: Cast): Observed[] {
  const mcpttId = user && directory.user(user).mcpttId;
  const fits = ({ message }: Observed): boolean =>
    message instanceof SipRequest && nameOf(message) === method && (!mcpttId || isAbout(message, party, mcpttId));
  // Requests of one dialog may overtake each other.
  return party.inbox
    .filter(fits)
    .sort((a, b) => (a.message.callId === b.message.callId ? a.message.cseq.number - b.message.cseq.number : 0));
}

Then(
  '{after}{party} receives a/an {request}{citation}( where:)',
  'The request comes, and each row of the table holds for it.',
  async (
    scenario,
    after: string | undefined,
    phrase: string,
    request: RequestPhrase,
    citation: string,
    table?: Table,
  ) => {
    const cast = await scenario.start();
    const { method } = request;
    const judge = new Judge(scenario, cast, { party: phrase, name: method, citation, table });
    const party = cast.party(phrase);
    if (!party) return judge.hidden(method);

    const { timeout, check } = judge.timing(after);
    const isTheOne = ({ message }: Observed): boolean =>
      JUDGED_AT_ONCE.includes(method) || judge.faultsIn(message) === 0;
    const fitting = await scenario.wait(party.waitFor(() => candidates(party, request, cast).find(isTheOne), timeout));
    if (!fitting) await scenario.confirmTargetLives();
    const nearest = (): Observed | undefined =>
      candidates(party, request, cast)
        .reverse()
        .sort((a, b) => judge.faultsIn(a.message) - judge.faultsIn(b.message))[0];
    const observed = fitting ?? nearest();
    if (!observed) {
      judge.missed();
      return judge.record('fail', method, await judge.silence(method, timeout));
    }
    party.take(observed);
    judge.record('pass', method, method, observed);
    check(observed);
    judge.arrived(observed);
  },
);

Then(
  '{party} receives no {request}{for}{citation}( where:)',
  'No such request comes. With a table: none for which every row holds.',
  async (
    scenario,
    phrase: string,
    request: RequestPhrase,
    duration: string | undefined,
    citation: string,
    table?: Table,
  ) => {
    const cast = await scenario.start();
    const judge = new Judge(scenario, cast, { party: phrase, name: `no ${request.method}`, citation, table });
    const conditions = judge.rows
      .map(({ field, phrase }) => `${field} is ${phrase.replace(/^(not )?/, '$1to ')}`)
      .join(' and ');
    const expected = `no ${request.method}${conditions && ` where ${conditions}`}`;
    const party = cast.party(phrase);
    if (!party) return judge.record('not-observable', expected, 'hidden');

    await scenario.awaitQuiet(duration === undefined ? undefined : durationOf(duration, cast));
    const observed = candidates(party, request, cast).find(({ message }) => judge.faultsIn(message) === 0);
    if (!observed) await scenario.confirmTargetLives();
    judge.record(observed ? 'fail' : 'pass', expected, observed ? request.method : 'none', observed);
  },
);

Then(
  '{count} of {users} receive(s) a/an {request}{citation}',
  'Exactly so many of them get the request, where the server may choose which.',
  async (scenario: Scenario, counts: number[], names: string[], request: RequestPhrase, citation: string) => {
    const cast = await scenario.start();
    const judge = new Judge(scenario, cast, { party: names.join(', '), name: request.method, citation });
    const parties = names.map((name) => cast.user(name).party);
    const reached = (): Party[] => parties.filter((party) => candidates(party, request, cast).length > 0);
    const enough = (party: Party) =>
      party.waitFor(() => reached().length >= Math.min(...counts) || undefined, scenario.target.timeouts.response);
    await scenario.wait(Promise.race(parties.map(enough)));
    await scenario.pause(scenario.target.timeouts.quiet);
    await scenario.confirmTargetLives();
    const { length } = reached();
    judge.record(
      counts.includes(length) ? 'pass' : 'fail',
      `${request.method} to ${counts.join(' or ')} of them`,
      `to ${length}`,
    );
  },
);

Then(
  'that message has{citation}:',
  'Further rows for the message that the step before took.',
  async (scenario, citation: string, table: Table) => {
    const cast = await scenario.start();
    const last = scenario.lastReceived;
    if (!last) throw new Error('no step before this one has received a message');
    const judge = new Judge(scenario, cast, { party: last.party, name: last.name, citation, table });
    if (last.isHidden) judge.hidden();
    else if (last.observed) judge.judgeRows(last.observed);
  },
);
