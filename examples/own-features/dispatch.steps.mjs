import { Then } from 'mcptt-conformance';

Then('that took less than {int} ms', 'From the latest action to the message of the step before.', (scenario, limit) => {
  const { observed } = scenario.lastReceived;
  if (!observed) return;
  const elapsed = Math.round(observed.time - scenario.times.action);
  scenario.check({
    requirement: 'our requirement 12',
    step: null,
    level: 'shall',
    outcome: elapsed < limit ? 'pass' : 'fail',
    expected: `less than ${limit} ms`,
    actual: `${elapsed} ms`,
    message: observed.index,
  });
});
