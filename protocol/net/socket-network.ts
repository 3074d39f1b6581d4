import { createSocket, type SocketOptions } from 'node:dgram';
import { lookup } from 'node:dns';
import { connect, createServer, isIP, type Server, Socket } from 'node:net';
import * as tls from 'node:tls';
import { MAX_CONNECTIONS, MAX_SENDING_TIME, MAX_UNSENT } from '../limits.js';
import { type Address, formatAddress, isPort } from './address.js';
import {
  BindError,
  type Connection,
  type HttpHandler,
  type HttpRequest,
  type HttpResponse,
  type Listener,
  type Network,
  type TlsSettings,
  type UdpSocket,
} from './network.js';

const LARGEST_DATAGRAM = 65_535;
const UDP_RECEIVE_BUFFER = 4 * 1024 * 1024;

class SocketConnection implements Connection {
  onOpen?: () => void;
  onData?: (data: Buffer) => void;
  onClose?: (error?: Error) => void;

  constructor(
    private readonly socket: Socket,
    readonly remote: Address,
  ) {
    let failure: Error | undefined;
    socket.setNoDelay(true);
    socket.on(socket instanceof tls.TLSSocket ? 'secureConnect' : 'connect', () => this.onOpen?.());
    socket.on('data', (data: Buffer) => this.onData?.(data));
    socket.on('error', (error) => (failure ??= error));
    socket.on('close', () => this.onClose?.(failure));
  }

  get local(): Address {
    return { host: this.socket.localAddress ?? '', port: this.socket.localPort ?? 0 };
  }

  write(data: Buffer): void {
    if (this.socket.writableLength <= MAX_UNSENT) this.socket.write(data);
    else this.socket.destroy(new Error(`${formatAddress(this.remote)} leaves more than ${MAX_UNSENT} bytes unread`));
  }

  close(): void {
    this.socket.destroy();
  }
}

/** The machine's own network. */
export class SocketNetwork implements Network {
  constructor(private readonly limits = { connections: MAX_CONNECTIONS, sendingTime: MAX_SENDING_TIME }) {}

  bindUdp(local: Address, onDatagram: (data: Buffer, from: Address) => void): Promise<UdpSocket> {
    const socket = createSocket(udpOptions(isIP(local.host) === 6 ? 6 : 4));
    let closed: Promise<void> | undefined;
    const close = (): Promise<void> => (closed ??= new Promise((done) => socket.close(done)));
    const send: UdpSocket['send'] = (data, to, onError) => {
      if (closed) return;
      if (!isPort(to.port)) return onError?.(new Error(`cannot send to port ${to.port}`));
      socket.send(data, to.port, to.host, onError && ((error) => error && onError(error)));
    };
    socket.on('message', (data, from) => onDatagram(data, { host: from.address, port: from.port }));
    return new Promise((resolve, reject) => {
      let bound = false;
      socket.on('error', (error) => {
        if (!bound) void close().then(() => reject(bindError(local, error)));
      });
      socket.bind(local.port, local.host, () => {
        bound = true;
        try {
          // macOS sends no datagram that is larger than this buffer, which there starts at 9 KiB.
          if (socket.getSendBufferSize() < LARGEST_DATAGRAM) socket.setSendBufferSize(LARGEST_DATAGRAM);
          socket.setRecvBufferSize(UDP_RECEIVE_BUFFER);
        } catch {
          // Some systems refuse a large buffer; theirs will do.
        }
        resolve({ address: { host: socket.address().address, port: socket.address().port }, send, close });
      });
    });
  }

  listen(local: Address, onConnection: (connection: Connection) => void, secure?: TlsSettings): Promise<Listener> {
    const accept = (socket: Socket): void => onConnection(new SocketConnection(socket, remoteOf(socket)));
    const { connections, sendingTime } = this.limits;
    const server = secure ? tls.createServer(serverOptions(secure, sendingTime), accept) : createServer(accept);
    return startServer(server, local, connections);
  }

  connect(remote: Address, options: { localHost?: string; tls?: TlsSettings } = {}): Connection {
    const endpoint = { host: remote.host, port: remote.port, localAddress: options.localHost };
    try {
      const socket = options.tls ? tls.connect({ ...endpoint, ...clientOptions(options.tls) }) : connect(endpoint);
      return new SocketConnection(socket, remote);
    } catch (error) {
      // A port out of range, which a peer's Via can name, or an unreadable key: the connection fails like any other.
      return new SocketConnection(new Socket().destroy(error as Error), remote);
    }
  }

  async serveHttp(local: Address, handler: HttpHandler, secure?: TlsSettings): Promise<Listener> {
    const { createHttpServer } = await import('./socket-http.js');
    const { connections, sendingTime } = this.limits;
    const server = createHttpServer(handler, sendingTime, secure && serverOptions(secure, sendingTime));
    return startServer(server, local, connections);
  }

  async fetch(request: HttpRequest, options: { timeout: number; tls?: TlsSettings }): Promise<HttpResponse> {
    const { sendHttpRequest } = await import('./socket-http.js');
    return sendHttpRequest(request, options.timeout, clientOptions(options.tls ?? {}));
  }
}

/** Node's own look-up puts off every datagram to a later tick, even one to an IP address. */
function udpOptions(family: 4 | 6): SocketOptions {
  let known: string | undefined;
  return {
    type: `udp${family}`,
    lookup(host, _options, done) {
      if (host !== known && isIP(host) !== family) return lookup(host, family, done);
      done(null, (known = host), family);
    },
  };
}

function remoteOf(socket: Socket): Address {
  return { host: socket.remoteAddress ?? '', port: socket.remotePort ?? 0 };
}

function serverOptions(
  { certificate, key, ca, verifyPeer = false }: TlsSettings,
  handshakeTimeout: number,
): tls.TlsOptions {
  return { cert: certificate, key, ca, requestCert: verifyPeer, rejectUnauthorized: verifyPeer, handshakeTimeout };
}

function clientOptions({ certificate, key, ca, serverName, verifyPeer = true }: TlsSettings): tls.ConnectionOptions {
  return { cert: certificate, key, ca, servername: serverName, rejectUnauthorized: verifyPeer };
}

function startServer(server: Server, local: Address, maxConnections: number): Promise<Listener> {
  const sockets = new Set<Socket>();
  server.maxConnections = maxConnections;
  // Node reports a handshake that takes too long, but leaves its connection open.
  server.on('tlsClientError', (_error, socket: Socket) => socket.destroy());
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  const close = (): Promise<void> =>
    new Promise((done) => {
      server.close(() => done());
      for (const socket of sockets) socket.destroy();
    });
  return new Promise((resolve, reject) => {
    server.on('error', (error) => reject(bindError(local, error)));
    server.listen(local.port, local.host, () => {
      const bound = server.address();
      resolve({
        address: bound && typeof bound === 'object' ? { host: bound.address, port: bound.port } : local,
        close,
      });
    });
  });
}

const BIND_CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  EACCES: 'permission denied',
};

function bindError(local: Address, error: NodeJS.ErrnoException): BindError {
  const cause = BIND_CAUSES[error.code ?? ''] ?? error.message;
  return new BindError(`cannot listen on ${formatAddress(local)}: ${cause}`, error.code);
}
