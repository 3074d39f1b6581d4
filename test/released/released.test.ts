// What users wrote and stored with a release must work in every later one. Each folder was made by one release,
// and its lists hold what that release added.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import * as changes from '../../api/changes.js';
import { vocabulary } from '../../harness/define-step.js';
import { loadEvidence } from '../../harness/results/store.js';
import { PROCEDURES } from '../../reference-server/procedure.js';
import '../../reference-server/server.js';
import * as api from '../../index.js';
import { workspace } from '../support/cli.js';

const RELEASES = [1, 2];
const stored = (name: string, release = 1) => fileURLToPath(new URL(`${release}/${name}`, import.meta.url));
const linesOf = (name: string) =>
  RELEASES.map((release) => stored(name, release))
    .filter(existsSync)
    .flatMap((file) => readFileSync(file, 'utf8').trim().split('\n'));
const missing = (old: string[], present: string[]) => old.filter((each) => !present.includes(each));

it('keeps every export, procedure, scenario id and step', async () => {
  for (const [entry, ...names] of linesOf('exports.txt').map((line) => line.split(' ')))
    expect(missing(names, Object.keys(entry === './changes' ? changes : api))).toEqual([]);
  expect(missing(linesOf('procedures.txt'), [...PROCEDURES.keys()])).toEqual([]);
  const ids = (await api.list()).map(({ id }) => id);
  expect(missing(linesOf('ids.txt'), ids)).toEqual([]);
  const patterns = vocabulary.steps.map(({ pattern }) => pattern);
  expect(missing(linesOf('steps.txt'), patterns)).toEqual([]);
});

it('keeps every command and flag', async () => {
  const { mcptt } = workspace();
  for (const [command, ...flags] of linesOf('commands.txt').map((line) => line.split(' '))) {
    const { stdout } = await mcptt(`${command} --help`);
    expect(stdout).toContain(`mcptt ${command} `);
    expect(missing(flags, stdout.match(/--[a-z-]+/g) ?? [])).toEqual([]);
  }
});

it.each(['served.yaml', 'starter.yaml'])('asks no new area of the server that %s describes', async (file) => {
  const listed = await api.list({ target: stored(file) });
  expect(listed.filter(({ notApplicable }) => !notApplicable).length).toBeGreaterThan(900);
  const ofNewAreas = listed.filter(({ clause }) => /^(16|17|6\.8|6\.3\.4|10\.1\.[12]\.5)\./.test(clause));
  expect(ofNewAreas.length).toBeGreaterThan(0);
  expect(ofNewAreas.filter(({ notApplicable }) => !notApplicable)).toEqual([]);
});

it.each(RELEASES)('opens the results of release %i whole', (release) => {
  const { results, traces } = loadEvidence(stored('results', release));
  expect(results).toEqual(JSON.parse(readFileSync(stored('results/results.json', release), 'utf8')));
  expect([...traces.values()][0]!.length).toBeGreaterThan(20);
});

it('plays a stored load profile, and opens its stored results whole', async () => {
  const { results } = await api.mergeLoad([stored('load', 2)]);
  expect(results).toEqual(JSON.parse(readFileSync(stored('load/load.json', 2), 'utf8')));
  const again = await api.load({ profile: stored('profile.yaml', 2), transport: 'memory' });
  expect(again.exitStatus).toBe(0);
  expect(Object.keys(again.results.measures)).toEqual(Object.keys(results.measures));
});

it('applies each change of a stored change request', async () => {
  const ids = ['step', 'refusal', 'message', 'module'].map((name) => `10.1.1.4.2/stored-${name}`);
  const { mcptt, results } = workspace();
  const { status } = await mcptt(['run', '--cr', stored('change-request', 2), ...ids]);
  expect([status, results().summary.pass]).toEqual([0, ids.length]);
});

it('applies a stored baseline', async () => {
  const again = await api.run({ selectors: [stored('w.feature')], baseline: stored('baseline.yaml') });
  expect([again.results.summary.fail, again.exitStatus]).toEqual([1, 0]);
});

it('asks a statically provisioned server for the documents that it was given', async () => {
  const { dir } = workspace();
  const way = 'static' as const;
  await api.provision({
    selectors: ['6.3.3.1.17/invalid-combination/emergency-alone'],
    target: {
      server: { address: '127.0.0.1:5060' },
      provisioning: { groups: way, profiles: way, serviceConfiguration: way },
      tokens: { key: join(dir, 'key.pem') },
    },
    out: dir,
  });
  const documents = readdirSync(stored('export'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.xml'),
  );
  expect(documents).toHaveLength(4);
  for (const name of documents)
    expect(readFileSync(join(dir, name), 'utf8')).toBe(readFileSync(stored(`export/${name}`), 'utf8'));
});
