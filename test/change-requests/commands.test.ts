import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verdictsOf, workspace } from '../support/cli.js';

const CHANGE = 'steps:\n  - { clause: 6.3.5.2, step: 5 a, status: 480 }\n';
const DISABLED = '6.3.5.2/disabled';

test("an editor goes from nothing to a report, and a vendor's server is judged by the change", async () => {
  const { mcptt, read, write, path, results, serve } = workspace();
  expect((await mcptt('cr --new mine 6.3.5.22')).stderr).toContain('did you mean 6.3.5.2?');
  expect((await mcptt('cr --new mine 6.3.5.2')).status).toBe(0);
  expect(read('mine/cr.yaml')).toContain('#   - { clause: 6.3.5.2, step: 5 a, status: 403, warning: 115 }');
  expect(read('mine/cr.yaml')).toMatch(/6\.3\.5\.2 makes: 403 to INVITE/);
  expect(await mcptt('cr mine')).toMatchObject({ status: 0, stdout: expect.stringContaining('No difference') });

  const [feature] = readdirSync(path('mine')).filter((name) => name.endsWith('.feature'));
  write('mine/cr.yaml', read('mine/cr.yaml') + CHANGE);
  write(`mine/${feature}`, read(`mine/${feature}`).replace('403 with warning "115', '480 with warning "115'));
  const tried = await mcptt(`cr mine ${DISABLED}`);
  expect(tried.status).toBe(0);
  expect(tried.stdout).toMatch(/- SIP\/2\.0 403 Forbidden\n +\+ SIP\/2\.0 480 /);
  expect(tried.stdout).toContain('Would a server that conforms today fail after the change? Yes.');
  expect(read('mcptt-cr/report.html')).toContain('+ SIP/2.0 480 Temporarily Unavailable');

  const edited = read(`mine/${feature}`);
  expect((await mcptt('cr --new mine 6.3.5.2 6.3.6')).stdout).toMatch(/^Wrote mine.6\.3\.6-.*\nEdit/);
  expect(read(`mine/${feature}`)).toBe(edited);

  // Two builds of a server, on sockets. Of all that differs between two such runs, only the status is shown.
  const both = `${DISABLED} 6.3.5.2/not-a-member --topology controlling`;
  for (const [out, flags] of [
    ['old', ''],
    ['new', '--cr mine'],
  ]) {
    await serve(flags);
    await mcptt(`run ${both} --cr mine --target served.json --out ${out}`);
  }
  const other = { '6.3.5.2/not-a-member@controlling': 'pass' };
  expect(verdictsOf(results('old'))).toEqual({ ...other, [`${DISABLED}@controlling`]: 'fail' });
  expect(verdictsOf(results('new'))).toEqual({ ...other, [`${DISABLED}@controlling`]: 'pass' });
  expect(results('new').run.changeRequests).toMatchObject([{ name: 'mine' }]);
  const compared = await mcptt('diff old new');
  expect(compared.status).toBe(1);
  expect(compared.stdout).toContain(`${DISABLED} (controlling) fail → pass`);
  expect(compared.stdout.match(/^ +[+-] .*/gm)?.map((line) => line.trim())).toEqual([
    '- SIP/2.0 403 Forbidden',
    '+ SIP/2.0 480 Temporarily Unavailable',
  ]);
  expect((await mcptt('diff new new')).status).toBe(0);
});
