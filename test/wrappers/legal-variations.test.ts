import { expect, it, onTestFinished } from 'vitest';
import { builtInTarget } from '../../api/built-in.js';
import { run } from '../../api/run.js';
import { select } from '../../harness/runner/selection.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import { SipResponse } from '../../protocol/sip/message.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { VARIATIONS } from './variations.js';
import { changesIn, runWrapped, sampleOf } from './wrapped-run.js';
import { Wrapper } from './wrapper.js';

const ALL = Object.values(VARIATIONS);

// test/interop/legal-variations.test.ts runs the whole suite.
it('no verdict in a sixth of the suite changes under all variations together', { timeout: 300_000 }, async () => {
  const { results } = await runWrapped(ALL, { selectors: sampleOf('all', Math.ceil(select({}).entries.length / 6)) });
  expect(await changesIn(results)).toEqual([]);
  expect(results.summary.pass).toBeGreaterThan(results.scenarios.length / 2);
});

it.for(Object.entries(VARIATIONS))('no verdict in a sample changes under %s', async ([name, variation]) => {
  const { results, interventions } = await runWrapped([variation], { selectors: sampleOf(name, 12) });
  expect(await changesIn(results)).toEqual([]);
  expect(interventions).toBeGreaterThan(0);
});

it.for(['udp', 'tcp'] as const)('no verdict in a sample changes on %s sockets', async (transport) => {
  const wrapper = new Wrapper(
    systemEnvironment(),
    ALL.filter((variation) => variation !== VARIATIONS.loss),
    transport,
  );
  const server = await ReferenceServer.start(wrapper.environment, { listen: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const target = { ...builtInTarget(server.address), timeouts: { response: '20s' } };
  const { results } = await run({ target, transport, selectors: sampleOf(transport, 8, /^(7|9)\./), concurrency: 8 });
  expect(await changesIn(results)).toEqual([]);
  expect(wrapper.interventions).toBeGreaterThan(0);
});

it('a change that is not legal does change verdicts', async () => {
  const edit = (message: unknown) => message instanceof SipResponse && message.remove('Warning');
  const { results } = await runWrapped([...ALL, { edit }], { selectors: ['7.3.3'] });
  expect(await changesIn(results)).toContainEqual(expect.stringMatching(/: fail: .*warning/i));
});
