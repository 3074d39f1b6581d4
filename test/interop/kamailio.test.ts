import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { run } from '../../api/run.js';
import { serve } from '../../api/serve.js';
import { resultKey, type Results, type ScenarioResult } from '../../harness/results/model.js';
import type { TargetFile } from '../../harness/target/schema.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import { SipStack } from '../../protocol/sip/stack.js';
import type { Transport } from '../../protocol/sip/transport.js';
import { UserAgent } from '../../protocol/sip/user-agent.js';
import { example, freePort, startTool } from './tools.js';

/** Media does not pass through the core, and the exclusive scenarios would have to run one by one. */
const QUICK = 'not @needs:floor-control and not @exclusive and not @slow';
const MOST_REPEATED = 8;

/** Any answer shows that Kamailio listens. */
async function answers(port: number) {
  const stack = await SipStack.start(systemEnvironment(), { listen: { host: '127.0.0.1', port: 0 } });
  const agent = new UserAgent(stack, { identity: 'sip:probe@example.com' });
  const { localFailure } = await agent.request(agent.createRequest('OPTIONS', `sip:127.0.0.1:${port}`));
  await stack.close();
  return localFailure === undefined;
}

/** The example's configuration and target file, on free ports. */
async function startCore(algorithm: string, server: Partial<TargetFile['server']>): Promise<TargetFile> {
  const [corePort, sipPort] = [await freePort(), await freePort()];
  const onError = (error: unknown) => expect.soft(error).toBeUndefined();
  const reference = await serve({ listen: '127.0.0.1:0', core: `127.0.0.1:${corePort}`, onError });
  onTestFinished(() => reference.close());
  const settings = {
    CORE_PORT: corePort,
    SERVER_PORT: reference.address.port,
    HARNESS_PORT: sipPort,
    ALGORITHM: `"${algorithm}"`,
  };
  const defines = Object.entries(settings).flatMap(([name, value]) => ['-A', `${name}=${value}`]);
  const kamailio = await startTool('kamailio', [
    '-f',
    example('kamailio/kamailio.cfg'),
    '-DD',
    '-Y',
    '.',
    '-m',
    '256',
    ...defines,
  ]);
  expect(await answers(corePort), kamailio.output).toBe(true);

  const file = parse(readFileSync(example('kamailio/target.yaml'), 'utf8'));
  return {
    ...file,
    server: { ...file.server, address: `127.0.0.1:${corePort}`, ...server },
    harness: { sipPort },
    capabilities: reference.target.capabilities,
    timeouts: { response: '10s', tolerance: '1500ms' },
  };
}

const shortfallsIn = ({ scenarios }: Results) =>
  scenarios.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable');
const describe = (result: ScenarioResult) => `${resultKey(result)}: ${result.verdict}: ${result.reason}`;

it.for([
  ['MD5', 'udp', 1],
  ['SHA-256', 'tcp', 2],
] as [string, Transport, number][])(
  'with %s over %s, the scenarios that apply pass',
  async ([algorithm, transport, index]) => {
    const target = await startCore(algorithm, { transport });
    const { results, traces } = await run({
      target,
      tags: QUICK,
      shard: process.env.MCPTT_WHOLE_SUITE ? undefined : { index, count: 11 },
      concurrency: 32,
      showSecrets: true,
    });
    expect(results.summary.pass).toBeGreaterThan(results.summary['not-applicable']);
    const sent = [...traces.values()].flat().map(({ bytes }) => bytes.toString());
    for (const field of ['Authorization', 'Proxy-Authorization']) {
      const answer = new RegExp(`^${field}: Digest .*algorithm=${algorithm}`, 'm');
      expect(sent.some((text) => answer.test(text))).toBe(true);
    }

    // So many scenarios at once can stall a busy machine past a timer's tolerance. A few may repeat, each on its own.
    const shortfalls = shortfallsIn(results);
    expect(shortfalls.length, shortfalls.map(describe).join('\n')).toBeLessThanOrEqual(MOST_REPEATED);
    for (const { id, topology } of shortfalls) {
      const again = await run({ target, selectors: [id], topologies: [topology] });
      expect.soft(shortfallsIn(again.results).map(describe)).toEqual([]);
    }
  },
);

it('a wrong password leaves the scenarios inconclusive', async () => {
  const target = await startCore('MD5', { password: 'wrong' });
  const { results } = await run({ target, selectors: ['9.2.2.2.4'], topologies: ['server'] });
  expect(results.summary).toMatchObject({ pass: 0, fail: 0 });
  expect(shortfallsIn(results).map(describe)[0]).toMatch(
    /inconclusive: .*registration of \w+ failed: the REGISTER got 401/,
  );
});
