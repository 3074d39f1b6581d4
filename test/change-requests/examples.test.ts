import { expect, test } from 'vitest';
import { loadChanges } from '../../api/cr/load.js';
import { tryChangeRequest } from '../../api/cr/trial.js';
import type { Entry } from '../../harness/runner/catalogue.js';
import { select } from '../../harness/runner/selection.js';
import { run } from '../../index.js';
import type { Comparison } from '../../reports/diff/model.js';
import { shortfallsOf } from '../support/cli.js';
import { changedLines, idsOf, unpassedIn } from './support.js';

// Each example is tried on the scenarios that are named and those whose words show that it may concern them, so that
// a new scenario which contradicts it is found. MCPTT_WHOLE_SUITE=1 tries it on all.
const { entries } = select({});
const wordsOf = ({ tags, steps }: Entry) => JSON.stringify([tags, steps.map(({ text, table }) => [text, table])]);
const saying = (...patterns: RegExp[]) =>
  idsOf(entries.filter((each) => patterns.every((one) => one.test(wordsOf(each)))));
const only = (...selectors: string[]) => ({ selectors: process.env['MCPTT_WHOLE_SUITE'] ? [] : selectors });

const WARNED = ['6.3.5.2/regrouped', '10.1.3.3/ended-call', '6.3.3.1.18/alert-refused'];
const AUTHORISATION = ['7.3.2/bad-token/expired', '7.3.2/valid-token', '7.3.4/unbound-user', '7.3.4/bound-user'];

/** What both early texts have in 4.4.2 and 7.3.2. */
const earlyLines = (regrouped: string) => [
  '- Warning: "137 the indicated group call does not exist"',
  '+ Warning: "137 the indicated group call does not exists"',
  '- Warning: "148 group is regrouped"',
  `+ Warning: "148 ${regrouped}"`,
  '- Warning: "149 SIP INFO request pending"',
  '+ Warning: "149 SIP-INFO request pending"',
  'from the server: 200 OK (REGISTER) → 403 Forbidden (REGISTER) warning 101',
];

const headingsIn = ({ differences }: Comparison, id: string) =>
  differences.filter(({ scenarios }) => scenarios.some((each) => each.id === id)).map(({ heading }) => heading);

