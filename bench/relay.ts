// The reference server's peer: Kamailio as a stateful relay between `mcptt load` and SIPp. Its CPU is read from /proc.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, HOST } from './loopback.js';
import { between, callsAt, startLoad, type Window } from './parties.js';

const ECHO = '[last_Via:]\n[last_From:]\n[last_Call-ID:]\n[last_CSeq:]';

const ANSWERER = `<?xml version="1.0" encoding="UTF-8"?>
<scenario name="answer">
<recv request="INVITE"/>
<send retrans="500"><![CDATA[
SIP/2.0 200 OK
${ECHO}
[last_To:];tag=[pid]-[call_number]
[last_Record-Route:]
Contact: <sip:session-[call_number]@[local_ip]:[local_port]>;+g.3gpp.mcptt;isfocus
Content-Type: application/sdp
Content-Length: [len]

v=0
o=- 1 1 IN IP4 [local_ip]
s=-
c=IN IP4 [local_ip]
t=0 0
m=audio [media_port] RTP/AVP 99
a=rtpmap:99 AMR-WB/16000
m=application 9 udp MCPTT
]]></send>
<recv request="ACK" optional="true"/>
<recv request="BYE"/>
<send><![CDATA[
SIP/2.0 200 OK
${ECHO}
[last_To:]
Content-Length: 0

]]></send>
</scenario>
`;

/** One worker, as the server has one thread. Whatever a request says, it goes to the answerer. */
const configuration = (port: number, answerer: number): string => `#!KAMAILIO
listen=udp:${HOST}:${port}
auto_aliases=no
disable_tcp=yes
log_stderror=yes
debug=0
children=1
${['tm', 'sl', 'rr', 'pv', 'maxfwd', 'siputils'].map((name) => `loadmodule "${name}.so"`).join('\n')}
request_route {
  if (!mf_process_maxfwd_header("70")) exit;
  if (has_totag()) loose_route();
  else record_route();
  $du = "sip:${HOST}:${answerer}";
  t_relay();
}
`;

/** Seconds, of a running process and its children. */
function cpuSoFar({ pid }: ChildProcess): number {
  const pids = [
    pid,
    ...execFileSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' })
      .trim()
      .split('\n'),
  ];
  return pids.reduce<number>((sum, each) => sum + parseInt(readFileSync(`/proc/${each}/schedstat`, 'utf8')), 0) / 1e9;
}

/** The samples are Kamailio's CPU. */
export async function relayCalls(rate: number, from: number, to: number): Promise<Window<number>> {
  const folder = mkdtempSync(join(tmpdir(), 'mcptt-bench-'));
  const [port, answerer] = [await freePort(), await freePort()];
  writeFileSync(join(folder, 'answerer.xml'), ANSWERER);
  writeFileSync(join(folder, 'relay.cfg'), configuration(port, answerer));
  const start = (command: string): ChildProcess => {
    const [program = '', ...words] = command.split(' ');
    return spawn(program, words, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  };
  const sipp = start(`sipp -sf answerer.xml -p ${answerer} -i ${HOST} -ci ${HOST} -mi ${HOST} -nostdin`);
  const kamailio = start('kamailio -f relay.cfg -DD -Y . -m 256');
  try {
    await Promise.all([once(sipp, 'spawn'), once(kamailio, 'spawn'), sleep(2000)]);
    const load = startLoad(
      { server: { address: `${HOST}:${port}`, transport: 'udp', largeRequests: 'udp' } },
      { ...callsAt(rate, to), groups: [{ count: 4 * rate, size: 1 }], prepare: false },
    );
    return await between(load, from, to, () => cpuSoFar(kamailio)).finally(() => load.stop());
  } finally {
    sipp.kill('SIGKILL');
    kamailio.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
