import { spawn } from 'node:child_process';
import { formatDuration } from '../protocol/duration.js';

const IS_WINDOWS = process.platform === 'win32';

export interface CommandOptions {
  folder: string;
  timeout: number;
  input?: string;
  variables?: Record<string, string>;
}

/** Runs a user's command and gives what it printed. Text goes to the shell; a list is a program and its arguments. */
export function runCommand(
  command: string | string[],
  { folder, timeout, input, variables }: CommandOptions,
): Promise<string> {
  const [program = '', ...parameters] = typeof command === 'string' ? [command] : command;
  // In a process group of its own, Ctrl-C does not stop it while it cleans up, and a time-out stops its children too.
  const detached = !IS_WINDOWS;
  const options = { cwd: folder, env: { ...process.env, ...variables }, shell: typeof command === 'string', detached };
  return new Promise((resolve, reject) => {
    const child = spawn(program, parameters, options);
    const output = { stdout: '', stderr: '' };
    const timer = setTimeout(() => {
      reject(new Error(`it did not end within ${formatDuration(timeout)}`));
      try {
        if (child.pid) killWithChildren(child.pid);
      } catch {
        // It has just ended.
      }
    }, timeout);
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
    // A command need not read its input.
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', reject).on('close', (status, signal) => {
      clearTimeout(timer);
      if (status === 0) return resolve(output.stdout);
      const lines = output.stderr.trim().split('\n');
      const cause = lines.find((line) => /^\w*Error\b/.test(line)) ?? lines.at(-1);
      reject(new Error(`it ended with ${signal ?? `status ${status}`}${cause ? `: ${cause.slice(0, 300)}` : ''}`));
    });
  });
}

function killWithChildren(pid: number): void {
  if (IS_WINDOWS)
    spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
  else process.kill(-pid, 'SIGKILL');
}
