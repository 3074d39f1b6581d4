/** A change request's module makes the server throw while it handles a BYE. */
import { expect, it } from 'vitest';
import { workspace } from '../support/cli.js';

const FILES = {
  'bug/cr.yaml': 'formatVersion: 1\ntitle: A bug\nreason: A test.\nclauses: [6.3.3.2.4]\nmodules: [bug.ts]\n',
  'bug/bug.ts': `export default {
    '6.3.3.2.4': () => {
      if (process.env.ALSO_IN_A_TIMER) setTimeout(() => { throw new Error('later'); });
      throw new Error('at\\nonce');
    },
  };`,
  'bye.feature': `@role:controlling @topology:controlling
    Feature: A fault in a dialog
      Scenario: BYE → 500
        Given a prearranged group "fire" with affiliated members alice and bob
        And alice calls "fire"
        And the call is set up with bob
        When alice sends a BYE
        Then alice receives 500`,
};

it('answers 500, logs one line for each fault, and goes on serving', async () => {
  const here = workspace(FILES);
  const server = here.launch('serve --listen 127.0.0.1:0 --write-target t.json --cr bug', { ALSO_IN_A_TIMER: '1' });
  await server.printed(/Test it with/);
  here.write('t.json', { ...JSON.parse(here.read('t.json')), timeouts: { response: '20s' } });
  const { status, stdout } = await here.mcptt('run bye.feature --target t.json');
  expect(status, stdout).toBe(0);
  server.child.kill('SIGTERM');
  const ended = await server.ended;
  expect(ended.status).toBe(0);
  const lines = ended.stderr.trim().split('\n');
  const causes = lines.map(
    (line) => /^mcptt: a fault in the reference server: Error: (.*) at .*bug\.ts/.exec(line)?.[1],
  );
  expect(new Set(causes)).toEqual(new Set(['at once', 'later']));
});

it('ends the scenario in error in memory', async () => {
  const here = workspace(FILES);
  expect((await here.mcptt('run bye.feature --cr bug')).status).toBe(3);
  expect(here.results().scenarios).toMatchObject([{ verdict: 'error', reason: expect.stringMatching(/at\sonce/) }]);
});
