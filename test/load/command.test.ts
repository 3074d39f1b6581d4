import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { exportPopulation } from '../../api/load/export.js';
import { load, type LoadResults, mergeLoad, type ProfileFile, serve, type TargetFile } from '../../index.js';
import { LoadConsole } from '../../reports/load/console.js';
import { workspace } from '../support/cli.js';
import { calls, isCall, lab } from './lab.js';

/** In real time, so it allows for a busy machine. */
const PATIENT = { timeout: '30s', maxLag: '30s' };
const BRIEF: ProfileFile = { ...calls(4), ...PATIENT, talk: 'none', mix: { 'prearranged-call': 3, 'alias-change': 1 } };
const all = <Way>(way: Way) => ({ groups: way, profiles: way, serviceConfiguration: way });

it('plays on two threads, and on Ctrl-C releases the calls and reports', async () => {
  const profile = { ...calls(6000), ...PATIENT, stages: [{ duration: '20s', rate: 4 }], hold: '10min' };
  const { launch, read } = workspace({ 'p.json': { ...profile, groups: [{ count: 8, size: 2 }] } });
  const run = launch('load p.json --workers 2');
  await run.printed(/^\d+s of 20s, \d+ arrivals\/s, [2-8] calls, /m);
  run.child.kill('SIGINT');
  const { status, stdout, stderr } = await run.ended;
  const { measures, data, reasons }: LoadResults = JSON.parse(read('mcptt-results/load.json'));
  expect([stderr, data.run.workers, reasons[0]]).toEqual(['', 2, 'the run was interrupted']);
  expect(status).not.toBe(0);
  expect(stdout).not.toContain('\x1b');
  expect(measures['call-release']!.succeeded).toBeGreaterThanOrEqual(2);
  for (const name of ['call-setup', 'member-entry', 'floor-access'])
    expect(measures[name]!.succeeded, name).toBe(measures['call-release']!.attempts);
});

it('merges the folders of shards, with their ladders, and exits by the thresholds', async () => {
  const { mcptt, read, path, write } = workspace({ 'a/keep': '', 'b/keep': '' });
  const { play, clock } = await lab({
    tamper: (datagram) =>
      isCall(datagram) && /group[12]-/.test(datagram.text) ? datagram.refuse('503 <b>Later</b>') : 0,
  });
  const [profile, startAt] = [calls(10, { name: '<i>rush</i>', checks: { share: 0 } }), clock.now() + 1000];
  await Promise.all(
    ['a', 'b'].map((out, index) => play(profile, { shard: { index: index + 1, count: 2 }, startAt, out: path(out) })),
  );
  const { status, stdout } = await mcptt('merge a b --out all');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^call-setup +10 +2 +4ms +∞ +∞ +4ms$/m);
  expect(stdout).toContain('503 <b>Later</b> (INVITE)');
  expect(JSON.parse(read('all/load.json'))).toMatchObject({ formatVersion: 1, verdict: 'fail' });

  const [head, first] = read('all/load.csv')
    .split('\n')
    .map((line) => line.split(','));
  expect(Object.fromEntries(head!.map((name, column) => [name, first![column]]))).toMatchObject({
    'call-setup succeeded': '8',
    'call-setup failed': '2',
    'call-setup p95 ms': 'inf',
    'responses/INVITE 503': '2',
  });
  const html = read('all/load.html');
  expect(html).not.toMatch(/<i>rush|<b>Later/);
  expect(html).toContain('aria-label="floor-access over time"');
  expect(html.match(/href="calls\/report.html#load\/shard-\d/g)).toHaveLength(2);

  write('b/load.json', read('b/load.json').replace('"formatVersion":1', '"formatVersion":2'));
  await expect(mergeLoad([path('a'), path('b')])).rejects.toThrow(/b.load\.json/);
});

it('redraws a table on a terminal, within its size', async () => {
  const writes: string[] = [];
  const reporter = new LoadConsole({ isTTY: true, columns: 60, rows: 8, write: (text: string) => writes.push(text) });
  await (await lab()).play(calls(20, { groups: [{ count: 3, size: 2 }] }), { reporter });
  const views = writes.filter((text) => text.includes('s of 2s'));
  expect(views.map((text) => text.split('\n').length - 1)).toEqual([7, 7]);
  expect(views[1]).toMatch(/^█+ 2s of 2s\n10 arrivals\/s[^]*\ncall-setup +20 +0 /);
  expect(Math.max(...views.flatMap((text) => text.split('\n').map(({ length }) => length)))).toBeLessThan(60);
  expect(writes[writes.indexOf(views[0]!) + 1]).toBe('\r\x1b[7A\x1b[J');
});

async function expectToPass(target: TargetFile) {
  const { results } = await load({ profile: BRIEF, target });
  expect([results.reasons, results.measures['member-entry']?.succeeded]).toEqual([[], 3]);
  expect(results.measures['alias-change']?.succeeded).toBe(1);
}

it('provisions through the example hook', async () => {
  const { serve: start } = workspace();
  const { target, admin } = await start('--admin 0');
  vi.stubEnv('MCPTT_ADMIN', admin);
  onTestFinished(() => void vi.unstubAllEnvs());
  const module = fileURLToPath(new URL('../../examples/hook/provision.mjs', import.meta.url));
  await expectToPass({ ...target, provisioning: { ...all('hook'), hook: { module } } });
});

it('plays on a static export, and not without it', async () => {
  const { path } = workspace();
  const statically = async (options = {}): Promise<TargetFile> => {
    const server = await serve({ listen: '127.0.0.1:0', ...options });
    onTestFinished(() => server.close());
    return { ...server.target, provisioning: all('static' as const) };
  };
  const target = await statically();
  expect(exportPopulation(path('export'), { profile: BRIEF, target })).toMatchObject({ users: 8, groups: 4 });
  expect((await load({ profile: { ...BRIEF, timeout: '1s' }, target })).exitStatus).toBe(3);
  await expectToPass(await statically({ load: path('export') }));
});
