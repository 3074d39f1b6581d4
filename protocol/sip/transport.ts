import { MAX_SENDING_TIME } from '../limits.js';
import { type Address, formatAddress, isPort } from '../net/address.js';
import type { Clock, Timer } from '../net/clock.js';
import {
  BindError,
  type Connection,
  type Environment,
  type Listener,
  type Network,
  type TlsSettings,
  type UdpSocket,
} from '../net/network.js';
import { shortLived } from '../short-lived.js';
import { createResponse, type SipMessage, SipRequest } from './message.js';
import { parseMessage, SipLimitError, SipSyntaxError, StreamFramer } from './parser.js';

export type Transport = 'udp' | 'tcp' | 'tls';

/** The far end of one hop. */
export interface Hop extends Address {
  transport: Transport;
  /** The connection to use while it is open. */
  connection?: Connection;
  /** The far end is this very stack. Messages are handed over without a socket, in order, and none is lost. */
  isInternal?: boolean;
}

/** Whether messages can be lost, so that transactions repeat them. */
export function isUnreliable(hop: Hop | undefined): boolean {
  return hop?.transport === 'udp' && !hop.isInternal;
}

/** One message as it crossed the wire. */
export interface Packet {
  direction: 'sent' | 'received';
  message: SipMessage;
  bytes: Buffer;
  local: Address;
  remote: Hop;
}

export interface TransportOptions {
  /** UDP and TCP share this port. */
  listen: Address;
  /** With these, TLS takes the place of TCP. `accept` is for connections that others open. */
  tls?: { connect: TlsSettings; accept: TlsSettings };
  /** Sees every message, retransmissions included, before the stack acts on it. It must not change the message. */
  onPacket?: (packet: Packet) => void;
  /** Told of bytes that are not SIP. */
  onGarbage?: (cause: string, from: Hop) => void;
}

const PONG = Buffer.from('\r\n');
const FREE_PORT_ATTEMPTS = 20;
/** Milliseconds for a refusal to be read. Closing at once, with data unread, would reset the connection. */
const LINGER = 1000;

/** RFC 3261 18: sockets, connections and framing. */
export class TransportLayer {
  onMessage?: (message: SipMessage, from: Hop) => void;
  private readonly connections = new Map<string, Connection>();
  /** For each open connection, whom to tell if it turns out that it cannot be opened. */
  private readonly open = new Map<Connection, ((error: Error) => void)[] | undefined>();
  private closed = false;

  private constructor(
    private readonly network: Network,
    private readonly clock: Clock,
    private readonly options: TransportOptions,
    private readonly udp: UdpSocket,
    private readonly listener: Listener,
  ) {}

  static async start({ network, clock }: Environment, options: TransportOptions): Promise<TransportLayer> {
    for (let attempt = 1; ; attempt++) {
      const started: { layer?: TransportLayer } = {};
      const udp = await network.bindUdp(options.listen, (data, from) => started.layer?.receiveDatagram(data, from));
      try {
        const listener = await network.listen(
          udp.address,
          (accepted) => started.layer?.adopt(accepted),
          options.tls?.accept,
        );
        return (started.layer = new TransportLayer(network, clock, options, udp, listener));
      } catch (error) {
        await udp.close();
        // A port that is free for UDP may be taken for TCP.
        if (!(error instanceof BindError) || options.listen.port !== 0 || attempt === FREE_PORT_ATTEMPTS) throw error;
      }
    }
  }

  get address(): Address {
    return this.udp.address;
  }

  /** Give `bytes` where the message has been written already. */
  send(message: SipMessage, bytes: Buffer | undefined, to: Hop, onError?: (error: Error) => void): void {
    if (this.closed) return;
    if (to.isInternal) return this.handOver(message.clone(), to);
    bytes ??= message.toBuffer();
    this.options.onPacket?.({ direction: 'sent', message, bytes, local: this.address, remote: to });
    this.write(bytes, to, onError);
  }

