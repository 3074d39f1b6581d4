import type { Address } from '../net/address.js';
import { BindError, type Network, type UdpSocket } from '../net/network.js';

export type MediaChannel = 'speech' | 'control';
export type MediaPorts = Record<MediaChannel, UdpSocket>;

const MOST_ATTEMPTS = 64;

/**
 * Binds an even port for speech (RFC 3550 11) and one for floor control. That one is never the port above, which
 * belongs to the speech stream's own RTCP (TS 24.380 4.3.3.1).
 */
export async function bindMediaPorts(
  network: Network,
  host: string,
  onDatagram: (channel: MediaChannel, data: Buffer, from: Address) => void,
): Promise<MediaPorts> {
  const bound: UdpSocket[] = [];
  let ports: MediaPorts | undefined;
  try {
    while (!ports) {
      if (bound.length === MOST_ATTEMPTS) throw new BindError(`found no even port for speech on ${host}`);
      const socket: UdpSocket = await network.bindUdp({ host, port: 0 }, (data, from) => {
        if (ports) onDatagram(socket === ports.speech ? 'speech' : 'control', data, from);
      });
      bound.push(socket);
      ports = choose(bound);
    }
    return ports;
  } finally {
    const spare = bound.filter((socket) => socket !== ports?.speech && socket !== ports?.control);
    await Promise.all(spare.map((socket) => socket.close()));
  }
}

function choose(sockets: UdpSocket[]): MediaPorts | undefined {
  const speech = sockets.find(({ address }) => address.port % 2 === 0);
  const control = speech && sockets.find(({ address }) => address.port >> 1 !== speech.address.port >> 1);
  return speech && control && { speech, control };
}
