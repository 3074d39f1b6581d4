import type { Address } from '../../protocol/net/address.js';
import type { Connection, HttpRequest, Network, UdpSocket } from '../../protocol/net/network.js';
import type { Flow, Links } from '../../simulators/traffic/links.js';
import { scan, type Scanned } from '../../simulators/traffic/scan.js';

const keyOf = ({ callId, sequence, method }: Scanned): string => `${sequence} ${method} ${callId}`;

/**
 * Lets a whole SIP stack, that of the GMS and the CMS, use the generator's port. The stack gets every message as a
 * datagram, and each response leaves by the flow that its request came on.
 */
export class SharedPort implements Network {
  private onDatagram?: (data: Buffer, from: Address) => void;
  private readonly unanswered = new Map<string, Flow>();

  constructor(private readonly links: Links) {}

  deliver(message: Scanned, flow: Flow): void {
    if (message.status === 0 && message.method !== 'ACK') this.unanswered.set(keyOf(message), flow);
    this.onDatagram?.(Buffer.from(message.text, 'latin1'), flow.remote);
  }

  async bindUdp(_local: Address, onDatagram: (data: Buffer, from: Address) => void): Promise<UdpSocket> {
    this.onDatagram = onDatagram;
    const send = (data: Buffer, to: Address): void => {
      const message = scan(data.toString('latin1'));
      if (!message) return;
      const back = message.status > 0 ? this.unanswered.get(keyOf(message)) : undefined;
      if (message.status >= 200) this.unanswered.delete(keyOf(message));
      (back ?? this.links.flowTo({ ...to, transport: 'udp' })).send(message.text);
    };
    return { ...(await this.listen()), send };
  }

  async listen() {
    return { address: this.links.address, close: async () => undefined };
  }

  connect(remote: Address, { tls }: Parameters<Network['connect']>[1] = {}): Connection {
    const flow = this.links.flowTo({ ...remote, transport: tls ? 'tls' : 'tcp' });
    const connection: Connection = {
      local: this.links.address,
      remote,
      write(data) {
        connection.onOpen?.();
        flow.send(data.toString('latin1'));
      },
      close: () => undefined,
    };
    return connection;
  }

  serveHttp(): never {
    throw new Error('a SIP port serves no HTTP');
  }

  fetch({ url }: HttpRequest): never {
    throw new Error(`a SIP port cannot fetch ${url}`);
  }
}