  /** A function that sends the message again. Unless packets are watched, it keeps only the bytes. */
  repeater(message: SipMessage, bytes: Buffer): (to: Hop) => void {
    // As a string, since a small buffer keeps the whole pool that it is from.
    return this.options.onPacket
      ? this.send.bind(this, message, bytes)
      : this.writeText.bind(this, bytes.toString('latin1'));
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const connection of [...this.open.keys()]) connection.close();
    await Promise.all([this.udp.close(), this.listener.close()]);
  }

  private handOver(message: SipMessage, hop: Hop): void {
    this.clock.setTimer(0, () => this.closed || this.onMessage?.(message, hop));
  }

  private writeText(text: string, to: Hop): void {
    if (!this.closed) this.write(Buffer.from(text, 'latin1'), to);
  }

  private write(bytes: Buffer, to: Hop, onError?: (error: Error) => void): void {
    if (to.transport === 'udp') return this.udp.send(bytes, to, onError);
    const connection = to.connection && this.open.has(to.connection) ? to.connection : this.connectionTo(to);
    if (onError) this.open.get(connection)?.push(onError);
    connection.write(bytes);
  }

  private connectionTo({ host, port, transport }: Hop): Connection {
    const existing = this.connections.get(formatAddress({ host, port }));
    if (existing) return existing;
    const tls = transport === 'tls' ? (this.options.tls?.connect ?? {}) : undefined;
    const connection = this.network.connect({ host, port }, { localHost: this.address.host, tls });
    this.adopt(connection, transport);
    this.open.set(connection, []);
    // A TLS 1.3 server refuses our certificate only after the connection has opened, so there the first byte decides.
    if (!tls) connection.onOpen = shortLived(() => this.open.set(connection, undefined));
    return connection;
  }

  private adopt(connection: Connection, transport: Transport = this.options.tls ? 'tls' : 'tcp'): void {
    const key = formatAddress(connection.remote);
    const from: Hop = { ...connection.remote, transport, connection };
    let deadline: Timer | undefined;
    const giveUp = (error: SipSyntaxError): void => {
      connection.onData = undefined;
      deadline?.cancel();
      if (this.connections.get(key) === connection) this.connections.delete(key);
      if (this.refuse(error, from)) deadline = this.clock.setTimer(LINGER, () => connection.close());
      else connection.close();
    };
    const onTooSlow = (): void =>
      giveUp(new SipLimitError(`a message that takes more than ${MAX_SENDING_TIME / 1000} s`, framer.unfinished, 408));
    const framer: StreamFramer = new StreamFramer(
      (message, bytes) => {
        deadline?.cancel();
        deadline = undefined;
        this.deliver(message, bytes, from);
      },
      () => connection.write(PONG),
    );
    this.connections.set(key, connection);
    this.open.set(connection, undefined);
    connection.onData = shortLived((data) => {
      this.open.set(connection, undefined);
      try {
        framer.push(data);
        if (framer.isAmidMessage && this.open.has(connection))
          deadline ??= this.clock.setTimer(MAX_SENDING_TIME, onTooSlow);
      } catch (error) {
        if (!(error instanceof SipSyntaxError)) throw error;
        giveUp(error);
      }
    });
    connection.onClose = shortLived((error) => {
      deadline?.cancel();
      const waiting = this.open.get(connection) ?? [];
      this.open.delete(connection);
      if (this.connections.get(key) === connection) this.connections.delete(key);
      if (!this.closed) for (const tell of waiting) tell(error ?? new Error(`${key} closed the connection`));
    });
  }

  private receiveDatagram(data: Buffer, source: Address): void {
    const from: Hop = { host: source.host, port: source.port, transport: 'udp' };
    let message: SipMessage;
    try {
      message = parseMessage(data);
    } catch (error) {
      if (!(error instanceof SipSyntaxError)) throw error;
      const isKeepAlive = data.toString('latin1').trim() === '';
      return isKeepAlive ? undefined : void this.refuse(error, from);
    }
    this.deliver(message, data, from);
  }

  /** Tells of bytes that cannot be taken, and gives whether they were a request that could be answered. */
  private refuse(error: SipSyntaxError, from: Hop): boolean {
    this.options.onGarbage?.(error.message, from);
    if (!(error instanceof SipLimitError)) return false;
    const { head, status } = error;
    if (!(head instanceof SipRequest) || !head.via || head.method === 'ACK') return false;
    stampVia(head, from);
    const response = createResponse(head, status, 'refused').add('Warning', `399 mcptt "${error.message}"`);
    this.send(response, response.toBuffer(), responseHop(head, from));
    return true;
  }

  private deliver(message: SipMessage, bytes: Buffer, from: Hop): void {
    if (this.closed) return;
    this.options.onPacket?.({ direction: 'received', message, bytes, local: this.address, remote: from });
    if (message instanceof SipRequest) stampVia(message, from);
    this.onMessage?.(message, from);
  }
}

/** RFC 3261 18.2.1 and RFC 3581 4: notes in the top Via where a request really came from. */
function stampVia(request: SipRequest, from: Hop): void {
  const via = request.via;
  if (!via || (via.host === from.host && via.parameters.get('rport') !== '')) return;
  const value = (request.shift('via') ?? '')
    .replace(/;\s*received\s*=[^;]*/i, '')
    .replace(/;\s*rport\s*(?=;|$)/i, `;rport=${from.port}`);
  request.prepend('Via', `${value};received=${from.host}`);
}

export function defaultPort(transport: string): number {
  return transport === 'tls' ? 5061 : 5060;
}

/** RFC 3261 18.2.2 and RFC 3581 4: where the responses go. The host is the source's, as `received` then says. */
export function responseHop(request: SipRequest, from: Hop): Hop {
  if (from.isInternal) return from;
  const via = request.via;
  const rport = from.transport === 'udp' ? Number(via?.parameters.get('rport')) : 0;
  const { host, transport, connection } = from;
  const port = rport || (via?.port ?? defaultPort(transport));
  return { host, port: isPort(port) ? port : from.port, transport, connection };
}
