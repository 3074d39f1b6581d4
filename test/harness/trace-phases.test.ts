import { expect, it } from 'vitest';
import { run } from '../../api/run.js';

it("a request of the server is in the test, though the client's of the same CSeq was in the preamble", async () => {
  const { traces } = await run({ selectors: ['6.3.2.1.8.6/after-answer'], seed: 1 });
  const [trace = []] = traces.values();
  const invites = trace.filter(({ from, to, bytes }) => [from, to].includes('alice') && /^INVITE /.test(String(bytes)));
  expect(invites.map(({ from, phase, bytes }) => `${from} ${phase} ${/CSeq: \d+/.exec(String(bytes))}`)).toEqual([
    'alice preamble CSeq: 1',
    'server test CSeq: 1',
  ]);
});
