import { STATUS_CODES } from 'node:http';
import type { HttpRequest, HttpResponse } from '../../protocol/net/network.js';

/** The networks carry HTTP as requests and responses, so a trace gets them written out as HTTP/1.1. */
export function httpRequestBytes({ method, url, headers, body }: HttpRequest): Buffer {
  const { host, pathname, search } = new URL(url);
  return write(`${method} ${pathname}${search} HTTP/1.1`, { host, ...headers }, body);
}

export function httpResponseBytes({ status, headers, body }: HttpResponse): Buffer {
  return write(`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`, headers, body);
}

function write(startLine: string, headers: Record<string, string> = {}, body: Buffer = Buffer.alloc(0)): Buffer {
  let head = `${startLine}\r\n`;
  for (const name in headers)
    if (name !== 'transfer-encoding') head += `${name}: ${name === 'content-length' ? body.length : headers[name]}\r\n`;
  if (!('content-length' in headers)) head += `content-length: ${body.length}\r\n`;
  return Buffer.concat([Buffer.from(`${head}\r\n`), body]);
}
