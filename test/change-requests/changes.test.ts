import { expect, test } from 'vitest';
import { casesOf } from '../../api/cr/cases.js';
import { loadChanges } from '../../api/cr/load.js';
import { pointsIn, runCases } from '../../api/cr/runs.js';
import { tryChangeRequest } from '../../api/cr/trial.js';
import { RECEIVERS } from '../../reference-server/changes/receivers.js';
import { PROCEDURES } from '../../reference-server/procedure.js';
import { changedLines, changeRequest, idsOf, unpassedIn } from './support.js';

const FEATURE = `@clause:10.1.1.4.2 @role:controlling @topology:controlling
Feature: New refusals
  @id:new
  Scenario Outline: <case>
    Given a prearranged group "fire" with affiliated members alice and bob
    And the user profile of alice has:
      | MissionCriticalOrganization | <org> |
    And the group document of "fire" has:
      | on-network-max-participant-count | <most> |
    When alice calls "fire" with:
      | Subject | <subject> |
    Then alice receives <answer>

    Examples:
      | case          | org   | most | subject | answer                          |
      | all-hold      | Guest | 7    | drill   | 403 with warning "199 no drill" |
      | other-profile | Crew  | 7    | drill   | 200                             |
      | other-group   | Guest | 8    | drill   | 200                             |
      | other-request | Guest | 7    | fire    | 200                             |
      | by-module     | Crew  | 8    | code    | 488                             |
`;

const MODULE = `import { type McpttRequest, rejection } from 'mcptt-conformance/changes';
export default {
  '6.3.3.1.17': (original: (request: McpttRequest) => unknown, request: McpttRequest) =>
    request.sip.get('subject') === 'code' ? rejection('6.3.3.1.17', 'by code') : original(request),
};`;

test('a new refusal acts where all of its condition holds, and a module refuses with a step of its own', async () => {
  const when = {
    headers: { Subject: 'drill' },
    profile: { MissionCriticalOrganization: 'Guest' },
    group: { 'on-network-max-participant-count': 7 },
  };
  const keys = {
    clauses: ['4.4.2', '6.3.3.1.17', '10.1.1.4'],
    warnings: { 199: 'no drill' },
    refusals: [
      { clause: '10.1.1.4.2', step: '0A', when, status: 403, warning: 199 },
      { clause: '6.3.3.1.17', step: 'by code', status: 488 },
    ],
    modules: 'server.ts',
  };
  const dir = changeRequest(keys, { 'new.feature': FEATURE, 'server.ts': MODULE });
  const { trial, exitStatus } = await tryChangeRequest(dir, { selectors: ['10.1.1.4.2/new'] });
  expect(trial.suites.new.newServer).toEqual({ applicable: 5, unpassed: [] });
  expect(unpassedIn(trial.suites.new.oldServer)).toEqual(['10.1.1.4.2/new/all-hold', '10.1.1.4.2/new/by-module']);
  expect(trial.changes.map(({ noticed }) => noticed)).toEqual(Array(4).fill('by a check'));
  expect(trial.unlisted).toEqual([]);
  expect(exitStatus).toBe(0);
});

test('edits of messages, a step and a timer show on the wire, with who notices each', async () => {
  const dir = changeRequest({
    clauses: ['6.3.3.1.2', '6.3.5.2'],
    steps: [
      { clause: '6.3.5.2', step: '5 a', status: 480, warning: 'none' },
      { clause: '6.3.5.2', step: '5 b', status: 480 },
    ],
    messages: [
      {
        clause: '6.3.3.1.2',
        message: 'INVITE',
        headers: { Subject: 'group call', 'P-Asserted-Service': 'absent' },
        elements: { 'mc-org': 'Crew' },
      },
      { clause: '6.3.3.1.2', message: 'PUBLISH', addHeaders: { Supported: 'more' } },
    ],
    timers: [{ timer: 'TNG3', atLeast: '1min' }],
  });
  const [timed, edited] = ['6.3.3.5.1/expiry', '6.3.3.1.2/asserted-service'];
  const compared = await tryChangeRequest(dir, { selectors: ['6.3.5.2/disabled', edited, timed, '7.3.4/bound-user'] });
  const { trial } = compared;
  expect(idsOf(compared.scenarios)).toEqual([edited, timed, '6.3.5.2/disabled']);
  expect(changedLines(compared, (id) => id === timed)).toEqual([
    '+ <mc-org>Crew</mc-org>',
    '+ SIP/2.0 480 Temporarily Unavailable',
    '+ Subject: group call',
    '- P-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt',
    '- SIP/2.0 403 Forbidden',
    '- Warning: "115 group is disabled"',
  ]);
  expect(Object.fromEntries(trial.changes.map(({ id, noticed, hint }) => [id, hint ?? noticed]))).toEqual({
    '6.3.5.2 step 5 a': 'by a check',
    '6.3.5.2 step 5 b': 'not at all',
    'Subject in the INVITE of 6.3.3.1.2': 'in messages only',
    'P-Asserted-Service in the INVITE of 6.3.3.1.2': 'by a check',
    '<mc-org> in the INVITE of 6.3.3.1.2': 'in messages only',
    'Supported in the PUBLISH of 6.3.3.1.2': '6.3.3.1.2 made no PUBLISH, only INVITE',
    'timer TNG3': 'by a check',
  });
  expect(trial.unlisted).toEqual([{ clause: '6.3.3.5.1', scenarios: [timed], changes: [] }]);
  expect(unpassedIn(trial.suites.new.newServer)).toEqual([edited, timed, '6.3.5.2/disabled']);
  expect(unpassedIn(trial.suites.old.oldServer)).toEqual([]);
  expect(compared.exitStatus).toBe(1);
});

test('every clause that is offered for a new refusal sends it, and nothing in the server breaks', async () => {
  expect([...RECEIVERS.keys()].filter((clause) => !PROCEDURES.has(clause))).toEqual([]);
  const unchanged = await loadChanges({});
  const { cases, stepFiles } = casesOf(unchanged, unchanged);
  const faults: string[] = [];
  for (const clause of RECEIVERS.keys()) {
    const refusals = [{ clause, step: 'new', status: 499, when: { headers: { 'Call-ID': 'present' } } }];
    const server = { cr: [changeRequest({ refusals })], reach: 'cheap' as const };
    // Between the functions of a whole server a refusal is not seen.
    const own = cases
      .filter((each) => each.clause === clause)
      .sort((a, b) => Number(a.new?.topology === 'server') - Number(b.new?.topology === 'server'));
    let outcome = own.length > 0 ? 'never reached' : 'sent';
    for (const each of own) {
      const sides = (await runCases([each], server, { stepFiles })).get(each) ?? {};
      if (!pointsIn(sides).includes(`refusal ${clause} step new`)) continue;
      const isSent = sides.new?.trace.some(({ bytes }) => bytes.toString('latin1').startsWith('SIP/2.0 499'));
      outcome = sides.new?.result.verdict === 'error' ? `${sides.new.result.reason}` : isSent ? 'sent' : 'not sent';
      if (outcome !== 'not sent') break;
    }
    if (outcome !== 'sent') faults.push(`${clause}: ${outcome}`);
  }
  expect(faults).toEqual([]);
});
