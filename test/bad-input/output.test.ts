import { linkSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { builtInTarget } from '../../api/built-in.js';
import { merge } from '../../api/merge.js';
import { replaceInPieces, saveAs } from '../../harness/results/files.js';
import { check, diff, load, provision, run, tryChangeRequest } from '../../index.js';
import { mcpttInfo } from '../support/bodies.js';
import { workspace } from '../support/cli.js';

type Space = ReturnType<typeof workspace>;

const ONE = { selectors: ['6.3.5.2/disabled'], topologies: ['server' as const] };
const STATIC = { ...builtInTarget(), provisioning: { groups: 'static', profiles: 'static' } } as const;
/** Every call fails, so there are ladders. */
const FAILING = {
  groups: [{ size: 2 }],
  stages: [{ duration: '1s', rate: 2 }],
  arrivals: 'constant' as const,
  timeout: '3ms',
  prepare: false,
};

const ran = ({ path }: Space) => run({ ...ONE, out: path('earlier') }).then(() => path('earlier'));

const COMMANDS: Record<string, (out: string, space: Space) => unknown> = {
  run: (out) => run({ ...ONE, out }),
  merge: async (out, space) => merge([await ran(space)], { out }),
  check: (out, { path }) => check([path('info.xml')], { out }),
  provision: (out) => provision({ ...ONE, target: STATIC, out }),
  cr: (out) => tryChangeRequest('emergency-ind-alone', { selectors: ONE.selectors, out }),
  diff: async (out, space) => diff(await ran(space), space.path('earlier'), { out }),
  load: (out) => load({ profile: FAILING, transport: 'memory', out }),
};

/** Named as ours are. */
const USERS_FILES = [
  'notes.txt',
  'traces/kept@server.trace.gz',
  'captures/kept@server.pcapng',
  'groups/sip_kept@example.com.xml',
  'calls/notes.txt',
  'calls/captures/kept@server.pcapng',
].map((name) => `out/${name}`);

const filesIn = ({ path }: Space, dir: string) =>
  readdirSync(path(dir), { recursive: true })
    .map((name) => `${dir}/${String(name).replaceAll('\\', '/')}`)
    .filter((name) => !lstatSync(path(name)).isDirectory());

describe.for(Object.entries(COMMANDS))('%s', ([name, command]) => {
  it("leaves the user's files, and writes through no link", async () => {
    const space = workspace({ 'info.xml': mcpttInfo('') });
    const { path, read, write } = space;
    // cr is slow, and writes the same file as diff.
    await (name === 'cr' ? COMMANDS.diff! : command)(path('out'), space);
    const ours = filesIn(space, 'out').sort((a, b) => Number(b.endsWith('.html')) - Number(a.endsWith('.html')));
    expect(ours).not.toEqual([]);
    // A file that is overwritten in place would change what is linked to it.
    const outside = ours.map((name, index) => {
      write(`outside/${index}`, index === 0 ? 'mine' : readFileSync(path(name)));
      rmSync(path(name));
      (index === 0 ? symlinkSync : linkSync)(path(`outside/${index}`), path(name));
      return statSync(path(name)).ino;
    });
    for (const name of USERS_FILES) write(name, 'mine');
    await command(path('out'), space);
    expect(ours.filter((name, index) => statSync(path(name)).ino === outside[index])).toEqual([]);
    expect(['outside/0', ...USERS_FILES].filter((name) => read(name) !== 'mine')).toEqual([]);
  });
});

it.for([
  ['run', 'captures'],
  ['provision', 'groups'],
  ['load', 'calls'],
] as const)('%s refuses a link in the place of %s/', async ([command, folder]) => {
  const space = workspace({ 'elsewhere/mine': '', 'out/notes.txt': '' });
  symlinkSync(space.path('elsewhere'), space.path(`out/${folder}`), 'junction');
  await expect(COMMANDS[command]!(space.path('out'), space)).rejects.toThrow(/is a symbolic link/);
  expect(filesIn(space, 'elsewhere')).toEqual(['elsewhere/mine']);
});

it('a later run or export removes what only the earlier one wrote', async () => {
  const space = workspace();
  const stale = () => filesIn(space, 'out').filter((name) => /disabled|groups\//.test(name));
  await run({ ...ONE, out: space.path('out') });
  await provision({ ...ONE, target: STATIC, out: space.path('out') });
  const earlier = stale();
  expect(earlier).toHaveLength(3);
  const other = { ...ONE, selectors: ['7.3.5/binding-removed'], out: space.path('out') };
  await run(other);
  await provision({ ...other, target: STATIC });
  expect(stale().filter((name) => earlier.includes(name))).toEqual([]);
});

it('a write that fails half-way leaves the old file, and nothing else', () => {
  const { dir, path, read } = workspace({ 'report.html': 'old' });
  const failing = (write: (piece: Buffer) => void) => {
    write(Buffer.from('half of the new'));
    throw new Error('the disk is full');
  };
  expect(() => replaceInPieces(path('report.html'), failing)).toThrow('the disk is full');
  expect([readdirSync(dir), read('report.html')]).toEqual([['report.html'], 'old']);
});

it('a file that the user names is reached through its link', () => {
  const { path, read } = workspace({ 'shared.yaml': 'old' });
  symlinkSync(path('shared.yaml'), path('baseline.yaml'));
  saveAs(path('baseline.yaml'), 'new');
  expect(read('shared.yaml')).toBe('new');
});
