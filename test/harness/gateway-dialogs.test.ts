/** A gateway passes on what it gets, so these scenarios show what the simulators send. */
import { expect, it } from 'vitest';
import { judge } from '../support/features.js';

const FIRE = '@topology:gateway\nGiven a prearranged group "fire" with member alice';

it.each([
  [
    'a NOTIFY while the SUBSCRIBE is held, for as long as it asked',
    `And the controlling function holds every SUBSCRIBE
    When alice subscribes to the affiliation in "fire"
    And the controlling function reports that alice is affiliated to "fire"
    Then alice receives a NOTIFY where:
      | | Subscription-State;expires | shall be 4294967295 |
    And alice receives no final response`,
  ],
  [
    'its own answer in a provisional response',
    `And the controlling function holds every INVITE
    When alice calls "fire"
    And the controlling function answers the INVITE with 183 and:
      | sdp | present |
    Then alice receives 183 where:
      | | sdp/media | shall consist of audio, application |`,
  ],
  [
    'no answer in the ACK to a 200 that has one',
    `When alice calls "fire"
    Then the controlling function receives an ACK where:
      | | sdp | shall be absent |`,
  ],
])('a simulator sends %s', async (_, steps) => {
  expect((await judge(`${FIRE}\n${steps}`)).verdict).toBe('pass');
});
