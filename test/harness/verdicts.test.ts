import { expect, it } from 'vitest';
import { FIRE, judge } from '../support/features.js';

const CALL = `${FIRE}\nWhen alice calls "fire"\n`;
const TNG3 = `${FIRE}\nAnd the group document of "fire" has:\n| on-network-maximum-duration | 10s |\nWhen alice calls "fire"\nThen `;

it.for([
  ['pass', null, `${CALL}Then alice receives 200`],
  ['fail', /expected 403, got 200/, `${CALL}Then alice receives 403`],
  ['fail', /expected 200 with warning 150, got 200/, `${CALL}Then alice receives 200 with warning "150 text"`],
  ['fail', /expected BYE, got no BYE within 4s/, `${CALL}Then bob receives a BYE`],
  ['fail', /expected no INVITE, got INVITE/, `${CALL}Then bob receives no INVITE`],
  ['fail', /expected no final response, got 200/, `${CALL}Then alice receives no final response for 1s`],
  ['fail', /no INVITE within/, `${CALL}Then bob receives an INVITE\nAnd bob receives an INVITE`],
  ['fail', /no INVITE within/, `${CALL}When alice sends a BYE\nThen bob receives an INVITE`],
  ['fail', /expected not affiliated, got affiliated/, `${FIRE}\nThen alice is not affiliated to "fire"`],
  [
    'fail',
    /expected affiliated, got not affiliated/,
    'Given a prearranged group "fire" with member alice\nThen alice is affiliated to "fire"',
  ],
  ['fail', /INVITE to 2 of them, got to 1/, `${CALL}Then 2 of alice and bob receive an INVITE`],
  ['pass', null, `${TNG3}after 10s bob receives a BYE`],
  ['fail', /after 9s ± 500ms, got after 10s/, `${TNG3}after 9s bob receives a BYE`],
  ['fail', /after 11s ± 500ms, got after 10s/, `${TNG3}after 11s bob receives a BYE`],
  ['fail', /expected 403/, `${CALL}Then alice receives 403\nWhen bob rejoins "police"\nThen alice receives 200`],
  ['inconclusive', /"alice receives 403" did not hold/, `${CALL}And alice receives 403\nThen bob receives an INVITE`],
  [
    'inconclusive',
    /carol is in no call/,
    `${FIRE}\nAnd carol is authorised\nWhen carol sends a BYE\nThen carol receives 200`,
  ],
  [
    'inconclusive',
    /never reached the target/,
    `${FIRE}\nAnd carol is not registered\nWhen carol calls "fire"\nThen carol receives 403`,
  ],
  [
    'inconclusive',
    /also has affiliated member alice" did not hold: affiliation of alice failed/,
    `Given a group "fire" with no group document\nAnd "fire" also has affiliated member alice\nThen bob receives no BYE`,
  ],
  ['not-applicable', /topology hides/, `${CALL}Then the controlling function receives an INVITE`],
  ['not-applicable', /checks nothing/, `${CALL}And alice receives 200`],
  [
    'not-applicable',
    /local policy media-buffering is false/,
    `@needs:media-buffering=true\n${CALL}Then alice receives 200`,
  ],
  ['error', /"alice recieves 200" is not defined/, `${CALL}Then alice recieves 200`],
  [
    'error',
    /"emergncy-ind" is no field; did you mean emergency-ind\?/,
    `${CALL}Then bob receives an INVITE where:\n| | emergncy-ind | shall be absent |`,
  ],
  [
    'error',
    /\{alicia\} stands for nothing/,
    `${CALL}Then bob receives an INVITE where:\n| | mcptt-request-uri | shall not be {alicia} |`,
  ],
  ['error', /ends in a colon/, `${CALL}Then bob receives an INVITE\n| | From | shall be absent |`],
  [
    'error',
    /must be tagged @exclusive/,
    `${FIRE}\nAnd the service configuration has:\n| max-simultaneous-authorizations | 1 |\nThen bob receives no BYE`,
  ],
] as const)('%s: %s', async ([verdict, reason, steps]) => {
  expect(await judge(steps)).toMatchObject({ verdict, reason: reason && expect.stringMatching(reason) });
});

it('goes on checking after a failure, and gives each row its clause, step and level', async () => {
  const { verdict, checks, steps } = await judge(`${CALL}Then bob receives an INVITE (step 1) where:
    | 2 a            | Subject         | shall be present  |
    | 6.3.3.1.2      | Reason          | should be present |
    | RFC 3261 8.1.1 | Contact;isfocus | shall be present  |
    And alice receives 200 (10.1.1.4.2 step 3; 6.3.6)`);
  expect(verdict).toBe('fail');
  expect(checks.map(({ requirement, step, level, outcome }) => [requirement, step, level, outcome])).toEqual([
    ['0.1', '1', 'shall', 'pass'],
    ['0.1', '2 a', 'shall', 'fail'],
    ['6.3.3.1.2', null, 'should', 'advisory'],
    ['RFC 3261 8.1.1', null, 'shall', 'pass'],
    ['10.1.1.4.2', '3', 'shall', 'pass'],
    ['6.3.6', null, 'shall', 'pass'],
  ]);
  expect(steps.map(({ status }) => status)).toEqual(['done', 'done', 'failed', 'done']);
});

it("takes a warning's code for the verdict, and another text for an advisory", async () => {
  const { verdict, checks } = await judge(
    `${FIRE}\nAnd carol is authorised\nWhen carol calls "fire"\nThen carol receives 403 with warning "116 some other words"`,
  );
  expect([verdict, checks[1]]).toMatchObject(['pass', { requirement: '4.4.2', outcome: 'advisory' }]);
});
