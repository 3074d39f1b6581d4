import type { Address } from '../../protocol/net/address.js';
import type { Connection, Environment, Network } from '../../protocol/net/network.js';

/** Gives what is to travel in the place of a datagram, a write to a connection, or the body of an HTTP response. */
export type Tamper = (data: Buffer, far: Address) => Buffer[];

export const isSip = (data: Buffer) => /^(SIP\/2\.0 |[A-Z]+ \S+ SIP\/2\.0\r\n)/.test(data.toString('latin1', 0, 300));

const untouched: Tamper = (data) => [data];

/** For a server on the in-memory network, where each write arrives whole. What it sends itself is left alone. */
export function tampered(environment: Environment, { sent = untouched, received = untouched }): Environment {
  const { network: inner } = environment;
  const own = new Set<number>();
  const apply = (tamper: Tamper, data: Buffer, far: Address) => (own.has(far.port) ? [data] : tamper(data, far));
  const wrap = (connection: Connection): Connection => {
    const { local, remote } = connection;
    const facade: Connection = {
      local,
      remote,
      write: (data) => apply(sent, data, remote).forEach((each) => connection.write(each)),
      close: () => connection.close(),
    };
    connection.onOpen = () => facade.onOpen?.();
    connection.onData = (data) => apply(received, data, remote).forEach((each) => facade.onData?.(each));
    connection.onClose = (error) => facade.onClose?.(error);
    return facade;
  };
  const network: Network = {
    async bindUdp(local, onDatagram) {
      const socket = await inner.bindUdp(local, (data, from) =>
        apply(received, data, from).forEach((each) => onDatagram(each, from)),
      );
      own.add(socket.address.port);
      return {
        ...socket,
        send: (data, to, onError) => apply(sent, data, to).forEach((each) => socket.send(each, to, onError)),
      };
    },
    listen: (local, onConnection) => inner.listen(local, (connection) => onConnection(wrap(connection))),
    connect(remote, options) {
      const connection = inner.connect(remote, options);
      if (own.has(remote.port)) own.add(connection.local.port);
      return wrap(connection);
    },
    serveHttp: (local, handler) => inner.serveHttp(local, handler),
    async fetch(request, options) {
      const response = await inner.fetch(request, options);
      return { ...response, body: response.body && received(response.body, { host: '', port: 0 })[0] };
    },
  };
  return { ...environment, network };
}