test('mcs-generalisation rewords three warnings, refuses a bad token in 7.3.2, and bares the 404 of 7.3.4', async () => {
  const compared = await tryChangeRequest(
    'mcs-generalisation',
    only(...WARNED, ...AUTHORISATION, ...saying(/clause:7\./, /"141 /)),
  );
  expect(changedLines(compared)).toEqual(
    [...earlyLines('MC group is regrouped'), '- Warning: "141 user unknown to the participating function"'].sort(),
  );
  expect(headingsIn(compared, '7.3.4/unbound-user')).toEqual([
    'from the server: 404 Not Found (PUBLISH) warning 141 → 404 Not Found (PUBLISH)',
  ]);
  const { suites, unlisted } = compared.trial;
  expect(unpassedIn(suites.new.oldServer).map((id) => id.replace(/\/[^/]*$/, ''))).toSatisfy(
    (ids: string[]) => ids.length > 0 && ids.every((id) => id === '7.3.2/bad-token'),
  );
  expect(unpassedIn(suites.old.newServer)).toEqual(['7.3.4/another-users-id', '7.3.4/unbound-user']);
  expect(unlisted.filter(({ clause }) => !clause.startsWith('7.3.'))).toEqual([]);
  expect(compared.exitStatus).toBe(0);
});

test('resource-sharing replaces a session for an emergency call alone, and passes the identity of the client on', async () => {
  const mayReplace = saying(/pre-established session/, /Priv-Answer-Mode|peril|adhoc-emergency-ind/);
  const compared = await tryChangeRequest(
    'resource-sharing',
    only(
      '6.3.2.2.5.3',
      '6.3.2.2.6.3',
      ...WARNED,
      ...AUTHORISATION,
      ...mayReplace,
      ...saying(/6.3.2.2.[56].3.*P-Asserted-Identity/),
    ),
  );
  const hasReplaces = (side: 'before' | 'after') =>
    compared.scenarios.filter(({ rows }) =>
      rows.some((row) => row[side]?.lines.some((line) => /^Replaces:/.test(line))),
    );
  const stillReplaced = hasReplaces('after');
  const noLongerReplaced = idsOf(hasReplaces('before').filter((each) => !stillReplaced.includes(each)));
  for (const clause of ['6.3.2.2.5.3', '6.3.2.2.6.3']) {
    expect(noLongerReplaced).toEqual(expect.arrayContaining([`${clause}/imminent-peril`, `${clause}/privileged`]));
    expect(idsOf(compared.scenarios)).not.toContain(`${clause}/priority-call/emergency`);
    expect(headingsIn(compared, `${clause}/privileged`)).toContain('from the server: new: Connect');
  }
  expect(noLongerReplaced.filter((id) => !mayReplace.includes(id) && !id.endsWith('/imminent-peril'))).toEqual([]);
  const lines = changedLines(compared, (id) => noLongerReplaced.includes(id));
  const isIdentity = (line: string) => line.includes('P-Asserted-Identity');
  expect(lines.filter((line) => !isIdentity(line))).toEqual(
    [...earlyLines('MCPTT group is regrouped'), '+ P-Answer-State: Unconfirmed'].sort(),
  );
  expect(lines.filter(isIdentity).join('\n')).toMatch(/^(\+ .*<sip:(alice|bob|carol)\b.*\n)+- .*<sip:terminating@.*>$/);
  expect(unpassedIn(compared.trial.suites.new.oldServer)).toEqual(
    expect.arrayContaining([
      '6.3.2.2.5.3/answered',
      '6.3.2.2.6.3/ringing',
      '6.3.2.2.6.3/privileged',
      '7.3.2/bad-token/expired',
    ]),
  );
  expect(compared.trial.changes.filter(({ noticed }) => noticed === 'not at all')).toEqual([]);
  expect(compared.exitStatus).toBe(0);
});

test('emergency-ind-alone admits that combination and no other', async () => {
  const refused = saying(/with warning \\"150/);
  const compared = await tryChangeRequest('emergency-ind-alone', only('6.3.3.1.17/emergency-alone', ...refused));
  const { amended, suites, unlisted } = compared.trial;
  expect(idsOf(compared.scenarios)).toEqual([...amended.added, ...amended.withdrawn].sort());
  for (const { id, rows } of compared.scenarios) {
    const sent = rows.findLast(({ after }) => after?.to === 'server' && after.lines.join().includes('<emergency-ind'));
    expect(sent?.after?.lines.join(), id).not.toMatch(/<(alert|imminentperil)-ind/);
    expect(headingsIn(compared, id)).toContain('from the server: 403 Forbidden (INVITE) warning 150 → 200 OK (INVITE)');
  }
  expect(unpassedIn(suites.new.oldServer)).toEqual(['6.3.3.1.17/emergency-alone']);
  expect(unpassedIn(suites.old.newServer)).toEqual(amended.withdrawn.toSorted());
  expect(unlisted.map(({ clause }) => clause)).toEqual(expect.arrayContaining(['10.1.1.4.7', '11.1.1.4.2']));
  expect(compared.exitStatus).toBe(0);
});

test('the edition 18.5 has nothing that only the later text has, and passes on its server', async () => {
  const edition = select({}, (await loadChanges({ edition: '18.5' })).amendments).entries;
  const isLater = (entry: Entry) =>
    /6\.3\.3\.1\.(2[3-5]|13\.(8|9|1[0-3]))\b|@needs:adhoc-emergency/.test(wordsOf(entry));
  expect(entries.some(isLater)).toBe(true);
  expect(idsOf(edition.filter(isLater))).toEqual([]);

  const own = idsOf(edition.filter(({ file }) => file.path.includes('editions')));
  const timed = idsOf(edition.filter((each) => /\{T4\}/.test(wordsOf(each))));
  const { results } = await run({ edition: '18.5', ...only(...own, ...timed) });
  expect(shortfallsOf(results)).toEqual([]);
  expect(results.run.edition).toBe('18.5');
  expect(idsOf(results.scenarios.filter(({ verdict }) => verdict === 'pass'))).toEqual(
    expect.arrayContaining(['17.4.2.2/unknown-indicator/no-right', '17.4.2.2/broadcast-inactivity']),
  );
});

test('rel-18 is the default edition, and an edition whose text we lack is refused', async () => {
  expect(await loadChanges({ edition: 'rel-18' })).toMatchObject({ departures: [], amendments: [] });
  await expect(loadChanges({ edition: '17.15' })).rejects.toThrow('17.15 is not one of rel-18, 18.5');
});
