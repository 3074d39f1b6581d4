import { createSocket } from 'node:dgram';
import { once } from 'node:events';

export const HOST = '127.0.0.1';

export async function freePort(): Promise<number> {
  const socket = createSocket('udp4').bind(0, HOST);
  await once(socket, 'listening');
  const { port } = socket.address();
  await once(socket.close(), 'close');
  return port;
}
