import type { Address } from './address.js';
import type { Clock } from './clock.js';
import type { Random } from './random.js';

/** All that a simulator or server may know of the outside world. */
export interface Environment {
  network: Network;
  clock: Clock;
  random: Random;
}

/** Real sockets or the in-memory network. Port 0 asks for a free port. */
export interface Network {
  bindUdp(local: Address, onDatagram: (data: Buffer, from: Address) => void): Promise<UdpSocket>;
  listen(local: Address, onConnection: (connection: Connection) => void, tls?: TlsSettings): Promise<Listener>;
  /** Returns at once; what is written meanwhile is sent when the connection opens. */
  connect(remote: Address, options?: { localHost?: string; tls?: TlsSettings }): Connection;
  serveHttp(local: Address, handler: HttpHandler, tls?: TlsSettings): Promise<Listener>;
  /** Rejects when there is no complete response within `timeout` milliseconds. */
  fetch(request: HttpRequest, options: { timeout: number; tls?: TlsSettings }): Promise<HttpResponse>;
}

export interface Listener {
  readonly address: Address;
  /** Also closes the connections that it accepted. */
  close(): Promise<void>;
}

export interface UdpSocket extends Listener {
  send(data: Buffer, to: Address, onError?: (error: Error) => void): void;
}

export interface Connection {
  readonly local: Address;
  readonly remote: Address;
  onOpen?: () => void;
  onData?: (data: Buffer) => void;
  onClose?: (error?: Error) => void;
  write(data: Buffer): void;
  close(): void;
}

/** Certificates and keys are PEM text. */
export interface TlsSettings {
  certificate?: string;
  key?: string;
  ca?: string;
  serverName?: string;
  /** Whether the other side must show a trusted certificate. By default a server must and a client need not. */
  verifyPeer?: boolean;
}

/** Header names are lower case. */
export interface HttpRequest {
  method: string;
  url: string;
  headers?: Record<string, string>;
  body?: Buffer;
}

export interface HttpResponse {
  status: number;
  headers?: Record<string, string>;
  body?: Buffer;
}

/** `undefined` leaves the request unanswered. */
export type HttpHandler = (
  request: HttpRequest,
  from: Address,
) => HttpResponse | undefined | Promise<HttpResponse | undefined>;

/** A local address that cannot be used. The message is fit to show a user. */
export class BindError extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}
