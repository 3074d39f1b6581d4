import type { Cast } from '../../harness/performance/cast.js';
import { type Table, Then } from '../../harness/define-step.js';
import type { MediaInbox, ObservedMedia } from '../../harness/wire/media-inbox.js';
import type { Check } from '../../harness/results/model.js';
import { type Scenario, SIP_TAG } from '../../harness/scenario.js';
import { formatDuration } from '../../protocol/duration.js';
import type { DecodedControlMessage, ControlMessageName } from '../../protocol/floor/call-control.js';
import type { RtpPacket } from '../../protocol/rtp/packet.js';
import { durationOf, Judge } from '../judge.js';
import { findFloorField, type ReceivedFloorMessage } from '../fields/floor-fields.js';
import { citationsIn } from '../tables/citation.js';
import type { RowContext } from '../tables/rows.js';

type ObservedFloor = ObservedMedia<DecodedControlMessage>;

/** Speech travels over UDP, so a burst is heard even if this many of its packets are lost. */
const LOSSES_ALLOWED = 1;

function inboxOf(cast: Cast, phrase: string): MediaInbox | undefined {
  const party = cast.party(phrase);
  return party && cast.mediaOf(party);
}

function named(inbox: MediaInbox, name: ControlMessageName): ObservedFloor[] {
  return inbox.messages.filter(({ packet }) => packet.name === name);
}

function describe({ packet: { name, fields } }: ObservedFloor): string {
  return fields['Reject Cause'] === undefined ? name : `${name} with cause ${fields['Reject Cause']}`;
}

function floorRows({ context }: Judge, name: ControlMessageName): RowContext<ReceivedFloorMessage> {
  const sentBy = (): never => {
    throw new Error('a floor control message cannot be compared with a SIP message; use "is noted as"');
  };
  return { ...context, findField: (field) => findFloorField(field, name), sentBy };
}

export async function expectFloorMessage(
  scenario: Scenario,
  after: string | undefined,
  phrase: string,
  level: Check['level'],
  name: ControlMessageName,
  citation: string,
  table?: Table,
): Promise<void> {
  const cast = await scenario.start();
  const judge = new Judge(scenario, cast, { party: phrase, name, citation, table });
  const inbox = inboxOf(cast, phrase);
  const record = (outcome: Check['outcome'], actual: string, observed?: ObservedFloor): void => {
    for (const cited of citationsIn(citation, scenario.plan.clause))
      judge.add({ ...cited, level, outcome, expected: name, actual }, observed);
  };
  scenario.lastReceived = undefined;
  if (!inbox) {
    record('not-observable', 'hidden');
    return judge.applyRows(floorRows(judge, name));
  }

  const { timeout, check } = judge.timing(after);
  const observed = await scenario.wait(inbox.party.waitFor(() => named(inbox, name)[0], timeout));
  if (!observed) {
    await scenario.confirmTargetLives();
    judge.missed();
    const others = [...new Set(inbox.messages.map(describe))].join(', ');
    const actual = `no ${name} within ${formatDuration(timeout)}${others && `, but ${others}`}`;
    return record(level === 'shall' ? 'fail' : 'advisory', actual);
  }
  inbox.take(observed);
  record('pass', name, observed);
  check(observed);
  scenario.times.event = Math.max(scenario.times.event, observed.time);
  judge.applyRows(floorRows(judge, name), { ...observed.packet, previous: inbox.previous(observed)?.packet }, observed);
}

async function expectCount(
  scenario: Scenario,
  phrase: string,
  name: ControlMessageName,
  counts: number[],
  duration: string | undefined,
  citation: string,
): Promise<void> {
  const cast = await scenario.start();
  const expected = Math.max(...counts) === 0 ? `no ${name}` : `${name} ${counts.join(' or ')} times`;
  const judge = new Judge(scenario, cast, { party: phrase, name: expected, citation });
  const inbox = inboxOf(cast, phrase);
  if (!inbox) return judge.record('not-observable', expected, 'hidden');
  await scenario.awaitQuiet(duration === undefined ? undefined : durationOf(duration, cast));
  await scenario.confirmTargetLives();
  const found = named(inbox, name);
  const last = found.at(-1);
  const actual = last ? `${describe(last)}${found.length > 1 ? ` ${found.length} times` : ''}` : 'none';
  judge.record(counts.includes(found.length) ? 'pass' : 'fail', expected, actual, last);
}

async function expectSpeech(
  scenario: Scenario,
  isHeard: boolean,
  listener: string,
  speaker: string,
  citation: string,
): Promise<void> {
  const cast = await scenario.start();
  const expected = `${isHeard ? 'the' : 'no'} speech of ${speaker}`;
  const judge = new Judge(scenario, cast, { party: listener, name: expected, citation });
  const inbox = inboxOf(cast, listener);
  if (!inbox) return judge.record('not-observable', expected, 'hidden');
  const burst = cast.mediaOf(cast.player(speaker).party).participant.talker.lastBurst;
  if (burst.length === 0) throw new Error(`no step has had ${speaker} talk since the last When`);

  const heard = () =>
    burst.flatMap((payload) => inbox.speech.find(({ packet }) => packet.payload.equals(payload)) ?? []);
  const isEnough = (): boolean => heard().length >= Math.max(1, burst.length - LOSSES_ALLOWED);
  if (isHeard)
    await scenario.wait(inbox.party.waitFor(() => isEnough() || undefined, scenario.target.timeouts.response));
  else await scenario.awaitQuiet();
  if (!isEnough()) await scenario.confirmTargetLives();
  const holds = isHeard ? isEnough() : heard().length === 0;
  const actual = holds ? expected : `${heard().length} of ${burst.length} packets`;
  judge.record(holds ? 'pass' : 'fail', expected, actual, heard()[0]);
  if (isHeard) judgePayloadType(scenario, judge, inbox.participant.payloadTypes, heard());
}

/** As with the other rules of SDP, a breach decides only a scenario that is tagged for them. */
function judgePayloadType(scenario: Scenario, judge: Judge, own: number[], heard: ObservedMedia<RtpPacket>[]): void {
  const stray = heard.find(({ packet }) => !own.includes(packet.payloadType));
  if (!stray || own.length === 0) return;
  const outcome = scenario.plan.tags.includes(SIP_TAG) ? 'fail' : 'advisory';
  const expected = `the payload type of the listener's SDP, ${own.join(' or ')}`;
  for (const cited of citationsIn('RFC 3264 5.1', scenario.plan.clause))
    judge.add({ ...cited, level: 'shall', outcome, expected, actual: String(stray.packet.payloadType) }, stray);
}

Then(
  '{after}{party} {receives} {floor}{citation}( where:)',
  'The next such message comes, and each row of the table holds for it.',
  expectFloorMessage,
);

Then(
  '{party} receives no {floor}{for}{citation}',
  'No such message comes.',
  (scenario, phrase: string, name: ControlMessageName, duration: string | undefined, citation: string) =>
    expectCount(scenario, phrase, name, [0], duration, citation),
);

Then('{party} receives {floor} {count} times in {duration}{citation}', 'So many come, repeats included.', expectCount);

Then(
  '{party} hears {party}{citation}',
  "The packets of the second party's latest burst come, all but one at least.",
  (scenario, listener: string, speaker: string, citation: string) =>
    expectSpeech(scenario, true, listener, speaker, citation),
);

Then(
  '{party} does not hear {party}{citation}',
  'None of them comes.',
  (scenario, listener: string, speaker: string, citation: string) =>
    expectSpeech(scenario, false, listener, speaker, citation),
);
