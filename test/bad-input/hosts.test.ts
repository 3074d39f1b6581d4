import { describe, expect, it } from 'vitest';
import { builtInTarget, launchInMemory } from '../../api/built-in.js';
import { loadIn } from '../../api/load/load.js';
import { runOn } from '../../api/run.js';
import { profileOf } from '../../harness/load/profile.js';
import { type Launch, memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import type { Environment, Network } from '../../protocol/net/network.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { isSip, tampered } from './tampering.js';

// All of this is on the in-memory network.
const [HOME, OTHER, NAME] = ['127.0.0.1', '192.0.2.7', 'elsewhere.example.com'];

type Lure = (message: SipMessage, host: string) => unknown;

const inField =
  (name: string): Lure =>
  (message, host) =>
    message.set(
      name,
      message.getAll(name).map((value) => value.replaceAll(HOME, host)),
    );
const isCall = (message: SipMessage) => message.cseq.method === 'INVITE';

const LURES: Record<string, Lure> = {
  Contact: inField('Contact'),
  'Record-Route': (message, host) => isCall(message) && message.prepend('Record-Route', `<sip:${host};lr>`),
  'SDP and ICE': (message, host) =>
    (message.body = Buffer.from(message.body.toString('latin1').replaceAll(HOME, host), 'latin1')),
  Via: (message, host) =>
    'method' in message &&
    message.set('Via', `${message.get('via')!.replace(HOME, host)};maddr=${host};received=${host}`),
  Route: (message, host) => 'method' in message && message.add('Route', `<sip:${host};lr>`),
  maddr: (message, host) => message.set('Contact', message.get('contact')?.replace('>', `;maddr=${host}>`)),
  'a redirect': (message, host) =>
    'status' in message && isCall(message) && Object.assign(message.set('Contact', `<sip:${host}>`), { status: 302 }),
  URLs: (message, host) =>
    message.add('Call-Info', `<http://${host}/a.xml>`).add('Content-Location', `http://${host}/xcap/a.xml`),
};

/** Starts a server that lures, and from then on notes each host that anyone else on its network turns to. */
function luring(environment: Environment, lure: (message: SipMessage) => unknown, contacted: Set<string>) {
  const { network } = environment;
  const plain: Network = {
    bindUdp: network.bindUdp.bind(network),
    listen: network.listen.bind(network),
    connect: network.connect.bind(network),
    serveHttp: network.serveHttp.bind(network),
    fetch: network.fetch.bind(network),
  };
  network.bindUdp = async (...parameters) => {
    const socket = await plain.bindUdp(...parameters);
    return { ...socket, send: (data, to) => void (contacted.add(to.host) && socket.send(data, to)) };
  };
  network.connect = (remote, options) => contacted.add(remote.host) && plain.connect(remote, options);
  network.fetch = (request, options) => contacted.add(new URL(request.url).hostname) && plain.fetch(request, options);
  const sent = (data: Buffer) => {
    if (!isSip(data)) return [data];
    const message = parseMessage(data);
    lure(message);
    return [message.toBuffer()];
  };
  return launchInMemory(tampered({ ...environment, network: plain }, { sent }));
}

function targetWith(otherHosts: string[]) {
  const file = builtInTarget();
  return parseTarget({ ...file, server: { ...file.server, otherHosts } });
}

const SCENARIOS = ['24380-6.3.4.4.3/after-speech', '8.4.2.1'];

async function contactedByRun(lure: (message: SipMessage) => unknown, otherHosts: string[] = []) {
  const contacted = new Set<string>();
  const launch: Launch = (environment) => luring(environment, lure, contacted);
  const stage = memoryStage(targetWith(otherHosts), launch, { seed: '1' });
  const { results } = await runOn(stage, { selectors: SCENARIOS, topologies: ['server'], showSecrets: true });
  expect(results.summary.error).toBe(0);
  return [...contacted];
}

async function contactedByLoad(lure: (message: SipMessage) => unknown, otherHosts: string[] = []) {
  const contacted = new Set<string>();
  const environment = memoryEnvironment('1');
  await luring(environment, lure, contacted);
  const profile = profileOf({
    groups: [{ size: 2 }],
    stages: [{ duration: '2s', rate: 1 }],
    arrivals: 'constant',
    hold: '1s',
    talk: '100ms',
  });
  const settings = { profile, target: targetWith(otherHosts), host: HOME, shard: { index: 1, count: 1 } };
  await loadIn(environment, { ...settings, workers: 1, seed: '1' }, { isInMemory: true });
  return [...contacted];
}

describe.for([
  ['run', contactedByRun],
  ['load', contactedByLoad],
] as const)('%s', ([, contactedBy]) => {
  it.for(['Contact', 'Record-Route', 'SDP and ICE', 'a redirect', 'Via, Route, maddr, URLs'])(
    'is not led to another host by %s',
    async (names) => {
      const lures = names.split(', ').map((name) => LURES[name]!);
      expect(await contactedBy((message) => lures.map((lure) => lure(message, OTHER)))).toEqual([HOME]);
    },
  );

  it('looks up no name', async () => {
    const lures = ['Contact', 'Record-Route', 'SDP and ICE', 'Via'].map((name) => LURES[name]!);
    expect(await contactedBy((message) => lures.map((lure) => lure(message, NAME)))).toEqual([HOME]);
  });

  it.for(['Contact', 'SDP and ICE'])('follows %s to a host that the target file allows', async (name) => {
    expect(await contactedBy((message) => LURES[name]!(message, OTHER), [OTHER])).toEqual([HOME, OTHER]);
  });
});
