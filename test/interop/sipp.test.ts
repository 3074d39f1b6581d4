import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serve } from '../../api/serve.js';
import { example, freePort, startTool } from './tools.js';

const SCENARIO = example('sipp/invalid-priority.xml');

async function sipp(scenario: string, transport: string) {
  const server = await serve({ listen: '127.0.0.1:0' });
  onTestFinished(() => server.close());
  const tool = await startTool('sipp', [
    `127.0.0.1:${server.address.port}`,
    ...['-i', '127.0.0.1', '-p', String(await freePort()), '-mi', '127.0.0.1', '-ci', '127.0.0.1', '-t', transport],
    ...[
      '-sf',
      scenario,
      '-oocsf',
      example('sipp/no-documents.xml'),
      '-m',
      '1',
      '-nostdin',
      '-timeout',
      '60s',
      '-timeout_error',
    ],
  ]);
  return { status: await tool.status, output: tool.output };
}

it.for([
  ['UDP', 'u1'],
  ['TCP', 't1'],
] as const)('SIPp is refused with 403 and warning 150 over %s', async ([, transport]) => {
  const { status, output } = await sipp(SCENARIO, transport);
  expect(status, output).toBe(0);
});

it('SIPp gets another answer, and fails, once the call is only an emergency call', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'mcptt-sipp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const valid = join(folder, 'valid.xml');
  writeFileSync(valid, readFileSync(SCENARIO, 'utf8').replace(/ *<imminentperil-ind.*\n/, ''));
  const { status, output } = await sipp(valid, 'u1');
  expect([status, output]).toEqual([1, expect.stringContaining('SIP/2.0 404')]);
});
