import type { Cast } from '../../harness/performance/cast.js';
import { defineParameterType, Given, Then } from '../../harness/define-step.js';
import { sealedFormOf } from '../../harness/protection/keyring.js';
import { generateXpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { SIMPLE_FILTER_TYPE } from '../../protocol/xml/simple-filter.js';
import { FLOOR_DEPARTURES, type FloorDeparture } from '../../simulators/protection/media-protection.js';
import { checkProtection } from '../checks/6.6-protection.js';
import { Judge } from '../judge.js';
import { nameOf } from '../phrases.js';
import type { Finding } from '../tables/rows.js';

defineParameterType({
  name: 'protected',
  regexp: new RegExp(FLOOR_DEPARTURES.join('|')),
  description: `${FLOOR_DEPARTURES.map((text) => `\`${text}\``).join(', ')}.`,
});

Given(
  '{users} upload(s) a CSK',
  'Each makes a CSK of its own, and sends it by MIKEY-SAKKE with every access token (7.2.1, 7.2.2).',
  (scenario, names: string[]) =>
    scenario.declare((setup) => names.forEach((name) => (setup.user(name).uploadsCsk = true))),
);

Given(
  'from now on {party} sends floor control {protected}',
  'For a leg on which floor control is under SRTCP.',
  (scenario, phrase: string, departure: FloorDeparture) =>
    scenario.whenStarted((cast) => {
      const { protection } = cast.player(phrase).party;
      if (!protection?.leg.floorControl) throw new Error(`the floor control of ${phrase} is not protected`);
      protection.media.departure = departure;
    }),
);

Given(
  'speech is protected end to end',
  'Everyone talks and listens under SRTP, with a key that the server does not have. A changed packet is not heard.',
  (scenario) =>
    scenario.whenStarted((cast) => {
      const key = generateXpk('GMK', (length) => scenario.testbed.environment.random.bytes(length));
      for (const { party } of cast.players) if (party.protection) party.protection.media.speechKey = key;
    }),
);

Then(
  'all that {parties} has/have received is protected as configured',
  'Every XML body since the preamble began is signed, and its sensitive values are encrypted, if and only if the service configuration says so, and under the right key.',
  async (scenario, phrases: string[]) => {
    const cast = await scenario.start();
    await scenario.awaitQuiet();
    for (const phrase of phrases) {
      const party = cast.party(phrase);
      const protection = party?.protection;
      const judgeOf = (name: string): Judge => new Judge(scenario, cast, { party: phrase, name });
      const judged = (party?.received ?? []).flatMap((observed) => {
        const { optionalSignatures } = scenario.plan;
        const findings = protection ? checkProtection(observed.message, protection, optionalSignatures) : [];
        if (protection?.leg.confidentiality) findings.push(...leaksIn(observed.message, cast));
        return findings.map((finding) => ({ finding, observed }));
      });
      if (judged.length === 0) judgeOf('protection').record('not-observable', 'XML bodies', party ? 'none' : 'hidden');
      for (const { finding, observed } of judged) judgeOf(nameOf(observed.message)).add(finding, observed);
    }
  },
);

/** 4.8 protects only some places, so an identity anywhere else in a message is no failure. */
function leaksIn(message: SipMessage, { directory }: Cast): Finding[] {
  const wire = sealedFormOf(message)?.wire ?? message;
  // 9.3.2.2 has the MCPTT ID in an XPath expression, for which 4.8 has no protection.
  const bytes = wire
    .clone()
    .setBodies(wire.bodies.filter((part) => part !== wire.bodyOfType(SIMPLE_FILTER_TYPE)))
    .toBuffer();
  const users = [...directory.users.values()].filter(({ impu, mcpttId }) => impu !== mcpttId);
  return users
    .filter(({ mcpttId }) => bytes.includes(mcpttId))
    .map(({ name }) => ({
      requirement: '4.8',
      step: null,
      level: 'should',
      outcome: 'advisory',
      expected: `the MCPTT ID of ${name} nowhere in clear`,
      actual: 'in clear',
    }));
}
