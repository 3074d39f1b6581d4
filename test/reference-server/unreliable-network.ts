import type { MemoryEnvironment } from '../../protocol/net/environments.js';

/** Everything goes over UDP, where datagrams are lost, repeated and delayed. */
export function makeUnreliable({ network, clock, random }: MemoryEnvironment) {
  const [bindUdp, connect] = [network.bindUdp.bind(network), network.connect.bind(network)];
  network.connect = ({ host }) => connect({ host, port: 1 });
  network.bindUdp = async (local, onDatagram) => {
    const socket = await bindUdp(local, onDatagram);
    const send: typeof socket.send = (data, to) => {
      const copies = [0, 2][random.uint32() % 10] ?? 1;
      for (let n = 0; n < copies; n++) clock.setTimer(random.uint32() % 30, () => socket.send(data, to));
    };
    return { ...socket, send };
  };
}
