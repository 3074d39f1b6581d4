import { builtInTarget, launchInMemory } from '../../api/built-in.js';
import { loadIn } from '../../api/load/load.js';
import type { LoadSettings } from '../../harness/load/coordinator.js';
import { type ProfileFile, profileOf } from '../../harness/load/profile.js';
import { parseTarget } from '../../harness/target/load.js';
import type { TargetFile } from '../../harness/target/schema.js';
import type { Address } from '../../protocol/net/address.js';
import type { Clock } from '../../protocol/net/clock.js';
import { type MemoryEnvironment, memoryEnvironment } from '../../protocol/net/environments.js';
import type { Connection, Environment, Network } from '../../protocol/net/network.js';

/** A datagram between the server and the generator. */
export interface Datagram {
  kind: 'sip' | 'floor' | 'rtp';
  isToServer: boolean;
  /** One character for each byte. A tamperer may change it. */
  text: string;
  now: number;
  /** Answers a SIP request in the server's place. */
  refuse(status: string, fields?: string): undefined;
}

/** Gives the datagram's delay, or nothing to lose it. */
export type Tamper = (datagram: Datagram) => number | undefined;

/** A network for the server that has no TCP towards others, so that all its traffic passes `tamper`. */
function tampered({ network, clock }: Environment, tamper: Tamper): Network {
  const ownPorts = new Set<number>();
  return {
    listen: (...options) => network.listen(...options),
    serveHttp: (...options) => network.serveHttp(...options),
    fetch: (...options) => network.fetch(...options),
    connect(remote, options) {
      if (ownPorts.has(remote.port)) return network.connect(remote, options);
      const connection: Connection = { local: remote, remote, write: () => undefined, close: () => undefined };
      clock.setTimer(0, () => connection.onClose?.(new Error('no TCP')));
      return connection;
    },
    async bindUdp(local, onDatagram) {
      function carry(data: Buffer, far: Address, isToServer: boolean, deliver: (data: Buffer, far: Address) => void) {
        if (ownPorts.has(far.port)) return deliver(data, far);
        const datagram: Datagram = {
          kind: data[0]! < 0x80 ? 'sip' : data[1] === 204 ? 'floor' : 'rtp',
          isToServer,
          text: data.toString('latin1'),
          now: clock.now(),
          refuse(status, fields = '') {
            const echoed = this.text.match(/^(?:Via|From|To|Call-ID|CSeq): .*\r\n/gm)!.join('');
            const tagged = echoed.replace(/^To: .*/m, '$&;tag=refusal');
            socket.send(Buffer.from(`SIP/2.0 ${status}\r\n${tagged}${fields}Content-Length: 0\r\n\r\n`), far);
          },
        };
        const delay = tamper(datagram);
        const pass = () => deliver(Buffer.from(datagram.text, 'latin1'), far);
        if (delay === 0) pass();
        else if (delay !== undefined) clock.setTimer(delay, pass);
      }
      const socket = await network.bindUdp(local, (data, from) => carry(data, from, true, onDatagram));
      ownPorts.add(socket.address.port);
      return { ...socket, send: (data, to) => carry(data, to, false, socket.send) };
    },
  };
}

export interface LabOptions {
  tamper?: Tamper;
  /** The server's environment, in place of one that is tampered with. */
  serverIn?: (environment: MemoryEnvironment) => Environment;
  target?: Omit<Partial<TargetFile>, 'server'> & { server?: Partial<TargetFile['server']> };
}

/** The reference server on a virtual clock, and a way to put load on it. */
export async function lab({ tamper, serverIn, target: changes }: LabOptions = {}) {
  const environment = memoryEnvironment('load');
  const own = { ...environment, random: environment.random.fork('server') };
  const server = await launchInMemory(serverIn?.(own) ?? (tamper ? { ...own, network: tampered(own, tamper) } : own));
  const file = builtInTarget();
  const target = parseTarget({
    ...file,
    ...changes,
    server: { ...file.server, ...(tamper && { largeRequests: 'udp' }), ...changes?.server },
  });
  function play(profile: ProfileFile, more: Partial<LoadSettings> & { out?: string; clock?: Clock } = {}) {
    const { out, clock = environment.clock, shard = { index: 1, count: 1 }, ...settings } = more;
    return loadIn(
      { ...environment, clock, random: environment.random.fork(`shard ${shard.index}`) },
      { profile: profileOf(profile), target, host: '127.0.0.1', shard, workers: 1, seed: '1', ...settings },
      { out, isInMemory: true },
    );
  }
  return { ...environment, server, play };
}

export const isCall = ({ isToServer, text }: Datagram) =>
  isToServer && text.startsWith('INVITE ') && !/^To: .*tag=/m.test(text);

/** Calls between two members, ten a second, with five frames of speech each. */
export const calls = (count: number, more: Partial<ProfileFile> = {}): ProfileFile => ({
  groups: [{ count: Math.min(count, 30), size: 2 }],
  arrivals: 'constant',
  stages: [{ duration: `${100 * count}ms`, rate: 10 }],
  hold: '0s',
  talk: '100ms',
  checks: { share: 0, ladders: 0 },
  ...more,
});

/** Each activity twice. */
export const EVERYTHING: ProfileFile = {
  users: 56,
  groups: [
    { count: 12, size: 3 },
    { count: 4, size: 3, kind: 'chat' },
  ],
  arrivals: 'constant',
  stages: [{ duration: '4s', rate: 5 }],
  mix: {
    authorisation: 1,
    affiliation: 1,
    'prearranged-call': 1,
    'chat-call': 1,
    'private-call': 1,
    'emergency-call': 1,
    'late-entry': 1,
    'floor-request': 1,
    alert: 1,
    'alias-change': 1,
  },
  hold: '1s',
  talk: '100ms',
  checks: { share: 0 },
};
