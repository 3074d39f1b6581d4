/** The package as a user gets it: packed, and installed with its dependencies outside the checkout. */
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { shortfallsOf, verdictsOf, workspace } from '../support/cli.js';

const scratch = mkdtempSync(join(tmpdir(), 'mcptt-package-'));
const project = join(scratch, 'a user’s project');
const installed = join(project, 'node_modules/mcptt-conformance');
const user = (files = {}) => workspace(files, join(installed, 'dist/bin/mcptt.js'));
const shell = (command: string, cwd: string) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const QUIET = { status: 0, stderr: '' };
let packed: string[];

beforeAll(() => {
  // Some versions of npm run "prepare" in spite of --ignore-scripts, and that could rebuild dist/ under other tests.
  const source = join(scratch, 'source');
  for (const name of readdirSync('.').filter((name) => !/^(\.git$|node_modules$|mcptt-)/.test(name)))
    cpSync(name, join(source, name), { recursive: true });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename, files }] = JSON.parse(shell('npm pack --json', source));
  packed = files.map(({ path }: { path: string }) => path);

  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund ../source/${filename}`, project);
}, 300_000);
afterAll(() => rmSync(scratch, { recursive: true, force: true }), 60_000);

it('holds what a user needs, and no sources, tests or tools of ours', () => {
  const kinds = [
    /^(README\.md|package\.json)$/,
    /^dist\/(?!test|bench|mutation|scripts).*\.(js|d\.ts)$/,
    /^dist\/harness\/runner\/feature-index\.json$/,
    /^(change-requests|docs|examples|features|reports\/html\/page|schema)\//,
  ];
  expect(packed.filter((path) => !kinds.some((kind) => kind.test(path)))).toEqual([]);
  expect(kinds.filter((kind) => !packed.some((path) => kind.test(path)))).toEqual([]);
  expect(shell('npx --no mcptt -- --version', project)).toMatch(/^\d+\.\d+\.\d+/);
});

it("runs scenarios with a user's own steps, and checks their capture", async () => {
  const here = user();
  cpSync(join(installed, 'examples/own-features'), here.path('own'), { recursive: true });
  expect(await here.mcptt('run own 6.3.5.2/disabled --topology server --protected')).toMatchObject(QUIET);
  expect(Object.values(verdictsOf(here.results()))).toEqual(['pass', 'pass']);
  expect(here.read('mcptt-results/report.html')).toContain('our requirement 12');

  expect(await here.mcptt('run own --out clear')).toMatchObject(QUIET);
  expect(await here.mcptt('check clear/run.pcapng --out checked')).toMatchObject(QUIET);
  expect(here.results('checked').summary.pass).toBeGreaterThan(0);
});

it('serves, and is tested and loaded over sockets', async () => {
  // A busy machine must not make the generator count as late.
  const profile = { groups: [{ count: 4, size: 2 }], stages: [{ duration: '1s', rate: 2 }], maxLag: '30s' };
  const here = user({ 'load.json': { ...profile, arrivals: 'constant', hold: '200ms', talk: 'none', timeout: '30s' } });
  expect(await here.mcptt('init starter')).toMatchObject(QUIET);
  const server = await here.serve();
  here.write('target.json', { ...server.target, timeouts: { response: '30s' } });
  expect(await here.mcptt('run 6.3.5.2/disabled --topology server --target target.json')).toMatchObject(QUIET);
  expect(await here.mcptt('load load.json --target target.json --workers 2 --out load')).toMatchObject(QUIET);
  expect(JSON.parse(here.read('load/load.json')).measures['call-setup'].succeeded).toBe(2);
  expect(server.output.stderr).toBe('');
});

it("follows the editors' guide, and loads a change request's TypeScript", async () => {
  const here = user();
  const guide = readFileSync(join(installed, 'docs/editors.md'), 'utf8');
  const firstBlock = (language: string) => guide.split(`\`\`\`${language}\n`)[1]!.split('```')[0];
  expect(await here.mcptt('cr --new my-change 6.3.5.2')).toMatchObject(QUIET);
  here.write('my-change/cr.yaml', here.read('my-change/cr.yaml') + firstBlock('yaml'));
  const unchanged = await here.mcptt('cr my-change 6.3.5.2/disabled');
  expect(unchanged).toMatchObject({ status: 1, stdout: expect.stringContaining('480') });

  const feature = `my-change/${readdirSync(here.path('my-change')).find((name) => name.endsWith('.feature'))}`;
  here.write(feature, here.read(feature).replace(/403(?= with warning "115)/g, '480'));
  expect((await here.mcptt('cr my-change 6.3.5.2/disabled')).status).toBe(0);
  expect(here.read('mcptt-cr/report.html')).toContain('480');

  here.write('my-change/server.ts', firstBlock('ts'));
  here.write('my-change/cr.yaml', `${here.read('my-change/cr.yaml')}modules: [server.ts]\n`);
  expect(await here.mcptt('run 6.3.5.2/disabled --cr my-change')).toMatchObject(QUIET);
  expect(shortfallsOf(here.results())).toEqual([]);
});

it('gives a TypeScript consumer its types', () => {
  writeFileSync(
    join(project, 'consumer.ts'),
    `import { type Hook, run, Then, type Verdict } from 'mcptt-conformance';
    import { type Procedures, rejection } from 'mcptt-conformance/changes';

    export const hook: Hook = ({ groups }) => (groups.length > 9 ? { unsupported: 'too many' } : undefined);
    export const procedures = { '6.3.5.2': () => rejection('6.3.5.2', '5 a') } satisfies Procedures;
    Then('it is soon', 'A step of our own.', (scenario) => {
      // @ts-expect-error: a check has more than this
      scenario.check({ outcome: 'pass' });
    });
    const { results } = await run({ selectors: ['6.3.5.2/disabled'], topologies: ['server'] });
    const verdicts: Verdict[] = results.scenarios.map(({ verdict }) => verdict);
    // @ts-expect-error: there is no such topology
    void (() => run({ topologies: ['client'] }));
    console.log(verdicts.join());`,
  );
  const compilerOptions = {
    module: 'NodeNext',
    target: 'ES2023',
    lib: ['ES2023'],
    strict: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [resolve('node_modules/@types')],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['consumer.ts'] }));
  expect(shell(`node "${resolve('node_modules/typescript/bin/tsc')}" && node consumer.js`, project)).toBe('pass\n');
});
