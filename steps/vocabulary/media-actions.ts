import { Given, type Table, When } from '../../harness/define-step.js';
import type { MediaInbox } from '../../harness/wire/media-inbox.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import type { ControlMessageName } from '../../protocol/floor/call-control.js';
import { within } from '../../protocol/net/clock.js';
import type { MediaChannel } from '../../protocol/rtp/ports.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { Session } from '../../protocol/sip/session.js';
import { sessionOf } from './calls.js';
import { expectFloorMessage } from './media-expectations.js';
import { floorMessageOf, parseOctets } from '../fields/floor-fields.js';

/** A party's floor participant and its call, in which it must be able to send on the channel. */
async function senderOf(
  scenario: Scenario,
  phrase: string,
  channel: MediaChannel,
  user?: string,
): Promise<Pick<MediaInbox, 'participant'> & { session: Session }> {
  const cast = await scenario.start();
  const player = cast.player(phrase);
  const { participant } = cast.mediaOf(player.party);
  const session = sessionOf(player, cast, user);
  // A step sees the 200 where it enters the simulated core, a moment before the client does.
  if (session instanceof OutgoingSession && !session.remoteSdp)
    await scenario.wait(within(scenario.clock, scenario.target.timeouts.response, session.answered));
  const obstacle = participant.obstacle(channel, session);
  if (obstacle) throw new Inconclusive(`${phrase} cannot send: ${obstacle}`);
  return { participant, session };
}

function markAction({ times, clock }: Scenario): void {
  times.action = times.event = clock.now();
}

async function send(
  scenario: Scenario,
  phrase: string,
  name: ControlMessageName,
  user?: string,
  table?: Table,
): Promise<void> {
  const cast = await scenario.act();
  const { participant, session } = await senderOf(scenario, phrase, 'control', user);
  const message = floorMessageOf(name, table, (text) => cast.directory.resolve(text));
  if (name === 'Floor Release') {
    participant.talker.stop();
    await scenario.pause(participant.talker.timeToDrain);
    markAction(scenario);
  }
  participant.send(message, session);
}

async function talk(scenario: Scenario, phrase: string, holds: boolean): Promise<void> {
  const { talker } = (await senderOf(scenario, phrase, 'speech')).participant;
  markAction(scenario);
  await scenario.wait(talker.talk(holds || talker.isTalking));
  // T2 counts from the first packet of a talker who goes on, and T1 from the last of one who stops.
  if (holds) scenario.times.event = scenario.clock.now();
  else markAction(scenario);
}

When(
  '{party} sends {floor}{about}( with:)',
  "A floor control message in the party's latest call. Before a Floor Release the party stops talking.",
  send,
);

When(
  '{party} sends the floor control octets {string}',
  'One datagram, in hexadecimal. `SSRC` stands for the four octets that the receiver expects.',
  async (scenario, phrase: string, octets: string) => {
    await scenario.act();
    const { participant, session } = await senderOf(scenario, phrase, 'control');
    const ssrc = participant.sendingSsrc(session).toString(16).padStart(8, '0');
    participant.sendOctets(parseOctets(octets.replaceAll('SSRC', ssrc)), session);
  },
);

When(
  '{party} talks',
  'Five RTP packets of speech, with or without the floor. The step ends with the last.',
  async (scenario, phrase: string) => {
    await scenario.act();
    await talk(scenario, phrase, false);
  },
);

When(
  '{party} keeps talking',
  'Likewise, and then four packets a second until the party releases or loses the floor.',
  async (scenario, phrase: string) => {
    await scenario.act();
    await talk(scenario, phrase, true);
  },
);

Given(
  '{user} has the floor( with:)',
  'Sends a Floor Request, receives Floor Granted, and keeps talking.',
  async (scenario, name: string, table?: Table) => {
    await scenario.start();
    // A client repeats a request that comes before the server is ready; this one waits instead.
    await scenario.awaitQuiet();
    await send(scenario, name, 'Floor Request', undefined, table);
    await expectFloorMessage(scenario, undefined, name, 'shall', 'Floor Granted', '');
    await talk(scenario, name, true);
  },
);
