import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { TraceEntry } from '../../harness/results/model.js';
import { loadEvidence } from '../../harness/results/store.js';
import {
  callTrace,
  entry,
  evidenceOf,
  failure,
  FLOOR_REQUEST,
  reported,
  result,
  sip,
  START,
} from '../reports/fixtures.js';
import { wholeRun } from './whole-run.js';

const CHECKSUMS = ['ip', 'udp', 'tcp'].flatMap((protocol) => ['-o', `${protocol}.check_checksum:TRUE`]);
/** By the SDP alone, tshark misses some speech of a pre-established session. */
const RTP_ANYWHERE = ['--enable-heuristic', 'rtp_udp'];
const JOINED = 'joined.pcapng';
const FAULTY =
  '_ws.malformed || tcp.analysis.lost_segment || tcp.analysis.retransmission || tcp.analysis.ack_lost_segment || ip.checksum.status == 0 || udp.checksum.status == 0 || tcp.checksum.status == 0';

function tshark(file: string, filter: string, ...fields: string[]) {
  return tsharkWith([], file, filter, ...fields);
}

function tsharkWith(flags: string[], file: string, filter: string, ...fields: string[]) {
  // Each scenario's own capture starts its sequence numbers anew, which reads as retransmission once they are joined.
  const tcp = file.endsWith(JOINED)
    ? ['-o', 'tcp.analyze_sequence_numbers:FALSE', '-o', 'tcp.desegment_tcp_streams:FALSE']
    : [];
  const columns = fields.flatMap((field) => ['-e', field]);
  const args = ['-n', '-r', file, ...CHECKSUMS, ...RTP_ANYWHERE, ...tcp, '-Y', filter, '-T', 'fields', ...columns];
  const output = execFileSync('tshark', [...args, ...flags], { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  return output.split('\n').filter((line) => line !== '');
}

function captureOf(trace: TraceEntry[]) {
  const file = join(reported(evidenceOf([result('6/a')], () => trace)), 'captures/6_a@server.pcapng');
  expect(tshark(file, FAULTY, 'frame.number')).toEqual([]);
  return file;
}

function exchange(transport: TraceEntry['transport'], host: string, port: number, size = 11) {
  const [client, server] = [
    { host, port: 50123 },
    { host, port },
  ];
  const request = sip('MESSAGE sip:p@example.com SIP/2.0', ['Content-Type: text/plain'], 'x'.repeat(size));
  return [
    entry('alice', 'server', request, { transport, source: client, destination: server }),
    entry('server', 'alice', sip('SIP/2.0 200 OK', [], '', 'MESSAGE'), {
      transport,
      source: server,
      destination: client,
    }),
  ];
}

test.each(['udp', 'tcp', 'tls'] as const)('SIP over %s is read as SIP on any port, family and size', (transport) => {
  const ports = [
    53,
    443,
    5060,
    5061,
    5070,
    8080,
    44818,
    47808,
    ...Array.from({ length: 2000 }, (_, n) => 32768 + n * 16),
  ];
  const trace = [
    ...ports.flatMap((port) => exchange(transport, '127.0.0.1', port)),
    ...['192.0.2.1', '::1', '2001:db8::1:0', '::ffff:192.0.2.1', 'server.example.com'].flatMap((host) =>
      [10, 4001, 60_000, 100_000].flatMap((size) => exchange(transport, host, 5060, size)),
    ),
  ];
  const file = captureOf(trace);
  expect(tshark(file, 'sip', 'sip.Method', 'sip.Status-Code')).toEqual(
    trace.map(({ from }) => (from === 'alice' ? 'MESSAGE\t' : '\t200')),
  );
  expect(new Set(tshark(file, 'ipv6.src', 'ipv6.src'))).toEqual(new Set(['::1', '2001:db8::1:0', '::ffff:192.0.2.1']));
});

test.each([40_002, 2000])('HTTP, floor control and RTP on port %i are read as such', (port) => {
  const ends = (offset: number) => ({
    source: { host: '192.0.2.1', port: port + offset },
    destination: { host: '192.0.2.2', port: 45_000 + offset },
  });
  const sdp = `v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\nm=audio ${port + 2} RTP/AVP 0\r\nm=application ${port + 4} udp MCPTT\r\n`;
  const file = captureOf([
    entry('alice', 'server', sip('INVITE sip:p@example.com SIP/2.0', ['Content-Type: application/sdp'], sdp)),
    entry('server', 'GMS', Buffer.from('GET /a HTTP/1.1\r\nhost: example.com\r\n\r\n'), {
      protocol: 'http',
      transport: 'tcp',
      ...ends(0),
    }),
    entry('alice', 'server', Buffer.from('80000007000000a000000001ffffffff', 'hex'), { protocol: 'rtp', ...ends(2) }),
    entry('alice', 'server', FLOOR_REQUEST, { protocol: 'floor', ...ends(4) }),
  ]);
  expect(tshark(file, 'frame.number > 1', 'http.request.uri', 'rtp.seq', 'rtcp.app.name')).toEqual([
    '/a\t\t',
    '\t7\t',
    '\t\tMCPT',
  ]);
});

test("the run's capture has every message in order of time, and names the fault", () => {
  const file = join(reported(evidenceOf([result('6/a'), failure('6/b')])), 'run.pcapng');
  const times = callTrace().flatMap(({ time }) => [time, time]);
  expect(tshark(file, 'sip', 'frame.time_epoch').map((time) => Math.round(Number(time) * 1000))).toEqual(times);
  expect(times[0]).toBe(START);
  expect(tshark(file, 'frame.comment contains "FAIL"', 'frame.comment')).toEqual([
    '6/b@server: FAIL 6.3.3.1.7 step 5 a: expected true, got false',
  ]);
});

test('an empty run and an oversized message still give readable files', () => {
  expect(tshark(join(reported(evidenceOf([])), 'run.pcapng'), 'frame', 'frame.number')).toEqual([]);
  const dir = reported(evidenceOf([result('6/a')], () => exchange('tls', '::1', 5061, 2_000_000)));
  expect(tshark(join(dir, 'run.pcapng'), 'sip', 'frame.number')).toEqual(['1', '2']);
});

test('every capture of a full run is read to its last message, and none is malformed', () => {
  const { out } = wholeRun();
  const { traces } = loadEvidence(out);
  const count = [...traces.values()].flat().length;
  expect(count).toBeGreaterThan(10_000);
  // Pcapng files that follow one another are one file.
  for (const name of readdirSync(join(out, 'captures')))
    appendFileSync(join(out, JOINED), readFileSync(join(out, 'captures', name)));
  for (const file of [join(out, 'run.pcapng'), join(out, JOINED)]) {
    // Without the keys, tshark takes SRTCP for RTCP whose name is not that of MCPTT's.
    // Some scenarios cut a MIKEY message short on purpose.
    const faulty = `(${FAULTY}) && !(rtcp && !(frame contains "MCP")) && !(mikey && frame.comment contains "/truncated@")`;
    const counting = ['-z', 'io,stat,0,sip || http || rtp || rtcp || stun'];
    const lines = tsharkWith(counting, file, faulty, 'frame.number', 'frame.comment', '_ws.expert.message');
    expect(lines.filter((line) => !/^[|=]/.test(line))).toEqual([]);
    expect(Number(/<>[^|]*\|\s*(\d+)/.exec(lines.join('\n'))?.[1])).toBe(count);
  }
}, 900_000);
