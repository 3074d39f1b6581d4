import { type Address, formatAddress, unbracket } from './address.js';
import { type Clock, sleep, within } from './clock.js';
import {
  BindError,
  type Connection,
  type HttpHandler,
  type HttpRequest,
  type HttpResponse,
  type Listener,
  type Network,
  type UdpSocket,
} from './network.js';

/** Milliseconds that each hop takes, so that cause and effect have different times in a trace. */
const LATENCY = 1;
const FIRST_FREE_PORT = 32768;

class MemoryConnection implements Connection {
  onOpen?: () => void;
  onData?: (data: Buffer) => void;
  onClose?: (error?: Error) => void;
  peer?: MemoryConnection;
  private closed = false;

  constructor(
    private readonly clock: Clock,
    readonly local: Address,
    readonly remote: Address,
  ) {}

  write(data: Buffer): void {
    if (this.closed) return;
    this.clock.setTimer(LATENCY, () => {
      if (this.peer && !this.peer.closed) this.peer.onData?.(data);
    });
  }

  close(error?: Error): void {
    if (this.closed) return;
    this.closed = true;
    this.onClose?.(error);
    this.clock.setTimer(LATENCY, () => this.peer?.close());
  }
}

/** Carries bytes between parties in one process, on any clock. TLS is carried as plain text. */
export class MemoryNetwork implements Network {
  private readonly udp = new Map<string, (data: Buffer, from: Address) => void>();
  private readonly streams = new Map<string, (connection: MemoryConnection) => void>();
  private readonly http = new Map<string, HttpHandler>();
  private nextPort = FIRST_FREE_PORT;

  constructor(private readonly clock: Clock) {}

  /** Ports that are bound and not yet closed. */
  get openPorts(): number {
    return this.udp.size + this.streams.size + this.http.size;
  }

  async bindUdp(local: Address, onDatagram: (data: Buffer, from: Address) => void): Promise<UdpSocket> {
    const listener = this.bind(this.udp, local, onDatagram);
    const send = (data: Buffer, to: Address): void => {
      this.clock.setTimer(LATENCY, () => this.udp.get(formatAddress(to))?.(data, listener.address));
    };
    return { ...listener, send };
  }

  async listen(local: Address, onConnection: (connection: Connection) => void): Promise<Listener> {
    const accepted: MemoryConnection[] = [];
    const listener = this.bind(this.streams, local, (connection) => {
      accepted.push(connection);
      onConnection(connection);
    });
    const close = (): Promise<void> => {
      for (const connection of accepted) connection.close();
      return listener.close();
    };
    return { address: listener.address, close };
  }

  connect(remote: Address, options: { localHost?: string } = {}): Connection {
    const local = { host: options.localHost ?? remote.host, port: this.freePort() };
    const near = new MemoryConnection(this.clock, local, remote);
    this.clock.setTimer(0, () => {
      const accept = this.streams.get(formatAddress(remote));
      if (!accept) return near.close(refused(remote));
      near.peer = new MemoryConnection(this.clock, remote, local);
      near.peer.peer = near;
      accept(near.peer);
      near.onOpen?.();
    });
    return near;
  }

  async serveHttp(local: Address, handler: HttpHandler): Promise<Listener> {
    return this.bind(this.http, local, handler);
  }

  async fetch(request: HttpRequest, { timeout }: { timeout: number }): Promise<HttpResponse> {
    const response = await within(this.clock, timeout, this.exchange(request));
    if (!response) throw new Error(`no response from ${request.url}`);
    return response;
  }

  private async exchange(request: HttpRequest): Promise<HttpResponse> {
    const url = new URL(request.url);
    const remote = { host: unbracket(url.hostname), port: Number(url.port || (url.protocol === 'https:' ? 443 : 80)) };
    await sleep(this.clock, LATENCY);
    const handler = this.http.get(formatAddress(remote));
    if (!handler) throw refused(remote);
    const response = await handler(request, { host: remote.host, port: this.freePort() });
    await sleep(this.clock, LATENCY);
    return response ?? new Promise<never>(() => undefined);
  }

  private freePort(): number {
    if (this.nextPort > 65535) this.nextPort = FIRST_FREE_PORT;
    return this.nextPort++;
  }

  private bind<T>(table: Map<string, T>, local: Address, handler: T): Listener {
    const address = { host: local.host, port: local.port || this.freePort() };
    const key = formatAddress(address);
    if (table.has(key)) throw new BindError(`cannot listen on ${key}: the port is in use`, 'EADDRINUSE');
    table.set(key, handler);
    return { address, close: async () => void table.delete(key) };
  }
}

function refused(remote: Address): Error {
  return Object.assign(new Error(`connection to ${formatAddress(remote)} refused`), { code: 'ECONNREFUSED' });
}
