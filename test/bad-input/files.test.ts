import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { withSystem } from '../../api/system-file.js';
import { loadBaseline } from '../../harness/baseline.js';
import { loadResults } from '../../harness/results/store.js';
import { entriesOf, readFeature } from '../../harness/runner/catalogue.js';
import { loadTarget } from '../../harness/target/load.js';
import { importUserModule } from '../../harness/user-module.js';
import { workspace } from '../support/cli.js';

const saved = (content: string | Buffer, name = 'file') =>
  workspace({ [`my läb/${name}`]: content }).path(`my läb/${name}`);
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

const RESULTS = readFileSync('test/released/1/results/results.json', 'utf8').replace(/(?<="title": ")[^"]*/, 'café');
const SYSTEM = `# café\ndomain: a.example.com\nserver: 127.0.0.1:1\ngateway: 127.0.0.1:2\npartners:\n  - domain: b.example.com\n`;
const readSystem = (system: string) => withSystem({ system }).peerDomain;

describe.for<[string, string, (file: string) => unknown, string]>([
  ['a target file', 'server:\n  address: 127.0.0.1:1\nname: café\n', (file) => loadTarget(file).name, 'café'],
  [
    'a baseline',
    'formatVersion: 1\nknown:\n  - id: a\n    reason: café\n',
    (file) => loadBaseline(file).known[0]!.reason,
    'café',
  ],
  ['a system file', SYSTEM, readSystem, 'b.example.com'],
  ['results', RESULTS, (file) => loadResults(file).scenarios[0]!.title, 'café'],
  [
    'a feature',
    '@clause:1\nFeature: a\n  @id:b\n  Scenario: c\n    When alice calls "café"\n',
    (file) => entriesOf([readFeature(file)])[0]!.steps[0]!.text,
    'alice calls "café"',
  ],
])('%s', ([, text, read, expected]) => {
  it('is read with a byte-order mark, in UTF-16 and with any line ends', () => {
    const forms = [
      `\ufeff${text}`,
      utf16(text),
      utf16(text).swap16(),
      ...['\r\n', '\r'].map((end) => text.replaceAll('\n', end)),
    ];
    expect(forms.map((form) => read(saved(form)))).toEqual(forms.map(() => expected));
  });

  it('is refused in a code page, with the line', () => {
    const line = text.split('\n').findIndex((each) => each.includes('é')) + 1;
    expect(() => read(saved(Buffer.from(text, 'latin1')))).toThrow(`line ${line} is neither UTF-8 nor UTF-16`);
  });
});

it.for<[string, (file: string) => unknown, string]>([
  [':7: partners.0.outgoign: is not a known key; did you mean outgoing?', readSystem, `${SYSTEM}    outgoign: true\n`],
  [':2: knwon: is not a known key; did you mean known?', loadBaseline, 'formatVersion: 1\nknwon:\n  - id: a\n'],
  [':3: a no-break space stands', loadTarget, 'server:\n  address: 127.0.0.1:1\n  transport:\u00a0udp\n'],
  [':2: Tabs are not allowed', loadTarget, 'server:\n\taddress: 127.0.0.1:1\n'],
  [': line 3: ', loadResults, '{\n  "formatVersion": 1,\n}\n'],
  [': line 3: ', loadResults, '{\n  "formatVersion": 1,\n  "run": NaN,\n  "scenarios": []\n}\n'],
])('refuses with "%s"', ([message, read, text]) => expect(() => read(saved(text))).toThrow(message));

it.for<[RegExp, string | Buffer]>([
  [/it is in UTF-16; save the file as UTF-8/, utf16('export {};')],
  [/line 2 is neither UTF-8 nor UTF-16/, Buffer.from('\nexport default "café";', 'latin1')],
])('a module is refused with %s', async ([message, content]) => {
  await expect(importUserModule(saved(content, 'a.steps.mjs'), 'cannot load it')).rejects.toThrow(message);
});

it('a steps file with a syntax error is refused with the line', async () => {
  const { mcptt } = workspace({ 'a.steps.mjs': '\n\nexport default “a”;\n' });
  expect(await mcptt('list 6.3.6 --steps a.steps.mjs')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a.steps.mjs: .* \(line 3\)\n$/),
  });
});
