import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { systemEnvironment } from '../../protocol/net/environments.js';
import { SipStack } from '../../protocol/sip/stack.js';

export const example = (path: string) => fileURLToPath(new URL(`../../examples/${path}`, import.meta.url));

/** A loopback port that was free for UDP and TCP a moment ago. */
export async function freePort() {
  const stack = await SipStack.start(systemEnvironment(), { listen: { host: '127.0.0.1', port: 0 } });
  const { port } = stack.address;
  await stack.close();
  return port;
}

/** Starts a program in a folder of its own. Both are gone once the test is over. */
export async function startTool(command: string, flags: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'mcptt-tool-'));
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn(command, flags, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const tool = { output: '', status: new Promise<number | null>((resolve) => child.on('close', resolve)) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (tool.output += data));
  onTestFinished(async () => {
    child.kill();
    await tool.status;
    rmSync(cwd, { recursive: true });
  });
  await once(child, 'spawn');
  return tool;
}
