import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BUILT_IN_KEYS, builtInTarget, launchInMemory, MEMORY_ADDRESS } from '../../api/built-in.js';
import { runOn } from '../../api/run.js';
import { withProtection } from '../../api/target.js';
import { exportDocuments } from '../../harness/provisioning/export.js';
import { type Launch, memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import type { TargetFile } from '../../harness/target/schema.js';
import { Testbed } from '../../harness/testbed/testbed.js';
import { signingKeyOf } from '../../harness/testbed/tokens.js';
import { run } from '../../index.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { parseKmsResponse, readKeyMaterial } from '../../protocol/xml/kms-documents.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { shortfallsOf, workspace } from '../support/cli.js';
import { FIRE } from '../support/features.js';
import { byNumber, DECRYPTION, expectPasses, INTEGRITY, selectorsFor } from './scenarios.js';

const UPLOADER = 'Given alice is registered but not authorised\nAnd alice uploads a CSK';
const CALL = `${FIRE}\nWhen alice calls "fire"\nAnd the call is set up with bob`;
const DOWNLOAD = `${FIRE}\nAnd bob uploads a CSK`;

function runProtected(file: TargetFile, launch: Launch, selectors: string[]) {
  const target = withProtection(parseTarget(file), { protected: true });
  return runOn(memoryStage(target, launch, { seed: '1', isDisposable: true }), { selectors });
}

it('takes a CSK with a PUBLISH, unless its I_MESSAGE is faulty', () =>
  expectPasses(
    byNumber(
      [
        ['valid', '200'],
        ['with hidden identities', '200'],
        ['absent', INTEGRITY],
        ['new', '200'],
        ['changed', DECRYPTION],
        ['truncated', DECRYPTION],
        ['for another server', DECRYPTION],
        ['from another user', '403 with warning "101 service authorisation failed"'],
      ].map(
        ([how, response]) => `${UPLOADER}
          When alice publishes service settings with a valid token with:
            | csk | ${how} |
          Then alice receives ${response}`,
      ),
    ),
  ));

it('takes a CSK with a REGISTER, and replaces it unless the client refuses', () =>
  expectPasses({
    register: `Given alice is not registered
      And alice uploads a CSK
      When alice registers with a valid token
      And alice publishes service settings
      Then alice receives 200`,
    download: `${DOWNLOAD}
      Then bob receives a MESSAGE where:
        | | csk | shall be valid |
      When alice calls "fire"
      Then bob receives an INVITE where:
        | | key | shall be downloaded CSK |
      And the call is set up with bob
      When bob sends Floor Request
      Then bob receives Floor Granted`,
    refused: `${DOWNLOAD}
      And bob answers every MESSAGE with 488
      And bob receives a MESSAGE
      And the stopwatch starts
      When alice calls "fire"
      Then bob receives an INVITE where:
        | | key | shall be CSK |`,
  }));

it('answers 488 with warning 136 to a key download from another identity', async () => {
  const launch: Launch = (environment) =>
    ReferenceServer.start(environment, {
      ...BUILT_IN_KEYS,
      listen: MEMORY_ADDRESS,
      kms: {
        ...BUILT_IN_KEYS.kms,
        material: {
          certificates: BUILT_IN_KEYS.kms.material.certificates,
          // The key set is right at the time of the upload, and another identity's later.
          keySet: (uri, time) =>
            BUILT_IN_KEYS.kms.material.keySet(time > start + 1000 ? 'sip:other@example.com' : uri, time),
        },
      },
    });
  const start = memoryEnvironment('').clock.now();
  const selectors = selectorsFor({
    test: `${DOWNLOAD}\nThen bob receives a MESSAGE where:\n| | csk | shall be valid |\nAnd bob receives no INVITE`,
  });
  const { results, traces } = await runProtected(builtInTarget(), launch, selectors);
  expect(results.scenarios[0]!.verdict).toBe('fail');
  const sent = [...traces.values()].flat().map(({ bytes }) => bytes.toString());
  expect(sent.filter((text) => /^SIP\/2.0 488[^]*Warning: 399 \S+ "136 /.test(text))).toHaveLength(1);
});

it('drops floor control that is not properly protected, and passes protected speech on', () => {
  const both = '@topology:server @topology:controlling';
  const dropped = ['in clear', 'under a wrong key', 'with a changed ciphertext'].map(
    (how) => `${both} ${CALL}
      And from now on alice sends floor control ${how}
      And alice sends Floor Request
      Then alice receives no Floor Granted
      When from now on alice sends floor control as configured
      And alice sends Floor Request
      Then alice receives Floor Granted`,
  );
  const speech = `${both} ${CALL}
    And speech is protected end to end
    And alice sends Floor Request
    And alice receives Floor Granted
    And alice talks
    Then bob hears alice`;
  return expectPasses(byNumber([...dropped, speech]));
});

it('runs without a pre-shared CSK on a server that has only the exported keys', async () => {
  const { protection, ...rest } = builtInTarget();
  const file = {
    ...rest,
    topologies: ['server' as const],
    protection: { kms: { ...protection!.kms, hideIdentities: true } },
  };
  const { path, read } = workspace();
  const launch: Launch = (environment) => {
    exportDocuments([], parseTarget(file), path('export'), environment.clock.now());
    const material = readKeyMaterial(['init', 'keyprov'].map((name) => read(`export/kms-${name}.xml`)));
    return ReferenceServer.start(environment, { listen: MEMORY_ADDRESS, kms: { ...BUILT_IN_KEYS.kms, material } });
  };
  const selectors = selectorsFor({
    call: `${CALL}\nThen bob receives no MESSAGE for 5s\nWhen alice sends Floor Request\nThen alice receives Floor Granted`,
    stranger: `${FIRE}\nAnd carol is registered but not authorised\nWhen carol calls "fire"\nThen carol receives 404`,
  });
  const { results } = await runProtected(file, launch, selectors);
  expect(shortfallsOf(results)).toEqual([]);
  expect(results.scenarios.map(({ verdict }) => verdict)).toEqual(['pass', 'not-applicable']);
});

it("serves a user's keys from the simulated KMS to the holder of a token", async () => {
  const [environment, target] = [memoryEnvironment('kms'), parseTarget(builtInTarget())];
  await launchInMemory(environment);
  const testbed = await Testbed.open(environment, target, {
    host: '127.0.0.1',
    key: signingKeyOf(target),
    isDisposable: true,
  });
  const ask = async (token: string) => {
    const url = `${testbed.origin}/kms/keymanagement/identity/v1/keyprov`;
    const request = { method: 'POST', url, headers: { authorization: `Bearer ${token}` } };
    return environment.clock.until(environment.network.fetch(request, { timeout: 1000 }));
  };
  const { body } = await ask(await testbed.tokens.issue('sip:alice@example.com'));
  expect(parseKmsResponse(String(body)).keySets.map(({ userUri }) => userUri)).toEqual(['sip:alice@example.com']);
  expect((await ask(await testbed.tokens.issue('sip:alice@example.com', 'expired'))).status).toBe(401);
});

it('reports the decrypted content beside the bytes, and no key or token', async () => {
  const { path } = workspace();
  const selectors = selectorsFor({ test: `${FIRE}\nWhen alice calls "fire"\nThen bob receives an INVITE` });
  const { traces } = await run({ selectors, protected: true, out: path('out') });
  const entries = [...traces.values()].flat();
  const publish = entries.find(({ clear }) => clear?.includes('mcptt-access-token'))!;
  expect(publish.bytes.toString()).toContain('<CipherValue>');
  expect(publish.clear!.toString()).toMatch(/<mcpttString>\*+<\/mcpttString>[^]*<mcpttString>urn:uuid:/);

  const files = ['results.json', 'report.html'].map((name) => readFileSync(path(`out/${name}`)));
  const everything = Buffer.concat([...files, ...entries.flatMap(({ bytes, clear }) => [bytes, clear ?? bytes])]);
  for (const { key } of [BUILT_IN_KEYS.csk, BUILT_IN_KEYS.spk])
    for (const spelling of [key, key.toString('hex'), key.toString('base64'), builtInTarget().protection!.kms!.seed!])
      expect(everything.includes(spelling)).toBe(false);
});
