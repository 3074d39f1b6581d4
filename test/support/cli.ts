import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Results } from '../../index.js';

const BIN = fileURLToPath(new URL('../../dist/bin/mcptt.js', import.meta.url));

/** A user's working folder, with the built command line in it. The folder and its processes end with the test. */
export function workspace(files: Record<string, unknown> = {}, bin = BIN) {
  const dir = mkdtempSync(join(tmpdir(), 'mcptt-'));
  const children: ReturnType<typeof start>[] = [];
  onTestFinished(async () => {
    for (const { child } of children) child.kill('SIGKILL');
    await Promise.all(children.map(({ ended }) => ended));
    rmSync(dir, { recursive: true, force: true });
  });
  const path = (name: string) => join(dir, name);
  const read = (name: string) => readFileSync(path(name), 'utf8');
  function write(name: string, content: unknown) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === 'string' || content instanceof Buffer ? content : JSON.stringify(content),
    );
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  function launch(words: string | string[], env: Record<string, string | undefined> = {}) {
    children.push(start(bin, typeof words === 'string' ? words.split(' ') : words, dir, env));
    return children.at(-1)!;
  }
  return {
    dir,
    path,
    read,
    write,
    launch,
    mcptt: (...parameters: Parameters<typeof launch>) => launch(...parameters).ended,
    results: (out = 'mcptt-results'): Results => JSON.parse(read(`${out}/results.json`)),
    /** Starts `mcptt serve` on a free port, and has it write served.json. */
    async serve(flags = '') {
      const server = launch(`serve --listen 127.0.0.1:0 --write-target served.json ${flags}`.trim());
      await server.printed(/Test it with/);
      return {
        ...server,
        target: JSON.parse(read('served.json')),
        admin: /http:\S+\d/.exec(server.output.stdout)?.[0],
      };
    },
  };
}

function start(bin: string, words: string[], cwd: string, env: Record<string, string | undefined>) {
  const child = spawn(process.execPath, [bin, ...words], {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (data) => (output[name] += data));
  const ended = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on('close', (status) => resolve({ ...output, status })),
  );
  const printed = (pattern: RegExp) =>
    new Promise<void>((resolve, reject) => {
      const look = () => pattern.test(output.stdout) && resolve();
      child.stdout.on('data', look);
      void ended.then(() =>
        reject(new Error(`it ended without printing ${pattern}: ${output.stdout}${output.stderr}`)),
      );
      look();
    });
  return { child, output, ended, printed };
}

export const verdictsOf = ({ scenarios }: Results) =>
  Object.fromEntries(scenarios.map(({ id, topology, verdict }) => [`${id}@${topology}`, verdict]));

/** What did not pass, with the reasons, for an assertion's message. */
export const shortfallsOf = ({ scenarios }: Results) =>
  scenarios
    .filter(({ verdict }) => !['pass', 'not-applicable'].includes(verdict))
    .map(({ id, topology, verdict, reason }) => `${id}@${topology}: ${verdict}: ${reason}`);
