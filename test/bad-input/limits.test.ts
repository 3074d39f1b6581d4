import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { selfSignedIdentity } from '../../api/built-in.js';
import * as limits from '../../protocol/limits.js';
import { bodyPart } from '../../protocol/mime/body.js';
import type { Connection, HttpHandler, Listener } from '../../protocol/net/network.js';
import { Random } from '../../protocol/net/random.js';
import { SocketNetwork } from '../../protocol/net/socket-network.js';
import { signBodies, verifyBodies } from '../../protocol/security/xml-signature.js';
import { generateXpk } from '../../protocol/security/xpk.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import { StreamFramer } from '../../protocol/sip/parser.js';
import { parseXml, serializeXml, XmlError } from '../../protocol/xml/element.js';
import { buildGroupDocument, readGroupDocument } from '../../protocol/xml/group-document.js';
import { Lab } from '../protocol/sip-lab.js';
import { fullGroup } from '../protocol/xml/documents.js';

let branch = 0;
const head = (length: number, more = '') =>
  `MESSAGE sip:bob@example.com SIP/2.0\r\nVia: SIP/2.0/TCP 127.0.0.1:4000;branch=z9hG4bK${branch++}\r\n` +
  `From: <sip:a@example.com>;tag=1\r\nTo: <sip:bob@example.com>\r\nCall-ID: 1\r\nCSeq: 1 MESSAGE\r\n` +
  `Content-Length: ${length}\r\n${more}\r\n`;
const OWN_LINES = 6;

function withParts(count: number) {
  const body = `${'--b\r\n\r\nx\r\n'.repeat(count)}--b--\r\n`;
  return head(body.length, 'Content-Type: multipart/mixed;boundary=b\r\n') + body;
}

/** A stack in memory that accepts every request, and a connection to it. */
async function sipPort() {
  const lab = new Lab();
  const { stack } = await lab.party('bob');
  stack.onRequest = (transaction) => void transaction.respond(200);
  const seen = { answers: [] as string[], isClosed: false };
  const note = (response: SipResponse) =>
    seen.answers.push(`${response.status} ${response.get('warning') ?? ''}`.trim());
  const framer = new StreamFramer((message) => note(message as SipResponse));
  const connection = lab.environment.network.connect(stack.address);
  connection.onData = (data) => framer.push(data);
  connection.onClose = () => (seen.isClosed = true);
  const send = async (text: string, wait = 2000) => {
    connection.write(Buffer.from(text));
    await lab.pass(wait);
    return seen;
  };
  return { lab, stack, send, seen, framer };
}

