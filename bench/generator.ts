// The CPU that `mcptt load` and SIPp each spend on the same MCPTT call to the same SIPp answerer, on loopback.
// tsx bench/generator.ts [--calls N] [--rate N] [--runs N]
import { execFile, spawn, spawnSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { LoadResults } from '../harness/results/load-model.js';
import { commandLine, median } from './command.js';
import { freePort, HOST } from './loopback.js';
import { ANSWERER, callerFrom } from './sipp-call.js';

const { calls, rate, runs } = commandLine({ calls: 50_000, rate: 2500, runs: 1 });
if (calls < 5) throw new Error('--calls must be at least 5');

type Transport = 'udp' | 'tcp';
const CLI = fileURLToPath(new URL('../dist/bin/mcptt.js', import.meta.url));
const BARE_CALLER = fileURLToPath(new URL('bare-caller.js', import.meta.url));
const BUFFER = ['-buff_size', String(4 * 1024 * 1024)];
const folder = mkdtempSync(join(tmpdir(), 'mcptt-bench-'));

function write(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return name;
}

/** The seconds of CPU that a command takes, in all its threads, from its start to its exit. */
function cpuOf(command: string[]): Promise<{ cpu: number; status: number }> {
  const script = '"$@" >output.log 2>&1; echo $?; times';
  return new Promise((resolve, reject) =>
    execFile(
      'bash',
      ['-c', script, 'bash', ...command],
      { cwd: folder, env: { ...process.env, LC_ALL: 'C' } },
      (error, output) => {
        if (error) return reject(error);
        const [status, , children = ''] = output.split('\n');
        const cpu = [...children.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
          (sum, [, m, s]) => sum + 60 * Number(m) + Number(s),
          0,
        );
        resolve({ cpu, status: Number(status) });
      },
    ),
  );
}

/**
 * One worker, as SIPp has one thread. The answerer invites nobody and reads no documents, so the groups have one member
 * and are provisioned statically. There are enough of them for a second's calls at once.
 */
async function ours(port: number, transport: Transport, count: number): Promise<{ cpu: number; results: LoadResults }> {
  const target = {
    server: { address: `${HOST}:${port}`, transport, largeRequests: 'udp' },
    provisioning: { groups: 'static', profiles: 'static', serviceConfiguration: 'static' },
  };
  const profile = {
    groups: [{ count: rate, size: 1 }],
    prepare: false,
    arrivals: 'constant',
    stages: [{ duration: `${((1000 * count) / rate).toFixed(3)}ms`, rate }],
    hold: '0s',
    talk: 'none',
    timeout: '10s',
    checks: { share: 0 },
  };
  const files = [
    write('profile.json', JSON.stringify(profile)),
    '--target',
    write('target.json', JSON.stringify(target)),
  ];
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  const { cpu, status } = await cpuOf([process.execPath, CLI, 'load', ...files, '--workers', '1', '--out', 'out']);
  if (status === 2) throw new Error(readFileSync(join(folder, 'output.log'), 'utf8'));
  return { cpu, results: JSON.parse(readFileSync(join(folder, 'out/load.json'), 'utf8')) as LoadResults };
}

const sippFlags = (transport: Transport): string[] => [
  '-t',
  transport === 'udp' ? 'u1' : 't1',
  '-i',
  HOST,
  '-ci',
  HOST,
  '-mi',
  HOST,
  '-nostdin',
  ...BUFFER,
];

async function theirs(port: number, transport: Transport, count: number): Promise<number> {
  const limits = ['-m', count, '-r', rate, '-l', rate, '-recv_timeout', 10_000, '-p', await freePort()];
  const command = ['sipp', `${HOST}:${port}`, '-sf', 'caller.xml', ...sippFlags(transport), ...limits.map(String)];
  const { cpu, status } = await cpuOf(command);
  if (status !== 0)
    throw new Error(
      `SIPp did not complete its calls:\n${readFileSync(join(folder, 'output.log'), 'utf8').slice(-3000)}`,
    );
  return cpu;
}

/** Has `mcptt load` make one call, which is refused. */
async function sampleInvite(): Promise<string> {
  const socket = createSocket('udp4').bind(0, HOST);
  await once(socket, 'listening');
  let invite = '';
  socket.once('message', (data, from) => {
    invite = data.toString();
    const echoed = invite.match(/^(?:Via|From|To|Call-ID|CSeq): .*\r\n/gm)?.join('');
    socket.send(`SIP/2.0 486 Busy Here\r\n${echoed}Content-Length: 0\r\n\r\n`, from.port, from.address);
  });
  await ours(socket.address().port, 'udp', 1).finally(() => socket.close());
  return invite;
}

async function oursInFull(port: number, transport: Transport, count: number): Promise<number> {
  const { cpu, results } = await ours(port, transport, count);
  const [done, reasons] = [results.measures['call-release']?.succeeded ?? 0, results.reasons.join('; ')];
  if (done !== count) throw new Error(`mcptt load completed ${done} of ${count} calls: ${reasons}`);
  if (reasons) console.error(`${transport}: ${reasons}`);
  return cpu;
}

async function bare(port: number, transport: Transport, count: number): Promise<number> {
  const { cpu, status } = await cpuOf([
    process.execPath,
    BARE_CALLER,
    ...[transport, port, count, rate, 'invite.sip'].map(String),
  ]);
  if (status !== 0) throw new Error('the bare Node script did not complete its calls');
  return cpu;
}

/** Each run has an answerer of its own, so that none finds it slowed by the run before. */
async function answered(transport: Transport, call: (port: number) => Promise<number>): Promise<number> {
  const port = await freePort();
  const words = ['-sf', 'answerer.xml', '-default_behaviors', 'none', '-p', String(port), ...sippFlags(transport)];
  const answerer = spawn('sipp', words, { cwd: folder, stdio: 'ignore' });
  try {
    await once(answerer, 'spawn');
    await sleep(1000);
    return await call(port);
  } finally {
    answerer.kill('SIGKILL');
  }
}

const CALLERS = { SIPp: theirs, '`mcptt load`': oursInFull, 'Bare Node': bare };

/** A run of a fifth of the calls has the whole cost of starting and of compiling, so the difference has none of it. */
async function compare(transport: Transport): Promise<string[]> {
  const fifth = Math.round(calls / 5);
  const costs = Object.entries(CALLERS).map(([name, call]) => ({
    name,
    call,
    whole: [] as number[],
    warm: [] as number[],
  }));
  for (let run = 0; run < runs; run++) {
    for (const { call, whole, warm } of costs) {
      const long = await answered(transport, (port) => call(port, transport, calls));
      const short = await answered(transport, (port) => call(port, transport, fifth));
      whole.push(long / calls);
      warm.push((long - short) / (calls - fifth));
    }
  }
  return costs.map((cost) => {
    const cells = (['whole', 'warm'] as const).flatMap((kind) => [
      `${(1e6 * median(cost[kind])).toFixed(0)} µs`,
      (median(cost[kind]) / median(costs[0]?.[kind] ?? [])).toFixed(2),
    ]);
    return `| ${transport.toUpperCase()} | ${cost.name} | ${cells.join(' | ')} |`;
  });
}

try {
  if (spawnSync('sipp', ['-v']).error) throw new Error('this benchmark needs SIPp (the Debian package sip-tester)');
  const invite = await sampleInvite();
  write('invite.sip', invite);
  write('caller.xml', callerFrom(invite));
  write('answerer.xml', ANSWERER);
  const rows = [...(await compare('udp')), ...(await compare('tcp'))];
  console.log(`${calls} calls at ${rate} a second, with an INVITE of ${invite.length} bytes, median of ${runs}.\n`);
  console.log('| Transport | Caller | CPU a call | To SIPp | Once warm | To SIPp |');
  console.log(`| --- | --- | --- | --- | --- | --- |\n${rows.join('\n')}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
