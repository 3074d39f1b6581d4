import { createHash, generateKeyPairSync, type KeyPairKeyObjectResult } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test, vi } from 'vitest';
import { registerReport } from '../../bin/report.js';
import { registerVerify } from '../../bin/verify.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { writeReports } from '../../reports/write.js';
import { evidenceOf, failure, reported, result, scratchFolder } from './fixtures.js';

const run = () => evidenceOf([result('6.3.5.2/a'), failure('6.3.5.2/b')]);

async function mcptt(...args: string[]) {
  const program = new Command().exitOverride();
  registerReport(program);
  registerVerify(program);
  let text = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((chunk) => Boolean((text += chunk)));
  try {
    await program.parseAsync(args, { from: 'user' });
    return { text, status: process.exitCode ?? 0 };
  } finally {
    write.mockRestore();
    process.exitCode = undefined;
  }
}

function keyFiles({ privateKey, publicKey }: KeyPairKeyObjectResult = generateKeyPairSync('ed25519')) {
  const dir = scratchFolder();
  writeFileSync(join(dir, 'key.pem'), privateKey.export({ type: 'pkcs8', format: 'pem' }));
  writeFileSync(join(dir, 'public.pem'), publicKey.export({ type: 'spki', format: 'pem' }));
  return { signingKey: join(dir, 'key.pem'), key: join(dir, 'public.pem') };
}

test('verify names each file that is changed, missing or unlisted', async () => {
  const dir = reported(run());
  expect(await mcptt('verify', dir)).toEqual({
    status: 0,
    text: expect.stringContaining('9 files as in the manifest'),
  });
  appendFileSync(join(dir, 'report.html'), ' ');
  rmSync(join(dir, 'captures/6.3.5.2_b@server.pcapng'));
  writeFileSync(join(dir, 'captures/notes.txt'), '');
  const { text, status } = await mcptt('verify', dir);
  expect(status).toBe(1);
  for (const line of ['report.html has changed', '_b@server.pcapng is missing', 'captures/notes.txt is not in'])
    expect(text).toContain(line);
});

test.each([
  ['Ed25519', () => generateKeyPairSync('ed25519')],
  ['EC', () => generateKeyPairSync('ec', { namedCurve: 'P-256' })],
  ['RSA', () => generateKeyPairSync('rsa', { modulusLength: 2048 })],
])('a signature with an %s key holds only for that key and manifest', async (_, generate) => {
  const { signingKey, key } = keyFiles(generate());
  const dir = reported(run(), { signingKey });
  expect((await mcptt('verify', dir, '--key', key)).status).toBe(0);
  expect((await mcptt('verify', dir)).text).toContain('the signature was not checked');
  expect((await mcptt('verify', dir, '--key', keyFiles().key)).status).toBe(1);
  appendFileSync(join(dir, 'manifest.json'), ' ');
  expect((await mcptt('verify', dir, '--key', key)).status).toBe(1);
  writeReports(run(), dir);
  expect(await mcptt('verify', dir, '--key', key)).toEqual({
    status: 1,
    text: expect.stringContaining('is not signed'),
  });
});

test('verify compares the features on request', async () => {
  const [evidence, root] = [run(), scratchFolder()];
  const feature = evidence.results.run.features[0]!;
  feature.sha256 = createHash('sha256').update('Feature: a').digest('hex');
  const dir = reported(evidence);
  mkdirSync(join(root, 'features'));
  writeFileSync(join(root, feature.file), 'Feature: a');
  expect((await mcptt('verify', dir, '--features', root)).status).toBe(0);
  writeFileSync(join(root, feature.file), 'Feature: b');
  expect((await mcptt('verify', dir, '--features', root)).status).toBe(1);
});

test('bad folders, keys and manifests are usage errors', async () => {
  const dir = reported(run());
  await expect(mcptt('verify', scratchFolder())).rejects.toThrow(UsageError);
  await expect(mcptt('report', scratchFolder())).rejects.toThrow(UsageError);
  await expect(mcptt('report', dir, '--signing-key', keyFiles().key)).rejects.toThrow(/not a PEM private key/);
  await expect(
    mcptt('report', dir, '--signing-key', keyFiles(generateKeyPairSync('x25519')).signingKey),
  ).rejects.toThrow(/not an Ed25519/);
  const manifest = readFileSync(join(dir, 'manifest.json'), 'utf8');
  writeFileSync(join(dir, 'manifest.json'), manifest.replace('"junit.xml"', '"../junit.xml"'));
  await expect(mcptt('verify', dir)).rejects.toThrow(/no file of a results folder/);
  writeFileSync(join(dir, 'manifest.json'), JSON.stringify({ ...JSON.parse(manifest), files: [] }));
  await expect(mcptt('verify', dir)).rejects.toThrow(/does not list results.json/);
});

test('report rebuilds the same files, in place or elsewhere', async () => {
  const [dir, other] = [reported(run()), join(scratchFolder(), 'copy')];
  const manifest = readFileSync(join(dir, 'manifest.json'), 'utf8');
  for (const name of ['report.html', 'captures', 'manifest.json']) rmSync(join(dir, name), { recursive: true });
  await mcptt('report', dir);
  await mcptt('report', dir, '--out', other);
  for (const folder of [dir, other]) expect(readFileSync(join(folder, 'manifest.json'), 'utf8')).toBe(manifest);
});

test('report does not drop a signature', async () => {
  const { signingKey, key } = keyFiles();
  const dir = reported(run(), { signingKey });
  await expect(mcptt('report', dir)).rejects.toThrow(/would lose its signature/);
  await mcptt('report', dir, '--signing-key', signingKey);
  expect((await mcptt('verify', dir, '--key', key)).status).toBe(0);
});

test('report prints the ladder of any scenario', async () => {
  const dir = reported(run());
  const { text } = await mcptt('report', dir, '--ladder', '6.3.5.2/a');
  expect(text).toContain('(preamble: 2 messages)');
  expect(text).not.toContain('6.3.5.2/b');
  expect(
    (await mcptt('report', dir, '--ladder', '6.3', '--unfolded')).text.match(/PUBLISH poc-settings/g),
  ).toHaveLength(2);
  await expect(mcptt('report', dir, '--ladder', '6.3.5.2/c')).rejects.toThrow(/no scenario/);
});