describe('SIP', () => {
  const { MAX_BODY_SIZE, MAX_HEADER_SIZE, MAX_HEADER_FIELDS, MAX_BODY_PARTS, MAX_SENDING_TIME } = limits;

  it('takes a message that is at each limit', async () => {
    const { send, seen } = await sipPort();
    await send(head(MAX_BODY_SIZE) + 'x'.repeat(MAX_BODY_SIZE));
    await send(head(0, `X: ${'x'.repeat(MAX_HEADER_SIZE - head(0, 'X: \r\n').length)}\r\n`));
    await send(head(0, 'X: x\r\n'.repeat(MAX_HEADER_FIELDS - OWN_LINES)));
    await send(withParts(MAX_BODY_PARTS));
    expect(seen).toEqual({ answers: ['200', '200', '200', '200'], isClosed: false });
  });

  it.for([
    ['a body of more than 4194304 bytes', () => head(MAX_BODY_SIZE + 1)],
    ['header fields of more than 65536 bytes', () => head(0, `X: ${'x'.repeat(MAX_HEADER_SIZE)}\r\n`)],
    ['more than 1000 header lines', () => head(0, 'X: x\r\n'.repeat(MAX_HEADER_FIELDS - OWN_LINES + 1))],
  ] as const)('refuses %s, and closes the connection', async ([cause, message]) => {
    const { send } = await sipPort();
    expect(await send(message() + head(0))).toEqual({ answers: [`513 399 mcptt "${cause}"`], isClosed: true });
  });

  it('refuses too many header lines in a datagram', async () => {
    const { lab, stack, framer, seen } = await sipPort();
    const socket = await lab.environment.network.bindUdp({ host: lab.host, port: 4000 }, (data) => framer.push(data));
    socket.send(Buffer.from(head(0, ' x\r\n'.repeat(MAX_HEADER_FIELDS))), stack.address);
    await lab.pass(10);
    expect(seen.answers).toEqual(['513 399 mcptt "more than 1000 header lines"']);
  });

  it('refuses too many parts, and goes on', async () => {
    const { send } = await sipPort();
    const { answers } = await send(withParts(MAX_BODY_PARTS + 1) + head(0));
    expect(answers).toEqual(['413 399 mcptt "more than 1000 body parts"', '200']);
  });

  it('gives up on a message that trickles in', async () => {
    const { send, seen } = await sipPort();
    await send(head(100), MAX_SENDING_TIME - 1000);
    expect(seen).toEqual({ answers: [], isClosed: false });
    await send('x', 3000);
    expect(seen).toEqual({ answers: ['408 399 mcptt "a message that takes more than 32 s"'], isClosed: true });
  });

  it('keeps a connection that is idle, or always amid another message', async () => {
    const { send, seen } = await sipPort();
    await send(head(1), MAX_SENDING_TIME - 1000);
    await send(`x${head(1)}`, MAX_SENDING_TIME - 1000);
    await send('x\r\n', 10 * MAX_SENDING_TIME);
    expect(seen).toEqual({ answers: ['200', '200'], isClosed: false });
  });
});

describe('XML', () => {
  const nested = (depth: number) => '<a>'.repeat(depth) + '</a>'.repeat(depth);

  it('may be 64 deep', () => {
    expect(parseXml(nested(64)).name).toBe('a');
    for (const depth of [66, 100_000]) expect(() => parseXml(nested(depth))).toThrow(/nested more than 64 deep/);
  });

  it.for([
    '<!DOCTYPE a><a/>',
    '<!DOCTYPE a [<!ENTITY b "x"><!ENTITY c "&b;&b;">]><a>&c;</a>',
    '<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]><a>&b;</a>',
    '<a>&b;</a>',
  ])('refuses %s', (text) => expect(() => parseXml(text)).toThrow(XmlError));

  it('may have 128 namespaces in scope', () => {
    const declared = Array.from({ length: limits.MAX_NAMESPACES }, (_, n) => ` xmlns:p${n}="urn:${n}"`).join('');
    expect(parseXml(`<a><b${declared}/><b${declared}/></a>`).children).toHaveLength(2);
    expect(() => parseXml(`<a xmlns="urn:a"><b${declared}/></a>`)).toThrow('more than 128 namespaces');
  });

  it.for([
    ['more than 32 references', /<Reference.*<\/Reference>/, '$&'.repeat(33)],
    [
      'more than 4 transforms',
      /(<Transforms>.*<\/Transforms>)?<DigestMethod/,
      `<Transforms>${'<Transform/>'.repeat(5)}</Transforms><DigestMethod`,
    ],
    ['beyond a limit', /<SignedInfo/, `${nested(100)}$&`],
  ] as const)('refuses signatures: %s', ([cause, pattern, replacement]) => {
    const random = new Random('1');
    const key = generateXpk('CSK', (length) => random.bytes(length));
    const [body, signatures] = signBodies([bodyPart('application/a+xml', '<a/>')], () => true, key, random);
    const changed = bodyPart(signatures!.type, String(signatures!.content).replace(pattern, replacement));
    expect(() => verifyBodies([body!, changed], [key])).toThrow(cause);
  });

  it('has room in a SIP body for a group of 1,000 members with every setting', () => {
    const members = Array.from({ length: 1000 }, (_, n) => ({ ...fullGroup.members[0]!, id: `sip:${n}@example.com` }));
    const text = serializeXml(buildGroupDocument({ ...fullGroup, members }));
    expect(text.length).toBeLessThan(limits.MAX_BODY_SIZE / 2);
    expect(readGroupDocument(parseXml(text)).members).toHaveLength(1000);
  });
});

