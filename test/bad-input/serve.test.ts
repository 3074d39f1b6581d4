import { connect } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { loadEvidence } from '../../harness/results/store.js';
import { formatAddress, parseAddress } from '../../protocol/net/address.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import { Random } from '../../protocol/net/random.js';
import { parseMessage, SipSyntaxError } from '../../protocol/sip/parser.js';
import { SipStack } from '../../protocol/sip/stack.js';
import { UserAgent } from '../../protocol/sip/user-agent.js';
import { workspace } from '../support/cli.js';
import { below, inflate, mutateBytes, oddMessage, oneOf, SCALE, SEED } from './mutations.js';
import { isSip } from './tampering.js';

/** Whatever a mutation has made of them, all addresses lead back to the test. */
function confined(bytes: Buffer, own: string, branch: number): Buffer {
  try {
    const message = parseMessage(bytes).remove('Route').remove('Record-Route');
    message.set('Via', `SIP/2.0/UDP ${own};branch=z9hG4bK${branch}`).set('Contact', `<sip:${own}>`);
    message.body = Buffer.from(message.body.toString('latin1').replace(/^(m=\S*) \S*/gm, '$1 0'), 'latin1');
    return message.toBuffer();
  } catch (error) {
    // What is beyond a limit would be answered at its Via.
    if (error instanceof SipSyntaxError)
      return Buffer.from(bytes.toString('latin1').replace(/^(via|v)\b/gim, 'x'), 'latin1');
    throw error;
  }
}

it('mcptt serve still answers after garbage on UDP and TCP', async () => {
  const { traces } = loadEvidence('test/released/1/results');
  const samples = [...traces.values()]
    .flat()
    .flatMap(({ to, bytes }) => (to === 'server' && isSip(bytes) ? [bytes] : []));
  const environment = systemEnvironment();
  const stack = await SipStack.start(environment, { listen: { host: '127.0.0.1', port: 0 } });
  const socket = await environment.network.bindUdp({ host: '127.0.0.1', port: 0 }, () => undefined);
  onTestFinished(async () => void (await Promise.all([stack.close(), socket.close()])));
  const own = formatAddress(stack.address);
  const { target, output, child } = await workspace({ 'jwks.json': { keys: [] } }).serve(
    `--core ${own} --jwks jwks.json`,
  );
  const server = parseAddress(target.server.address)!;

  const agent = new UserAgent(stack, {
    identity: 'sip:probe@example.com',
    firstHop: () => ({ ...server, transport: 'udp' }),
  });
  const probe = () =>
    new Promise((resolve) =>
      agent.send(agent.createRequest('OPTIONS', 'sip:participating@mcptt.example.com'), ({ status }) =>
        resolve(status),
      ),
    );
  const overTcp = (bytes: Buffer) =>
    new Promise((resolve) => connect(server).on('error', resolve).on('close', resolve).resume().end(bytes));

  const random = new Random(SEED);
  for (let sent = 1; sent <= 300 * SCALE; sent++) {
    const mutate = oneOf(random, [oddMessage, oddMessage, mutateBytes]);
    const sample = oneOf(random, samples);
    const bytes = confined(sent % 25 === 0 ? inflate(random, sample, 100_000) : mutate(random, sample), own, sent);
    if (bytes.length > 60_000 || below(random, 10) === 0) await overTcp(bytes);
    else socket.send(bytes, server);
    if (sent % 20 === 0) expect(await probe(), output.stderr).toBe(200);
  }
  expect([child.exitCode, output.stderr]).toEqual([null, '']);
});
