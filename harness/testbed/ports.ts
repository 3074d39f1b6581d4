import type { Address } from '../../protocol/net/address.js';
import type { Environment, HttpRequest, HttpResponse } from '../../protocol/net/network.js';
import { SipStack, type StackOptions } from '../../protocol/sip/stack.js';
import { hopTowardsTarget, tlsOptions } from './routing.js';
import type { Target } from '../target/schema.js';
import type { Wire } from '../wire/wire.js';

export interface Ports {
  network: SipStack;
  clients: SipStack;
  http: Address;
  close(): Promise<void>;
}

/** Opens the harness's three ports, with the wire watching all that goes to the target or comes from it. */
export async function openPorts(
  environment: Environment,
  target: Target,
  host: string,
  wire: Wire,
  serve: (request: HttpRequest, from: Address) => HttpResponse | undefined,
): Promise<Ports> {
  const { harness, server } = target;
  const opened: { close(): Promise<void> }[] = [];
  const close = async (): Promise<void> => void (await Promise.all(opened.map((each) => each.close())));
  const keep = <T extends { close(): Promise<void> }>(each: T): T => {
    opened.push(each);
    return each;
  };
  const start = async (name: string, options: StackOptions): Promise<SipStack> =>
    keep(await SipStack.start({ ...environment, random: environment.random.fork(name) }, options));

  const inner: { clients?: Address } = {};
  const isInner = (hop: Address): boolean => hop.port === inner.clients?.port && hop.host === inner.clients.host;
  const facingTarget = (port: number, advertisedPort: number | undefined): StackOptions => ({
    listen: { host, port },
    advertised: { host: harness.advertisedHost, port: advertisedPort },
    tls: tlsOptions(target),
    resolve: (uri) => hopTowardsTarget(target, uri),
    largeRequestsOverTcp: (hop) => server.largeRequests === 'tcp' && !isInner(hop),
    onPacket(packet) {
      if (!isInner(packet.remote)) wire.observe(packet);
      else if (packet.direction === 'sent') wire.innerHop.noteSent();
    },
    onGarbage: (cause) => wire.observeGarbage(cause),
  });

  try {
    const network = await start('network', facingTarget(harness.sipPort, harness.advertisedSipPort));
    const behindCore: StackOptions = {
      listen: { host, port: harness.clientPort },
      resolve: () => ({ ...network.address, transport: 'udp' }),
      largeRequestsOverTcp: () => false,
      onPacket: ({ direction }) => direction === 'received' && wire.innerHop.noteArrived(),
    };
    const isIsc = server.attachment === 'isc';
    const clients = await start(
      'clients',
      isIsc ? behindCore : facingTarget(harness.clientPort, harness.advertisedClientPort),
    );
    inner.clients = clients.address;
    network.filter = clients.filter = wire.keyring;
    const http = keep(await environment.network.serveHttp({ host, port: harness.httpPort }, serve));
    return { network, clients, http: http.address, close };
  } catch (error) {
    await close();
    throw error;
  }
}
