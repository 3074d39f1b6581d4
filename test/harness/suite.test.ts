import { expect, it } from 'vitest';
import { builtInTarget, launchInMemory, MEMORY_ADDRESS } from '../../api/built-in.js';
import { runOn } from '../../api/run.js';
import { type Launch, memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import { run } from '../../index.js';
import { sleep } from '../../protocol/net/clock.js';
import { SipStack } from '../../protocol/sip/stack.js';
import { shortfallsOf } from '../support/cli.js';
import { sampleOf } from '../wrappers/wrapped-run.js';

const target = parseTarget(builtInTarget());

it.for([200, 403, 404])('passes nothing on a server that answers %i to everything', async (status) => {
  const launch: Launch = async (environment) => {
    const stack = await SipStack.start(environment, { listen: MEMORY_ADDRESS });
    stack.onRequest = (transaction) => transaction.respond(status);
    return stack;
  };
  // Nothing examines a disposable server first, so each scenario must see for itself.
  const stage = memoryStage(target, launch, { seed: '1', isDisposable: true });
  const { results } = await runOn(stage, {
    showSecrets: true,
    selectors: status === 200 ? [] : ['6.3.5', '6.3.7', '7.3', '9.2'],
  });
  expect(
    results.scenarios
      .filter(({ verdict }) => ['pass', 'error'].includes(verdict))
      .map(({ id, reason }) => `${id} ${reason}`),
  ).toEqual([]);
});

it('sends the same messages for the same seed, whatever else runs, and others for another', async () => {
  const selectors = sampleOf('replay', 30);
  const traces = async (seed: number, chosen = selectors) =>
    (await run({ selectors: chosen, seed, showSecrets: true })).traces;
  const first = await traces(7);
  const digest = (all: typeof first) =>
    new Map(
      [...all].map(([key, trace]) => [
        key,
        trace.map(({ time, bytes }) => `${time} ${bytes.toString('latin1')}`).join(),
      ]),
    );
  expect(digest(await traces(7))).toEqual(digest(first));
  const [[key, alone]] = [...digest(await traces(7, selectors.slice(-1)))] as [[string, string]];
  expect(alone).toBe(digest(first).get(key));
  expect(digest(await traces(8, selectors.slice(-1))).get(key)).not.toBe(alone);
});

it('leaves no call, user, dialog or port on the server after a scenario has cleaned up', async () => {
  const leftovers: string[] = [];
  const launch: Launch = async (environment) => {
    const server = await launchInMemory(environment);
    const close = async () => {
      // Until every transaction has timed out.
      await sleep(environment.clock, 70_000);
      leftovers.push(
        ...Object.entries(server.counts).flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : [])),
      );
      await server.close();
    };
    return { close };
  };
  const blamed: string[] = [];
  const reporter = {
    begin() {},
    progress: ({ id }: { id: string }) => blamed.push(...leftovers.splice(0).map((each) => `${id}: ${each}`)),
  };
  const { results } = await runOn(memoryStage(target, launch, { seed: '1' }), {
    selectors: sampleOf('leftovers', 150),
    showSecrets: true,
    reporter,
  });
  expect([...shortfallsOf(results), ...blamed]).toEqual([]);
});
