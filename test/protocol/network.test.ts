import { describe, expect, it, onTestFinished } from 'vitest';
import { parseAddress } from '../../protocol/net/address.js';
import { memoryEnvironment, systemEnvironment } from '../../protocol/net/environments.js';
import { BindError, type Listener, type TlsSettings } from '../../protocol/net/network.js';
import { SipStack } from '../../protocol/sip/stack.js';
import { createAuthority } from '../support/certificates.js';
import { Lab } from './sip-lab.js';

const ANY_PORT = { host: '127.0.0.1', port: 0 };

async function keep<T extends Listener>(starting: Promise<T>) {
  const listener = await starting;
  onTestFinished(() => listener.close());
  return listener;
}

describe.for([
  ['the in-memory network', () => memoryEnvironment('net')],
  ['the socket network', () => systemEnvironment()],
] as const)('%s', ([, create]) => {
  it.for(['bindUdp', 'listen'] as const)('names a port that is in use (%s), and keeps no half of it', async (take) => {
    const environment = create();
    const taken = await keep(environment.network[take](ANY_PORT, () => undefined));
    const error = await SipStack.start(environment, { listen: taken.address }).catch((reason) => reason);
    expect(error).toBeInstanceOf(BindError);
    expect(error.message).toBe(`cannot listen on 127.0.0.1:${taken.address.port}: the port is in use`);
    await taken.close();
    await keep(SipStack.start(environment, { listen: taken.address }));
  });

  it('carries HTTP, and reports silence and a closed port', async () => {
    const { network, clock } = create();
    const server = await keep(
      network.serveHttp(ANY_PORT, ({ method, url, headers, body }) =>
        method === 'PUT'
          ? { status: 201, headers: { etag: `${headers?.['if-match']} ${new URL(url).pathname}` }, body }
          : undefined,
      ),
    );
    const url = `http://127.0.0.1:${server.address.port}/sip:a%40b/index`;
    const body = Buffer.from([0, 255]);
    const fetch = (method: string, timeout: number) =>
      clock.until(network.fetch({ method, url, headers: { 'if-match': 'x' }, body }, { timeout }));
    expect(await fetch('PUT', 30_000)).toMatchObject({ status: 201, headers: { etag: 'x /sip:a%40b/index' }, body });
    await expect(fetch('POST', 20)).rejects.toThrow(`no response from ${url}`);
    await server.close();
    await expect(fetch('PUT', 30_000)).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  });

  it('fails a connection to a port that cannot exist', async () => {
    const { network, clock } = create();
    const connection = network.connect({ host: '127.0.0.1', port: 99_999 });
    connection.write(Buffer.from('x'));
    expect(await clock.until(new Promise((resolve) => (connection.onClose = resolve)))).toBeInstanceOf(Error);
  });
});

describe('TLS', async () => {
  const authority = await createAuthority();
  const [server, client] = [await authority.issue('server.example.com'), await authority.issue('client.example.com')];
  const stranger = await (await createAuthority('Another authority')).issue();
  const { ca } = authority;

  async function options(connect: TlsSettings, verifyPeer: boolean) {
    const lab = Lab.onSockets('tls');
    const alice = await lab.party('alice', { tls: { connect, accept: client } });
    const bob = await lab.party('bob', { tls: { connect: server, accept: { ...server, verifyPeer } } });
    bob.stack.onRequest = (transaction) => transaction.respond(200);
    return alice.request('OPTIONS', bob.uri);
  }

  it.for([
    ['a trusted server', { ca }, false],
    ['a trusted server by name', { ca, serverName: 'server.example.com' }, false],
    ['any server, when told not to verify', { verifyPeer: false }, false],
    ['a server that demands a certificate', client, true],
  ] as const)('reaches %s', async ([, connect, verifyPeer]) => {
    expect(await options(connect, verifyPeer)).toMatchObject({ status: 200, via: { transport: 'tls' } });
  });

  it.for([
    ['the server is not trusted', { ca: stranger.ca }, false],
    ['the server has another name', { ca, serverName: 'other.example.com' }, false],
    ['the client has no certificate', { ca }, true],
    ['the client is not trusted', { ...stranger, ca }, true],
    ['the key is unreadable', { ...client, key: 'nonsense' }, true],
  ] as const)('fails without a time-out when %s', async ([, connect, verifyPeer]) => {
    expect(await options(connect, verifyPeer)).toMatchObject({ status: 503, localFailure: expect.any(String) });
  });

  it('carries a call both ways with certificates on both sides', async () => {
    const lab = Lab.onSockets('tls');
    const mutual = (identity: TlsSettings) => ({
      tls: { connect: identity, accept: { ...identity, verifyPeer: true } },
    });
    const [alice, bob] = [await lab.party('alice', mutual(client)), await lab.party('bob', mutual(server))];
    bob.onCall(bob.accept);
    await alice.call(bob.uri).answered;
    expect(await bob.sessions[0]!.end()).toMatchObject({ status: 200, via: { transport: 'tls' } });
  });

  it('carries HTTPS', async () => {
    const { network } = systemEnvironment();
    const { address } = await keep(network.serveHttp(ANY_PORT, () => ({ status: 204 }), server));
    const request = { method: 'GET', url: `https://127.0.0.1:${address.port}/` };
    expect((await network.fetch(request, { timeout: 30_000, tls: { ca } })).status).toBe(204);
    await expect(network.fetch(request, { timeout: 30_000 })).rejects.toThrow(/certificate/);
  });
});

it.for([
  ['[::1]:5070', { host: '::1', port: 5070 }],
  ['host.example.com', { host: 'host.example.com', port: 5060 }],
  ['::1', undefined],
  ['host:65536', undefined],
] as const)('reads the address %s', ([text, address]) => {
  expect(parseAddress(text, 5060)).toEqual(address);
});
