import { type Address, formatAddress, isPort } from '../../protocol/net/address.js';
import { BindError, type Connection, type Listener, type Network, type UdpSocket } from '../../protocol/net/network.js';
import { shortLived } from '../../protocol/short-lived.js';
import { MAX_BODY_SIZE } from '../../protocol/sip/parser.js';
import type { Hop, Transport, TransportOptions } from '../../protocol/sip/transport.js';
import { MAX_HEADER_SIZE } from '../../protocol/syntax.js';
import { scan, scanHead, type Scanned, skipLineEnds } from './scan.js';

/** A way to one peer. The text has one character for each byte. */
export interface Flow {
  readonly transport: Transport;
  readonly remote: Address;
  send(text: string): void;
}

const FREE_PORT_ATTEMPTS = 20;

class DatagramFlow implements Flow {
  readonly transport = 'udp';

  constructor(
    private readonly socket: UdpSocket,
    readonly remote: Address,
  ) {}

  send(text: string): void {
    this.socket.send(Buffer.from(text, 'latin1'), this.remote);
  }
}

/** Connects when there is something to send, and writes all that one turn of the event loop has for it at once. */
class StreamFlow implements Flow {
  private connection?: Connection;
  private unsent = '';
  private unread = '';

  constructor(
    private readonly links: Links,
    readonly transport: Transport,
    /** For an accepted connection, where to connect if it has closed (RFC 3261 18.2.2). */
    public remote: Address,
  ) {}

  send(text: string): void {
    if (this.unsent === '') void Promise.resolve().then(this.flush);
    this.unsent += text;
  }

  adopt(connection: Connection, isOpen: boolean): void {
    let hasOpened = isOpen;
    this.connection = connection;
    this.unread = '';
    this.links.connections.add(connection);
    connection.onOpen = shortLived(() => (hasOpened = true));
    connection.onData = shortLived((data) => this.read(data, connection));
    connection.onClose = shortLived(() => {
      this.connection = undefined;
      if (this.links.connections.delete(connection) && !hasOpened) this.links.onUnreachable?.(this);
    });
  }

  private readonly flush = (): void => {
    const bytes = Buffer.from(this.unsent, 'latin1');
    this.unsent = '';
    const opened = this.connection ? undefined : this.links.connect(this);
    if (opened) this.adopt(opened, false);
    this.connection?.write(bytes);
  };

  /** RFC 3261 18.3. */
  private read(chunk: Buffer, connection: Connection): void {
    const data = this.unread + chunk.toString('latin1');
    if (data === '\r\n\r\n') this.send('\r\n');
    let start = skipLineEnds(data, 0);
    while (start < data.length) {
      const message = scanHead(data, start);
      const length = Math.max(0, message?.contentLength ?? 0);
      if (message ? !message.method || length > MAX_BODY_SIZE : data.length - start > MAX_HEADER_SIZE) {
        this.links.onGarbage?.();
        return connection.close();
      }
      const end = message ? start + message.bodyStart + length : Infinity;
      if (!message || end > data.length) break;
      message.text = data.slice(start, end);
      if (message.status === 0 && connection.remote.port === this.remote.port && this.links.isAccepted(this))
        this.remote = { host: this.remote.host, port: sentByPort(message.via) };
      this.links.onMessage?.(message, this);
      start = skipLineEnds(data, end);
    }
    this.unread = data.slice(start);
  }
}

/** The generator's SIP port: UDP, and TCP or TLS. */
export class Links {
  /** A request comes with the flow that its responses take. */
  onMessage?: (message: Scanned, flow: Flow) => void;
  onGarbage?: () => void;
  /** A connection could not be opened. */
  onUnreachable?: (flow: Flow) => void;
  /** How many have been received. */
  datagrams = 0;
  readonly connections = new Set<Connection>();
  private readonly flows = new Map<string, Flow>();
  private readonly accepted = new WeakSet<Flow>();
  private isClosed = false;

  private constructor(
    private readonly network: Network,
    private readonly tls: TransportOptions['tls'],
    private readonly udp: UdpSocket,
    private readonly listener: Listener,
  ) {}

  static async open(network: Network, listen: Address, tls: TransportOptions['tls']): Promise<Links> {
    for (let attempt = 1; ; attempt++) {
      let links: Links | undefined;
      const udp = await network.bindUdp(listen, (data, from) => links?.receive(data, from));
      try {
        const listener = await network.listen(udp.address, (connection) => links?.accept(connection), tls?.accept);
        return (links = new Links(network, tls, udp, listener));
      } catch (error) {
        await udp.close();
        if (!(error instanceof BindError) || listen.port !== 0 || attempt === FREE_PORT_ATTEMPTS) throw error;
      }
    }
  }

  get address(): Address {
    return this.udp.address;
  }

  flowTo({ host, port, transport }: Hop): Flow {
    const remote = { host, port };
    if (transport === 'udp') return new DatagramFlow(this.udp, remote);
    const key = `${transport} ${formatAddress(remote)}`;
    const flow = this.flows.get(key) ?? new StreamFlow(this, transport, remote);
    this.flows.set(key, flow);
    return flow;
  }

  isAccepted(flow: Flow): boolean {
    return this.accepted.has(flow);
  }

  connect({ remote, transport }: Flow): Connection | undefined {
    const tls = transport === 'tls' ? (this.tls?.connect ?? {}) : undefined;
    return this.isClosed ? undefined : this.network.connect(remote, { localHost: this.address.host, tls });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.onMessage = this.onUnreachable = undefined;
    for (const connection of [...this.connections]) connection.close();
    await Promise.all([this.udp.close(), this.listener.close()]);
  }

  private accept(connection: Connection): void {
    const flow = new StreamFlow(this, this.tls ? 'tls' : 'tcp', connection.remote);
    this.accepted.add(flow);
    flow.adopt(connection, true);
  }

  /** RFC 3261 18.2.2 and RFC 3581 4. */
  private receive(data: Buffer, from: Address): void {
    this.datagrams++;
    const text = data.toString('latin1');
    const message = scan(text);
    if (!message) return text.trim() === '' ? undefined : this.onGarbage?.();
    const isToSource = message.status > 0 || /^[^,]*;\s*rport/i.test(message.via);
    const remote = isToSource ? from : { host: from.host, port: sentByPort(message.via) };
    this.onMessage?.(message, new DatagramFlow(this.udp, remote));
  }
}

function sentByPort(via: string): number {
  const port = Number(/^[^;,]*:\s*(\d+)\s*(?:[;,]|$)/.exec(via)?.[1]);
  return isPort(port) ? port : /^[^;,]*\/\s*TLS\s/i.test(via) ? 5061 : 5060;
}
