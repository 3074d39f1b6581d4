import { When } from '../../harness/define-step.js';
import { durationOf } from '../judge.js';

When('{duration} pass(es)', 'Waits.', async (scenario, duration: string) => {
  const cast = await scenario.start();
  await scenario.pause(durationOf(duration, cast));
  scenario.times.event = scenario.clock.now();
});

When(
  'the stopwatch starts',
  'From now on `after` counts from the latest action or expected message before this step.',
  async (scenario) => {
    await scenario.start();
    scenario.times.stopwatch = scenario.times.event;
  },
);
