import { expect, it } from 'vitest';
import { When } from '../../index.js';
import { judge } from '../support/features.js';

When('the owner confirms the affiliation after {int} s', 'It does not wait.', async (scenario, seconds: number) => {
  const cast = await scenario.start();
  const { mcpttId, clientId } = cast.directory.user('alice');
  const confirm = () => cast.peerControlling().actor.groups.report(cast.directory.group('fire'), mcpttId, [clientId]);
  scenario.clock.setTimer(seconds * 1000, confirm);
});

// The first NOTIFY says "affiliating", and timeouts.response is 4 s.
it.each([
  ['is', 5, 'pass'],
  ['is', 10, 'fail'],
  ['is not', 5, 'fail'],
])('"alice %s affiliated", where the second NOTIFY comes after %i s: %s', async (is, seconds, verdict) => {
  const result = await judge(`@topology:participating
    Given a prearranged group "fire" with member alice
    And the controlling function ignores affiliation changes
    When alice affiliates to "fire"
    And the controlling function receives a SUBSCRIBE
    And the owner confirms the affiliation after ${seconds} s
    Then alice ${is} affiliated to "fire"`);
  expect(result.verdict).toBe(verdict);
});
