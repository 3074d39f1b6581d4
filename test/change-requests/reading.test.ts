import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadChanges } from '../../api/cr/load.js';
import { amend } from '../../harness/change-requests/amendment.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { entriesOf, readFeature } from '../../harness/runner/catalogue.js';
import { changeRequest, HEAD } from './support.js';

const refusalOf = (...cr: string[]) =>
  loadChanges({ cr }).then(
    () => 'accepted',
    (error) => (error instanceof UsageError ? error.message : error),
  );

const REFUSAL = 'step: 0A, status: 403, when: { elements: { broadcast-ind: true } }';

test.each([
  ['clauses: [6.3.5.22]', /no.* clause 6\.3\.5\.22; did you mean 6\.3\.5\.2\?/],
  ['stepps: [{ clause: 7.3.2 }]', /stepps.*did you mean steps\?/],
  ['steps: [{ clause: 7.3.2, step: 4, satus: 403 }]', /satus.*did you mean status\?/],
  ['steps: [{ clause: 6.3.5.22, step: 5 a, status: 480 }]', /did you mean 6\.3\.5\.2\?/],
  ['steps: [{ clause: 6.3.5.2, step: 5a, status: 480 }]', /no step 5a that refuses; did you mean 5 a\?/],
  ['steps: [{ clause: 6.3.5.2, step: 5 a, status: 200 }]', /300 to 699/],
  ['steps: [{ clause: 6.3.5.2, step: 5 a }]', /give status, warning or unless/],
  ['steps: [{ clause: 6.3.5.2, step: 5 a, warning: 999 }]', /999 has no text/],
  ['steps: [{ clause: 6.3.5.2, step: 5 a, unless: { headers: { Subject: x } } }]', /only a module can waive/],
  ['warnings: { 115: 115 group is off }', /without its code/],
  [`refusals: [{ clause: 6.3.3.1.2, ${REFUSAL} }]`, /only a module can refuse in 6\.3\.3\.1\.2/],
  [`refusals: [{ clause: 10.1.1.4.2, ${REFUSAL.replace('broadcast', 'brodcast')} }]`, /did you mean broadcast-ind\?/],
  ['refusals: [{ clause: 6.3.5.2, step: 5 a, status: 403 }]', /has a step 5 a already/],
  ['messages: [{ clause: 6.3.3.1.2, message: INVTE, headers: { Subject: x } }]', /did you mean INVITE\?/],
  ['messages: [{ clause: 7.3.33, message: 200, headers: { Subject: x } }]', /did you mean 7\.3\.3\?/],
  ['messages: [{ clause: 6.3.3.1.2, message: INVITE, headers: { Via: x } }]', /Via belongs to the transport/],
  ['timers: [{ timer: TNG4, value: 1s }]', /no timer TNG4; did you mean TNG\d\?/],
  ['timers: [{ timer: TNG1, value: soon }]', /must be a duration/],
  ['modules: [missing.ts]', /no file missing\.ts/],
])('%s is refused with its line', async (line, cause) => {
  const message = await refusalOf(changeRequest(`${line}\n`));
  expect(message).toMatch(/cr\.yaml:4: /);
  expect(message).toMatch(cause);
});

test.each([
  ["export default {\n  '6.3.5.22': () => undefined,\n};", /no procedure 6\.3\.5\.22; did you mean 6\.3\.5\.2\?/],
  ['export default {\n  oops: ,\n};', /Unexpected token/],
  ["\nimport { a } from './other.js';\nexport default { a };", /no module \.\/other\.js/],
  ["\nthrow new Error('not today');", /not today/],
])('a faulty module is refused with its line (%#)', async (source, cause) => {
  const message = await refusalOf(changeRequest('modules: [server.ts]', { 'server.ts': source }));
  expect(message).toMatch(/server\.ts:2: /);
  expect(message).toMatch(cause);
});

