import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { parseMessage } from '../../protocol/sip/parser.js';
import { parseXpk } from '../../protocol/security/xpk.js';
import { unprotect } from '../../reference-server/protection/procedures.js';
import { Lab, nameOf } from '../protocol/sip-lab.js';
import { workspace } from '../support/cli.js';
import { coreOf, documentsOf, FIRE, introspectionEndpoint, SPKS, USERS } from '../support/two-systems.js';

const PORT = 25060;

/** Passes TCP on to a gateway as if from the other one, and keeps what goes either way. */
async function tap(from: string, to: string, streams: string[]) {
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect({ host: to, port: PORT, localAddress: from });
    for (const [source, sink] of [
      [near, far],
      [far, near],
    ] as const) {
      const index = streams.push('') - 1;
      sockets.push(source);
      source.on('data', (data) => (streams[index] += data.toString('latin1')));
      source.on('error', () => sink.destroy()).pipe(sink);
    }
  });
  await once(server.listen(PORT + 2, to), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `sip:${to}:${PORT + 2};transport=tcp`;
}

it('completes a group call across two systems, each a server and a gateway in processes of their own', async () => {
  // Each node has a loopback address of its own, so that an address that leaks can be told.
  const net = `127.${randomInt(1, 255)}.${randomInt(1, 255)}`;
  const hosts = { a: { server: `${net}.11`, gateway: `${net}.12` }, b: { server: `${net}.21`, gateway: `${net}.22` } };
  const lab = Lab.onSockets('udp');
  const introspection = await introspectionEndpoint(lab);
  const { launch, write } = workspace();
  const streams: string[] = [];
  const processes = [];
  for (const [own, other] of [
    ['a', 'b'],
    ['b', 'a'],
  ] as const) {
    const gateway = await tap(hosts[own].gateway, hosts[other].gateway, streams);
    write(`${own}.json`, {
      domain: `${own}.example.com`,
      server: `${hosts[own].server}:${PORT}`,
      gateway: `${hosts[own].gateway}:${PORT}`,
      spk: SPKS[own],
      partners: [{ domain: `${other}.example.com`, gateway, spk: SPKS.between }],
    });
    documentsOf(own).forEach((document, index) => write(`${own}/${index}.xml`, document));
    const common = `serve --system ${own}.json --load ${own}`;
    processes.push(launch(`${common} --introspection ${introspection}`), launch(`${common} --role gateway`));
  }
  await Promise.all(processes.map(({ printed }) => printed(/listens on/)));

  const a = await coreOf(lab, 'a.example.com', { host: hosts.a.server, port: PORT });
  const b = await coreOf(lab, 'b.example.com', { host: hosts.b.server, port: PORT });
  const [alice, bob, carol] = [await a.logOn(USERS.alice), await b.logOn(USERS.bob), await a.logOn(USERS.carol)];
  for (const client of [alice, bob, carol]) await client.affiliate(FIRE);
  const call = alice.call(FIRE);
  expect((await call.answered).status).toBe(200);
  await lab.eventually(() => [bob, carol].every(({ floor }) => floor.length > 0));
  await alice.say('smoke on the third floor');
  await lab.eventually(() => bob.heard.length > 0 && carol.heard.length > 0);
  expect([alice.heard, bob.heard, carol.heard]).toEqual([
    [],
    ['smoke on the third floor'],
    ['smoke on the third floor'],
  ]);
  await call.end();
  await lab.eventually(() => streams.join().match(/CSeq: \d+ BYE/g)?.length === 2);

  // The call went out of a and into b, and carol's invitation back.
  const texts = streams.flatMap((stream) =>
    stream.split(/(?=[A-Z]{3,} sip:\S+ SIP\/2\.0\r\n|SIP\/2\.0 \d{3} )(?<![A-Z])/),
  );
  const messages = texts.filter(Boolean).map((text) => parseMessage(Buffer.from(text, 'latin1')));
  const invites = messages.filter((message) => nameOf(message) === 'INVITE');
  expect(
    invites.map((invite) => [invite.startLine, invite.get('p-asserted-identity'), invite.list('via').length]),
  ).toEqual([
    ['INVITE sip:gateway@b.example.com SIP/2.0', '<sip:gateway@a.example.com>', 1],
    ['INVITE sip:gateway@a.example.com SIP/2.0', '<sip:gateway@b.example.com>', 1],
  ]);
  // Only the gateways' addresses were between them, so the speech had no other way.
  const wire = streams.join('\n');
  expect(new Set(wire.match(/\b127(\.\d+){3}\b/g))).toEqual(new Set([hosts.a.gateway, hosts.b.gateway]));
  expect(wire).toContain(`c=IN IP4 ${hosts.a.gateway}`);
  expect(wire).toContain(`c=IN IP4 ${hosts.b.gateway}`);
  // No identity was in clear but in a filter, which 4.8 leaves out, and only the key that the gateways share opens the bodies.
  const unfiltered = wire.replace(/<include>.*?<\/include>/g, '');
  for (const id of [FIRE, ...Object.values(USERS)]) expect(unfiltered).not.toContain(id);
  const open = (spk: string) => unprotect(invites[0]!, [parseXpk(spk)!], { confidentiality: true, integrity: true });
  expect([SPKS.a, SPKS.b, SPKS.between].map((spk) => !open(spk).rejection)).toEqual([false, false, true]);
  expect(String(invites[0]!.body)).toContain(USERS.alice);

  for (const { child } of processes) child.kill('SIGTERM');
  for (const { ended } of processes) expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

const SYSTEM = {
  domain: 'a.example.com',
  server: '127.0.0.1:5060',
  gateway: '127.0.0.1:5062',
  partners: [{ domain: 'b.example.com' }],
};

it('writes no target for a gateway that leads to a system of its own', async () => {
  const { mcptt } = workspace({ 'a.json': SYSTEM });
  expect(await mcptt('serve --system a.json --role gateway --write-target t.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--write-target needs both'),
  });
});
