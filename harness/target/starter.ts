import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { parseAddress } from '../../protocol/net/address.js';
import { PACKAGE_ROOT } from '../package-info.js';
import { saveAs, withFiles } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import { choicesOf, type Setting, settingsIn, targetJsonSchema } from './reference.js';

/** Likely values for the keys that have no default. */
const EXAMPLES: Record<string, unknown> = {
  name: 'Example MCPTT server 1.0',
  'server.password': '${MCPTT_PASSWORD}',
  'server.tls.ca': 'ca.pem',
  'server.tls.certificate': 'harness.pem',
  'server.tls.key': 'harness-key.pem',
  'server.tls.serverName': 'mcptt.example.com',
  'harness.host': '127.0.0.1',
  'harness.advertisedHost': '127.0.0.1',
  'harness.advertisedSipPort': 5070,
  'harness.advertisedClientPort': 5072,
  'harness.advertisedHttpPort': 8070,
  'identities.terminatingPsi': 'sip:terminating@{domain}',
  'provisioning.hook.command': 'node provision.mjs',
  'provisioning.hook.url': 'http://127.0.0.1:8080/provision',
  'provisioning.hook.module': './provision.mjs',
  serviceConfiguration: { 'emergency-resource-priority': 'mcpttp.15' },
  'protection.csk': `2${'0'.repeat(7)}:${'0'.repeat(32)}`,
  'protection.spk': `3${'0'.repeat(7)}:${'0'.repeat(32)}`,
  'protection.kms.seed': 'replace this with a long random text',
  'protection.kms.transportKey': 'f'.repeat(64),
  'protection.kms.mdsi': 'mcptt.example.com',
  'protection.cskLifetime': '5s',
  'tokens.key': 'token-key.pem',
  'tokens.command': './get-token.sh',
};

const SCHEMA_FILE = 'target.schema.json';

/** A target file with every key, commented out at its default. Taking away a "# " switches one on. */
export function starterTarget(address: string): string {
  const lines = settingsIn().flatMap((setting) =>
    linesOf(setting, setting.path.join('.') === 'server.address' ? address : undefined),
  );
  return [
    `# yaml-language-server: $schema=./${SCHEMA_FILE}`,
    '## Only server.address is needed. ${NAME} in a value is taken from the environment.',
    ...lines,
    '',
  ].join('\n');
}

function linesOf({ path, schema }: Setting, given: string | undefined): string[] {
  const indent = '  '.repeat(path.length - 1);
  const key = path.at(-1) ?? '';
  const choices = choicesOf(schema);
  const about = [schema.description, choices && `(${choices.join(', ')})`].filter(Boolean).join(' ');
  const comment = [
    ...(path.length === 1 ? [''] : []),
    ...(about.match(/\S.{0,106}(?= |$)/g) ?? []).map((line) => `${indent}## ${line}`),
  ];
  if (schema.properties) return [...comment, `${indent}${key}:`];
  const value = given ?? schema.default ?? EXAMPLES[path.join('.')] ?? choices?.[0] ?? false;
  return [
    ...comment,
    `${indent}${given ? '' : '# '}${key}: ${stringify(value, { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 }).trim()}`,
  ];
}

/** Gives the paths written, that of the target file first. */
export function writeStarterFiles(dir: string, { address, force }: { address: string; force?: boolean }): string[] {
  if (!parseAddress(address, 5060)) throw new UsageError(`--address: "${address}" is not HOST:PORT`);
  const files = new Map([
    [join(dir, 'target.yaml'), starterTarget(address)],
    [join(dir, 'provision.mjs'), readFileSync(join(PACKAGE_ROOT, 'examples/hook/provision.mjs'), 'utf8')],
    [join(dir, SCHEMA_FILE), `${JSON.stringify(targetJsonSchema(), null, 2)}\n`],
  ]);
  const existing = [...files.keys()].find((file) => existsSync(file));
  if (existing && !force) throw new UsageError(`${existing} exists; --force replaces it`);
  withFiles(`cannot write to ${dir}`, () => mkdirSync(dir, { recursive: true }));
  for (const [file, content] of files) saveAs(file, content);
  return [...files.keys()];
}