test.each([
  ['steps: [{ clause: 6.3.5.2, step: 5 a, status: 480 }]', 'steps: [{ clause: 6.3.5.2, step: 5) a), warning: none }]'],
  ['warnings: { 115: one }', 'warnings: { 115: another }'],
  ['timers: [{ timer: TNG1, atMost: 1s }]', 'timers: [{ timer: TNG1, atLeast: 1s }]'],
  [
    'messages: [{ clause: 7.3.3, message: 200, headers: { Subject: x } }]',
    'messages: [{ clause: 7.3.3, message: 200 to PUBLISH, headers: { s: absent } }]',
  ],
])('%s is in conflict with %s', async (...lines) => {
  const [one, other] = lines.map((line) => changeRequest(line)) as [string, string];
  expect(await refusalOf(one, other)).toContain(`${join(other, 'cr.yaml')}:4: conflict with ${join(one, 'cr.yaml')}:4`);
});

test('requests that change different steps of a clause go together', async () => {
  const cr = ['5 a', '5 b'].map((step) => changeRequest({ steps: [{ clause: '6.3.5.2', step, status: 480 }] }));
  const { departures } = await loadChanges({ cr });
  expect(departures.map(({ id }) => id)).toEqual(['6.3.5.2 step 5 a', '6.3.5.2 step 5 b']);
});

const featureWith = (...scenarios: [id: string, status: number][]) =>
  `@clause:6.3.5.2 @role:controlling\nFeature: F\n${scenarios
    .map(([id, status]) => `  @id:${id}\n  Scenario: S\n    Then alice receives ${status}\n`)
    .join('')}`;

async function suiteWith(...cr: string[]) {
  const dir = changeRequest('', { 'a.feature': featureWith(['kept', 200], ['replaced', 200], ['withdrawn', 200]) });
  const entries = amend(entriesOf([readFeature(join(dir, 'a.feature'))]), (await loadChanges({ cr })).amendments);
  return entries.map(({ id, steps }) => `${id} ${steps[0]?.text}`).sort();
}

test('scenarios are added, replaced and withdrawn by id', async () => {
  const own = { 'b.feature': featureWith(['replaced', 403], ['added', 404]) };
  expect(await suiteWith(changeRequest('withdraw: 6.3.5.2/withdrawn', own))).toEqual([
    '6.3.5.2/added alice receives 404',
    '6.3.5.2/kept alice receives 200',
    '6.3.5.2/replaced alice receives 403',
  ]);
  expect(await suiteWith(changeRequest({ withdraw: '@role:controlling' }))).toEqual([]);
  await expect(suiteWith(changeRequest('withdraw: 6.3.5.2/keptt'))).rejects.toThrow(/:4: .*mean 6\.3\.5\.2\/kept\?/);
  await expect(suiteWith(changeRequest('', own), changeRequest('withdraw: 6.3.5.2/replaced'))).rejects.toThrow(
    /conflict with .*b\.feature:4: both change the scenario 6\.3\.5\.2\/replaced/,
  );
});

test.each<[string, (text: string) => string | Buffer]>([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
])('cr.yaml, a feature and a module may have %s, accents, and spaces in their paths', async (_name, saved) => {
  const parent = changeRequest('', {
    'é 1/cr.yaml': saved(`${HEAD}warnings:\n  115: désactivé\nmodules: [my server.ts]\n`),
    'é 1/my own.feature': saved(featureWith(['added', 404])),
    'é 1/my server.ts': saved("export default {\n  '6.3.5.2': (): string => 'é',\n};\n"),
  });
  const dir = join(parent, 'é 1');
  const [module, warning] = (await loadChanges({ cr: [dir] })).departures;
  expect(module?.kind === 'procedure' && module.change(() => 0)).toBe('é');
  expect(warning).toMatchObject({ text: 'désactivé', place: `${join(dir, 'cr.yaml')}:5` });
  expect(await suiteWith(dir)).toContain('6.3.5.2/added alice receives 404');
});
