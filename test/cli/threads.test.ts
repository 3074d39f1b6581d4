import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../support/cli.js';

it('gives the same results, traces and captures on two threads as on one', async () => {
  const { mcptt, results, path, read } = workspace();
  const filesIn = (folder: string) =>
    readdirSync(path(folder)).map((name) => [name, readFileSync(path(`${folder}/${name}`), 'base64')]);
  const outcome = async (threads: number) => {
    const out = `out${threads}`;
    const { status } = await mcptt(`run 6.3.3.1.17 6.3.5.2 --protected --seed 7 --concurrency ${threads} --out ${out}`);
    const finished = read(`${out}/messages.ndjson`).match(/^\{"testCaseFinished"/gm)?.length;
    const files = [...filesIn(`${out}/traces`), ...filesIn(`${out}/captures`), read(`${out}/run.pcapng`)];
    expect((await mcptt(`verify ${out}`)).status).toBe(0);
    return { status, scenarios: results(out).scenarios, finished, files };
  };
  const [one, two] = [await outcome(1), await outcome(2)];
  expect(one.status).toBe(0);
  expect(one.scenarios.length).toBeGreaterThan(70);
  expect(two).toEqual(one);
}, 120_000);

it('writes complete reports when a run on two threads is interrupted', async () => {
  const { launch, results, mcptt } = workspace();
  const run = launch('run --concurrency 2');
  await run.printed(/\d+\/\d+ +\d+ pass/);
  run.child.kill('SIGINT');
  const { status, stdout } = await run.ended;
  const { summary, scenarios, run: info } = results();
  expect([status, info.trouble, summary.fail, summary.error]).toEqual([3, 'the run was interrupted', 0, 0]);
  expect(scenarios).toHaveLength(Number(/Running (\d+)/.exec(stdout.replaceAll(',', ''))?.[1]));
  expect(Math.min(summary.pass, summary.inconclusive)).toBeGreaterThan(0);
  expect((await mcptt('verify mcptt-results')).status).toBe(0);
}, 120_000);
