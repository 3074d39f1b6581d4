import * as http from 'node:http';
import * as https from 'node:https';
import type { ConnectionOptions, TlsOptions } from 'node:tls';
import { MAX_HEADER_SIZE, MAX_HTTP_BODY_SIZE } from '../limits.js';
import type { HttpHandler, HttpRequest, HttpResponse } from './network.js';

class TooLarge extends Error {
  constructor() {
    super(`an HTTP body is larger than ${MAX_HTTP_BODY_SIZE} bytes`);
  }
}

async function readBody(message: http.IncomingMessage): Promise<Buffer> {
  if (Number(message.headers['content-length']) > MAX_HTTP_BODY_SIZE) throw new TooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  // The connection must outlast a refusal.
  for await (const chunk of message.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_HTTP_BODY_SIZE) throw new TooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function headersOf(message: http.IncomingMessage): Record<string, string> {
  return Object.fromEntries(Object.entries(message.headers).map(([name, value]) => [name, String(value)]));
}

export function createHttpServer(handler: HttpHandler, sendingTime: number, tls?: TlsOptions): http.Server {
  const serve = async (incoming: http.IncomingMessage, outgoing: http.ServerResponse): Promise<void> => {
    try {
      const origin = `${tls ? 'https' : 'http'}://${incoming.headers.host ?? 'localhost'}`;
      const url = new URL(incoming.url ?? '/', origin).href;
      const from = { host: incoming.socket.remoteAddress ?? '', port: incoming.socket.remotePort ?? 0 };
      const body = await readBody(incoming);
      const response = await handler(
        { method: incoming.method ?? 'GET', url, headers: headersOf(incoming), body },
        from,
      );
      if (!response) return;
      outgoing.statusCode = response.status;
      for (const [name, value] of Object.entries(response.headers ?? {})) outgoing.setHeader(name, value);
      outgoing.end(response.body);
    } catch (error) {
      if (error instanceof TooLarge) outgoing.writeHead(413, { connection: 'close' }).end(error.message);
      else outgoing.writeHead(400).end();
    }
  };
  // Node answers with 431 and 408.
  const limits = {
    maxHeaderSize: MAX_HEADER_SIZE,
    headersTimeout: sendingTime,
    requestTimeout: sendingTime,
    connectionsCheckingInterval: Math.ceil(sendingTime / 16),
  };
  return tls ? https.createServer({ ...tls, ...limits }, serve) : http.createServer(limits, serve);
}

export function sendHttpRequest(request: HttpRequest, timeout: number, tls: ConnectionOptions): Promise<HttpResponse> {
  const options = { method: request.method, headers: request.headers, signal: AbortSignal.timeout(timeout) };
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void =>
      reject(options.signal.aborted ? new Error(`no response from ${request.url}`) : error);
    const outgoing = request.url.startsWith('https:')
      ? https.request(request.url, { ...tls, ...options, agent: false })
      : http.request(request.url, { ...options, agent: false });
    outgoing.on('error', fail);
    outgoing.on('response', (incoming) => {
      const head = { status: incoming.statusCode ?? 0, headers: headersOf(incoming) };
      readBody(incoming).then(
        (body) => resolve({ ...head, body }),
        (error: Error) => {
          fail(error);
          outgoing.destroy();
        },
      );
    });
    outgoing.end(request.body);
  });
}
