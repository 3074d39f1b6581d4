import { expect, it, onTestFinished } from 'vitest';
import { BUILT_IN_KEYS, builtInTarget } from '../../api/built-in.js';
import { run } from '../../api/run.js';
import { select } from '../../harness/runner/selection.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import { SipResponse } from '../../protocol/sip/message.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { isBrief } from '../support/sockets.js';
import { VARIATIONS } from './variations.js';
import { changesIn, runWrapped, sampleOf } from './wrapped-run.js';
import { Wrapper } from './wrapper.js';

const ALL = Object.values(VARIATIONS);

it('no verdict in an eighth of the suite changes under all variations together', { timeout: 900_000 }, async () => {
  const selectors = process.env.MCPTT_WHOLE_SUITE ? [] : sampleOf('all', Math.ceil(select({}).entries.length / 8));
  const { results } = await runWrapped(ALL, { selectors });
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
  const server = await ReferenceServer.start(wrapper.environment, {
    ...BUILT_IN_KEYS,
    listen: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const target = { ...builtInTarget(server.address), timeouts: { response: '20s' } };
  const { results } = await run({
    target,
    transport,
    selectors: sampleOf(transport, 8, (entry) => /^(7|9)\./.test(entry.id) && isBrief(entry)),
    concurrency: 8,
  });
  expect(await changesIn(results)).toEqual([]);
  expect(wrapper.interventions).toBeGreaterThan(0);
});

it('a change that is not legal does change verdicts', async () => {
  const edit = (message: unknown) => message instanceof SipResponse && message.remove('Warning');
  const { results } = await runWrapped([...ALL, { edit }], { selectors: ['7.3.3'] });
  expect(await changesIn(results)).toContainEqual(expect.stringMatching(/: fail: .*warning/i));
});
