import type { Clock } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import type { Changes } from './changes.js';
import { outsideProcedures } from './makers.js';

/** The timers that are started under a name. T2 is not among them, since Floor Granted tells its value. */
export const TIMERS = ['TNG1', 'TNG2', 'TNG3', 'T1', 'T3', 'T4', 'T7', 'T8', 'T20', 'T55', 'T56'] as const;

/** The environment with a clock that knows of the changes, if they concern it. */
export function withChangedClock(environment: Environment, { timers, onReach, onMessage }: Changes): Environment {
  if (!timers && !onReach && !onMessage) return environment;
  const real = environment.clock;
  const clock: Clock = {
    now: () => real.now(),
    track: (work) => real.track(work),
    until: (promise) => real.until(promise),
    setTimer(delay, fire, name) {
      if (name) onReach?.(`timer ${name}`);
      const changed = name === undefined ? undefined : timers?.get(name)?.(delay);
      return real.setTimer(changed ?? delay, onMessage ? () => outsideProcedures(fire) : fire);
    },
  };
  return { ...environment, clock };
}
