/** No clause has a participating function pass on an UPDATE, so no feature can ask this of it. */
import { expect, it } from 'vitest';
import { FIRE, judge } from '../support/features.js';

it('keeps the media when the controlling function refuses the offer of an UPDATE', async () => {
  const result = await judge(`@topology:participating
    ${FIRE}
    And the controlling function answers every UPDATE with 488
    And alice calls "fire"
    And the call is set up with bob
    When alice sends an UPDATE with:
      | sdp              | present |
      | sdp/control/port | 0       |
    And alice receives 488
    When the controlling function sends Floor Idle to alice
    Then alice receives Floor Idle`);
  expect(result.verdict).toBe('pass');
});
