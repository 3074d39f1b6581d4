import { expect, it } from 'vitest';
import { BUILT_IN_KEYS, builtInTarget, MEMORY_ADDRESS } from '../../api/built-in.js';
import { runOn } from '../../api/run.js';
import { diagnose } from '../../harness/doctor/doctor.js';
import { type Launch, memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import { type Workaround, WORKAROUND_NAMES } from '../../harness/target/workaround-names.js';
import type { TargetFile } from '../../index.js';
import { FAULTS, faultyChanges } from '../../reference-server/faults/faults.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { sampleOf } from '../wrappers/wrapped-run.js';

/** The reference server with the faults that those workarounds are for. */
function launchWith(names: string[]): Launch {
  const changes = faultyChanges(FAULTS.filter(({ workaround = '' }) => names.includes(workaround)));
  return (environment) => ReferenceServer.start(environment, { ...BUILT_IN_KEYS, listen: MEMORY_ADDRESS }, changes);
}

function targetWith(more: Partial<TargetFile>) {
  return parseTarget({ ...builtInTarget(), topologies: ['server'], ...more });
}

async function doctor(faults: Workaround[], more: Partial<TargetFile> = {}) {
  const diagnoses = [];
  const openStage = async (target: Parameters<typeof memoryStage>[0]) =>
    memoryStage(target, launchWith(faults), { seed: '1' });
  for await (const diagnosis of diagnose(targetWith(more), { openStage })) diagnoses.push(diagnosis);
  return diagnoses;
}

const namedBy = (diagnoses: Awaited<ReturnType<typeof doctor>>) =>
  diagnoses.flatMap(({ advice }) => advice.map((line) => /Add (\S+) to workarounds/.exec(line)?.[1] ?? line)).sort();

it.for([[], ...WORKAROUND_NAMES.map((name) => [name]), WORKAROUND_NAMES].map((faults) => ({ faults })))(
  'the doctor names just the faults $faults',
  async ({ faults }) => {
    expect(namedBy(await doctor(faults))).toEqual(faults.toSorted());
  },
);

it('the doctor finds a faulty server ready once the workarounds are on', async () => {
  const diagnoses = await doctor(WORKAROUND_NAMES, { workarounds: WORKAROUND_NAMES });
  expect(diagnoses.map(({ outcome }) => outcome)).toEqual(Array(8).fill('works'));
});

it.for([
  ['authorisation', /identities.participatingPsi/, { identities: { participatingPsi: 'sip:elsewhere@{domain}' } }],
  ['authorisation', /must trust the access token/, { tokens: { claims: { scope: 'openid' } } }],
  ['provisioning', /set provisioning.groups to hook or static/, { identities: { gmsPsi: 'sip:elsewhere@{domain}' } }],
  ['provisioning', /Run the hook by hand/, { provisioning: { groups: 'hook', hook: { command: 'exit 1' } } }],
] as const)('the doctor stops at %s, and advises %s', async ([checkup, advice, more]) => {
  expect((await doctor([], more)).at(-1)).toMatchObject({
    checkup,
    outcome: 'fails',
    advice: [expect.stringMatching(advice)],
  });
});

it('with the workarounds on, the scenario about each fault fails, and every other passes', async () => {
  const stage = memoryStage(targetWith({ workarounds: WORKAROUND_NAMES }), launchWith(WORKAROUND_NAMES), {
    seed: '1',
    isDisposable: true,
  });
  const isAboutFault = ({ tags }: { tags: string[] }) => tags.some((tag) => tag.startsWith('@without:'));
  const sample = [...sampleOf('workarounds', 400), ...sampleOf('workarounds', Infinity, isAboutFault)];
  const selectors = process.env.MCPTT_WHOLE_SUITE ? [] : [...new Set(sample)];
  const { results } = await runOn(stage, { selectors, showSecrets: true });
  const shortfalls = results.scenarios.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable');
  const causeOf = ({ id, tags, reason }: (typeof shortfalls)[0]) =>
    tags.find((tag) => tag.startsWith('@without:')) ?? `${id}: ${reason}`;
  expect(shortfalls.map((result) => `${result.verdict} ${causeOf(result)}`).sort()).toEqual(
    WORKAROUND_NAMES.map((name) => `fail @without:${name}`).sort(),
  );
  expect(Object.keys(results.run.workarounds)).toEqual(WORKAROUND_NAMES);
});
