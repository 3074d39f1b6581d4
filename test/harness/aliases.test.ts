import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { provision, run, serve, type ServeOptions, type TargetFile } from '../../index.js';
import { shortfallsOf, verdictsOf, workspace } from '../support/cli.js';
import { feature, judge } from '../support/features.js';
import { TIMEOUTS } from '../support/sockets.js';

const DRIVER = 'Given a functional alias "driver" for alice and bob';
const ACTIVATES = 'When alice activates "driver"\nThen "driver" is activated for alice';
const FEATURE = feature({
  first: `@role:controlling ${DRIVER}\n${ACTIVATES}`,
  second: `@role:participating ${DRIVER}\n${ACTIVATES}`,
  limit: `${DRIVER} with:\n| max-simultaneous-activations | 1 |\nAnd bob has activated "driver"
    When alice activates "driver"\nThen "driver" is not activated for alice`,
  removed: `${DRIVER}\nAnd alice has activated "driver"
    When alice is removed from "driver"\nThen "driver" is not activated for alice`,
});
const HOOK = { module: fileURLToPath(new URL('../../examples/hook/provision.mjs', import.meta.url)) };

async function started(options: ServeOptions) {
  const server = await serve({ listen: '127.0.0.1:0', ...options });
  onTestFinished(() => server.close());
  return server;
}

it.each(['simulated', 'hook', 'static'] as const)(
  'runs alias scenarios side by side, and twice, with the service configuration %s',
  async (way) => {
    const { path } = workspace({ 'test.feature': FEATURE });
    const selectors = [path('test.feature')];
    const withWay = ({ target }: { target: TargetFile }): TargetFile => ({
      ...target,
      timeouts: TIMEOUTS,
      provisioning: { serviceConfiguration: way, hook: way === 'hook' ? HOOK : undefined },
    });
    let server = await started({ admin: '0' });
    vi.stubEnv('MCPTT_ADMIN', server.adminUrl);
    if (way === 'static') {
      await provision({ selectors, target: withWay(server), out: path('export') });
      server = await started({ load: path('export') });
    }
    for (let round = 0; round < 2; round++) {
      const { results } = await run({ selectors, target: withWay(server), concurrency: 8 });
      expect(shortfallsOf(results)).toEqual([]);
      expect(results.summary.pass).toBe(way === 'static' ? 5 : 6);
      expect(verdictsOf(results)['0.1/removed@server']).toBe(way === 'static' ? 'not-applicable' : 'pass');
    }
  },
);

const WATCHED = `${DRIVER}\nAnd the user profile of bob has:\n| allow-query-functional-alias-other-user | true |`;
const LOGS_OFF = `And alice has activated "driver"\nWhen alice logs off\nAnd alice receives 200
  When bob subscribes to the functional aliases of alice\nThen bob receives a NOTIFY where:\n| | pidf//functionalAlias | shall be`;

it("deactivates a user's aliases with the last client that logs off, and not before", async () => {
  expect(await judge(`${WATCHED}\n${LOGS_OFF} absent |`)).toMatchObject({ verdict: 'pass' });
  const twoClients = `${WATCHED}\nAnd alice2 is another client of alice`;
  expect(await judge(`${twoClients}\n${LOGS_OFF} present |`)).toMatchObject({ verdict: 'pass' });
});

it.each([
  ['fail', `${DRIVER}\nWhen bob activates "driver"\nThen "driver" is activated for alice`],
  ['fail', `${DRIVER}\nWhen alice activates "driver"\nThen "driver" is not activated for alice`],
  [
    'inconclusive',
    'Given a functional alias "ghost" that is not configured for alice\nAnd alice has activated "ghost"',
  ],
  ['error', `${DRIVER} with:\n| allow-take-over | true |\n${ACTIVATES}`],
  ['error', `${DRIVER}\nWhen alice activates "guard"`],
])('gives %s for: %s', async (verdict, steps) => {
  expect((await judge(steps)).verdict).toBe(verdict);
});
