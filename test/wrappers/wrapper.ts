import type { Address } from '../../protocol/net/address.js';
import type { Connection, Environment, Network, UdpSocket } from '../../protocol/net/network.js';
import type { Random } from '../../protocol/net/random.js';
import { parseMessage, StreamFramer } from '../../protocol/sip/parser.js';
import { Draft, type Variation } from './draft.js';

const startOf = (data: Buffer) => data.toString('latin1', 0, 300);
const isRequest = (data: Buffer) => /^[A-Z]+ \S+ SIP\/2\.0\r\n/.test(startOf(data));
const isSip = (data: Buffer) => startOf(data).startsWith('SIP/2.0 ') || isRequest(data);

/**
 * A network for a server, on which its SIP traffic with others is varied. Media, HTTP and what its functions send each
 * other pass untouched.
 */
export class Wrapper implements Network {
  /** How many messages were changed, added, moved, lost, doubled or delayed. */
  interventions = 0;
  private readonly random: Random;
  private readonly lost = new Set<string>();
  private readonly ownPorts = new Set<number>();
  private readonly newSourcePorts: boolean;
  /** Half of the servers on a bad link cannot open a connection, so that their large requests meet it too. */
  private readonly keepsToUdp: boolean;

  constructor(
    private readonly inner: Environment,
    private readonly variations: Variation[],
    transport = 'udp',
  ) {
    this.random = inner.random.fork('wrapper');
    this.newSourcePorts = variations.some((variation) => variation.newSourcePorts);
    this.keepsToUdp = transport === 'udp' && variations.some(({ copies }) => copies) && this.random.fraction() < 0.5;
  }

  get environment(): Environment {
    return { ...this.inner, network: this };
  }

  serveHttp: Network['serveHttp'] = (...options) => this.inner.network.serveHttp(...options);
  fetch: Network['fetch'] = (...options) => this.inner.network.fetch(...options);

  async bindUdp(local: Address, onDatagram: (data: Buffer, from: Address) => void): Promise<UdpSocket> {
    const { network, clock } = this.inner;
    const isVaried = (data: Buffer, far: Address) => !this.ownPorts.has(far.port) && isSip(data);
    const receive = (data: Buffer, from: Address) =>
      isVaried(data, from) ? this.carry(data, () => onDatagram(this.restore(data), from)) : onDatagram(data, from);
    const socket = await network.bindUdp(local, receive);
    const sockets = [socket];
    let isClosed = false;
    // Binding takes a while, and must not reorder what is sent.
    let queue = Promise.resolve();
    const transmit = async (data: Buffer, to: Address) => {
      if (isClosed) return;
      if (!this.newSourcePorts || !isRequest(data)) return socket.send(data, to);
      this.interventions++;
      sockets.push(await network.bindUdp({ host: local.host, port: 0 }, receive));
      sockets.at(-1)!.send(data, to);
    };
    return {
      address: socket.address,
      send: (data, to, onError) => {
        if (!isVaried(data, to)) return socket.send(data, to, onError);
        for (const bytes of this.rewrite(data)) {
          this.carry(bytes, () => (queue = clock.track(queue.then(() => transmit(bytes, to)))));
        }
      },
      close: async () => {
        isClosed = true;
        await queue;
        await Promise.all(sockets.map((each) => each.close()));
      },
    };
  }

  listen: Network['listen'] = async (local, onConnection, tls) => {
    const accept = (connection: Connection) => onConnection(this.wrap(connection));
    const listener = await this.inner.network.listen(local, accept, tls);
    this.ownPorts.add(listener.address.port);
    return listener;
  };

  connect: Network['connect'] = (remote, options) => {
    const open = () => this.inner.network.connect(remote, options);
    if (this.ownPorts.has(remote.port)) return open();
    if (this.keepsToUdp) return this.refused(remote);
    return this.wrap(open(), this.newSourcePorts ? open : undefined);
  };

  private refused(remote: Address): Connection {
    const connection: Connection = { local: remote, remote, write: () => undefined, close: () => undefined };
    this.inner.clock.setTimer(0, () => connection.onClose?.(new Error('no TCP')));
    return connection;
  }

  private wrap(first: Connection, openAnother?: () => Connection): Connection {
    const connections: Connection[] = [];
    let requests = 0;
    const adopt = (connection: Connection) => {
      const framer = new StreamFramer((_, bytes) => facade.onData?.(this.restore(bytes)));
      connection.onData = (data) => framer.push(data);
      connections.push(connection);
      return connection;
    };
    const facade: Connection = {
      local: first.local,
      remote: first.remote,
      write: (data) => {
        for (const bytes of isSip(data) && !this.isToSelf(data) ? this.rewrite(data) : [data]) {
          const moves = openAnother && isRequest(bytes) && requests++ > 0;
          if (moves) this.interventions++;
          (moves ? adopt(openAnother()) : first).write(bytes);
        }
      },
      close: () => connections.forEach((connection) => connection.close()),
    };
    adopt(first);
    first.onOpen = () => facade.onOpen?.();
    first.onClose = (error) => {
      facade.close();
      facade.onClose?.(error);
    };
    return facade;
  }

  /** On a connection that was accepted, only Via tells who is at the other end. */
  private isToSelf(data: Buffer) {
    return !isRequest(data) && this.ownPorts.has(parseMessage(data).via?.port ?? 0);
  }

  private rewrite(data: Buffer): Buffer[] {
    const original = parseMessage(data);
    const messages = [...this.variations.flatMap((variation) => variation.precede?.(original) ?? []), original];
    // A retransmission is spelt as the first copy was.
    const random = this.random.fork(data.toString('latin1'));
    const written = messages.map((message) => {
      for (const variation of this.variations) variation.edit?.(message, random);
      const draft = new Draft(message);
      for (const variation of this.variations) variation.spell?.(draft, random);
      return draft.toBuffer();
    });
    if (written.length > 1 || !written[0]!.equals(data)) this.interventions++;
    return written;
  }

  private restore(data: Buffer): Buffer {
    if (!isRequest(data)) return data;
    const restoreUri = (uri: string) => this.variations.reduce((text, each) => each.restoreUri?.(text) ?? text, uri);
    return Buffer.from(data.toString('latin1').replace(/(?<= )\S+/, restoreUri), 'latin1');
  }

  private carry(data: Buffer, deliver: () => void) {
    const text = data.toString('latin1');
    // A message is lost only once, which bounds its delay. Nobody would repeat an unreliable 18x, and no tester could
    // tell its loss from a fault.
    const mayBeLost = !this.lost.has(text) && (!text.startsWith('SIP/2.0 18') || /^rseq/im.test(text));
    let delays = [0];
    for (const { copies } of this.variations) {
      if (copies) delays = delays.flatMap((delay) => copies(this.random, mayBeLost).map((more) => delay + more));
    }
    if (delays.length === 0) this.lost.add(text);
    if (delays.length !== 1 || delays[0] !== 0) this.interventions++;
    for (const delay of delays) {
      if (delay === 0) deliver();
      else this.inner.clock.setTimer(delay, deliver);
    }
  }
}
