import { expect, it } from 'vitest';
import { builtInTarget, launchInMemory } from '../../api/built-in.js';
import { runOn } from '../../api/run.js';
import { withProtection } from '../../api/target.js';
import { type Launch, memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import type { Network } from '../../protocol/net/network.js';
import { serializeXml } from '../../protocol/xml/element.js';
import { buildServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { FIRE } from '../support/features.js';
import { byNumber, DECRYPTION, expectPasses, INTEGRITY, selectorsFor } from './scenarios.js';

it('refuses each faulty signature and encryption, from a client and from a server', () => {
  const faults = [
    ...[
      'absent',
      'changed',
      'changed body',
      'wrong key',
      'unknown key ID',
      'without SignatureValue',
      'without SignedInfo',
    ].map((how) => [`signature | ${how}`, INTEGRITY]),
    ...['changed', 'wrong key', 'unknown key ID', 'without CipherValue', 'without EncryptedData'].map((how) => [
      `encryption | ${how}`,
      DECRYPTION,
    ]),
    ['signature/pidf | absent', INTEGRITY],
    ['signature/pidf | changed body', INTEGRITY],
    ['encryption/pidf | changed', DECRYPTION],
    ['encryption/pidf | without iv', DECRYPTION],
    ['encryption/mcptt-request-uri | wrong key', DECRYPTION],
    ['signature | without KeyInfo', '200'],
    ['encryption | without KeyInfo', '200'],
    ['encryption | without EncryptionMethod', '200'],
  ];
  const scenario = ([row, response]: string[]) => `@topology:server @topology:controlling
    ${FIRE}
    And "fire" also has member carol
    When carol affiliates to "fire" with:
      | ${row} |
    Then carol receives ${response}`;
  return expectPasses(byNumber(faults.map(scenario)));
});

it('keeps the two keys apart, and wants both or neither of token and client ID encrypted', () =>
  expectPasses({
    'spk-from-client': `${FIRE}
      When alice calls "fire" with:
        | signature | SPK |
      Then alice receives ${INTEGRITY}`,
    'csk-from-server': `@topology:controlling ${FIRE}
      When alice calls "fire" with:
        | encryption | CSK |
      Then alice receives ${DECRYPTION}`,
    'only-token': `Given alice is registered but not authorised
      When alice publishes service settings with a valid token with:
        | encryption/mcptt-client-id | absent |
      Then alice receives ${DECRYPTION}`,
    neither: `Given alice is registered but not authorised
      When alice publishes service settings with a valid token with:
        | encryption | absent |
      Then alice receives 200`,
    register: `Given alice is not registered
      When alice registers with a valid token with:
        | signature | changed |
      And alice publishes service settings
      Then alice receives 404`,
    'in-dialog': `${FIRE}
      When alice calls "fire"
      And the call is set up with bob
      When alice sends an INFO with:
        | mcptt-request-uri | {fire}  |
        | signature         | changed |
      Then alice receives ${INTEGRITY}`,
    keys: `@topology:participating ${FIRE}
      When alice calls "fire"
      Then the controlling function receives an INVITE where:
        | | key                          | shall be SPK    |
        | | signature/mcptt-info         | shall be valid  |
        | | encryption/mcptt-request-uri | shall be valid  |
        | | mcptt-request-uri            | shall be {fire} |
      And bob receives an INVITE where:
        | | key | shall be CSK |
      And all that alice and bob have received is protected as configured`,
  }));

it('switches confidentiality and integrity separately, and on where the configuration is silent', () => {
  const scenario = (confidentiality: string, integrity: string) => `@exclusive ${FIRE}
    And the service configuration has:
      | confidentiality-protection | ${confidentiality} |
      | integrity-protection       | ${integrity}       |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | | encryption | shall be ${confidentiality === 'false' ? 'absent' : 'valid'} |
      | | signature  | shall be ${integrity === 'false' ? 'absent' : 'valid'}       |`;
  const cases = [
    scenario('true', 'false'),
    scenario('false', 'true'),
    scenario('absent', 'absent'),
    scenario('false', 'false'),
  ];
  return expectPasses(byNumber(cases), { protected: false });
});

/** The clauses that an ordinary scenario of a protected run finds broken. */
async function findingsOn(launch: Launch) {
  const target = withProtection(parseTarget(builtInTarget()), { protected: true });
  const selectors = selectorsFor({ call: `${FIRE}\nWhen alice calls "fire"\nThen bob receives an INVITE` });
  const { results } = await runOn(memoryStage(target, launch, { seed: '1', isDisposable: true }), { selectors });
  const failed = results.scenarios.flatMap(({ checks }) => checks.filter(({ outcome }) => outcome === 'fail'));
  return [...new Set(failed.map(({ requirement }) => requirement))];
}

it.for([
  ['confidentiality-protection', '6.6.2.3.2'],
  ['integrity-protection', '6.6.3.3.2'],
])('fails a server that ignores %s', async ([name, clause]) => {
  const launch: Launch = async (environment) => {
    const server = await launchInMemory(environment);
    const document = buildServiceConfiguration({ domain: 'mcptt.example.com', settings: { [name!]: false } });
    server.store.put(Buffer.from(serializeXml(document)));
    return server;
  };
  expect(await findingsOn(launch)).toEqual([clause]);
});

it.for([
  [/(<SignatureValue>)(.)/g, ['6.6.3.3.3']],
  [/(<CipherValue>)(.)/g, ['6.6.3.3.3', '6.6.2.3.3']],
] as const)('fails a server whose %s is wrong', async ([pattern, clauses]) => {
  const spoil = (data: Buffer) =>
    /^INVITE sip:bob/.test(data.toString())
      ? Buffer.from(data.toString().replace(pattern, (_, tag, first) => tag + (first === 'A' ? 'B' : 'A')))
      : data;
  const launch: Launch = ({ network, ...rest }) => {
    const connect: Network['connect'] = (...given) => {
      const connection = network.connect(...given);
      const write = connection.write.bind(connection);
      return Object.assign(connection, { write: (data: Buffer) => write(spoil(data)) });
    };
    return launchInMemory({ ...rest, network: Object.assign(Object.create(network), { connect }) });
  };
  expect(await findingsOn(launch)).toEqual(clauses);
});