describe('on sockets', () => {
  const LOCAL = { host: '127.0.0.1', port: 0 };
  const hasty = new SocketNetwork({ connections: 2, sendingTime: 100 });
  const accept: HttpHandler = () => ({ status: 204 });

  async function opened(starting: Promise<Listener>) {
    const listener = await starting;
    onTestFinished(() => listener.close());
    return listener;
  }

  /** What comes back until the other side closes. */
  function answerTo({ address }: Listener, text: string) {
    let answer = '';
    const socket = connect(address).on('error', () => undefined);
    socket.on('data', (data) => (answer += data)).write(text);
    return new Promise<string>((resolve) => socket.on('close', () => resolve(answer)));
  }

  it('closes a connection too many, and keeps the others', async () => {
    const echo = (connection: Connection) => (connection.onData = (data) => connection.write(data));
    const listener = await opened(hasty.listen(LOCAL, echo));
    const kept = [connect(listener.address), connect(listener.address)];
    const echoes = () =>
      Promise.all(
        kept.map((each) =>
          once(
            each.on('error', () => undefined),
            'data',
            void each.write('x'),
          ),
        ),
      );
    await echoes();
    expect(await answerTo(listener, 'x')).toBe('');
    expect((await echoes()).join()).toBe('x,x');
  });

  it('closes a connection whose TLS handshake stalls', async () => {
    const listener = await opened(hasty.listen(LOCAL, () => undefined, await selfSignedIdentity()));
    expect(await answerTo(listener, '\x16\x03')).toBe('');
  });

  it('closes a connection whose other side does not read', async () => {
    const megabyte = Buffer.alloc(1024 * 1024);
    let onClose: Connection['onClose'];
    const closed = new Promise((resolve) => (onClose = resolve));
    const flood = (connection: Connection) => {
      connection.onClose = onClose;
      for (let count = 0; count < 100; count++) connection.write(megabyte);
    };
    const deaf = connect((await opened(new SocketNetwork().listen(LOCAL, flood))).address).on('error', () => undefined);
    expect(String(await closed)).toMatch(/leaves more than 67108864 bytes unread/);
    deaf.destroy();
  });

  it.for([
    [413, `POST / HTTP/1.1\r\nHost: a\r\nContent-Length: ${limits.MAX_HTTP_BODY_SIZE + 1}\r\n\r\n`],
    [431, `GET / HTTP/1.1\r\nHost: a\r\nX: ${'x'.repeat(limits.MAX_HEADER_SIZE)}`],
    [400, 'not HTTP\r\n\r\n'],
  ] as const)('HTTP answers with %i', async ([status, text]) => {
    const listener = await opened(new SocketNetwork().serveHttp(LOCAL, accept));
    expect(await answerTo(listener, text)).toMatch(`HTTP/1.1 ${status} `);
    const url = `http://127.0.0.1:${listener.address.port}/`;
    expect(await hasty.fetch({ method: 'GET', url }, { timeout: 30_000 })).toMatchObject({ status: 204 });
  });

  it.for(['GET / HT', 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nx'])(
    'HTTP gives up on %j',
    async (text) => {
      expect(await answerTo(await opened(hasty.serveHttp(LOCAL, accept)), text)).toMatch('HTTP/1.1 408 ');
    },
  );

  it('HTTP follows no redirect', async () => {
    let requests = 0;
    const redirect: HttpHandler = () => ({ status: ++requests === 1 ? 307 : 200, headers: { location: '/next' } });
    const { address } = await opened(new SocketNetwork().serveHttp(LOCAL, redirect));
    const request = { method: 'POST', url: `http://127.0.0.1:${address.port}/` };
    expect(await hasty.fetch(request, { timeout: 30_000 })).toMatchObject({ status: 307 });
  });
});
