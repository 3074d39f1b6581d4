import { join } from 'node:path';
import { withAliases } from '../setup/aliases.js';
import { serviceConfigurationOf } from '../setup/documents.js';
import { serverKeyFiles } from '../protection/kms.js';
import { prepareFolder, recordedIn, replaceFile, withFiles } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import type { Script } from '../setup/script.js';
import type { Target } from '../target/schema.js';
import { signingKeyOf } from '../testbed/tokens.js';
import { plainDocuments } from './plain.js';
import { type Documents, documentsBy } from './provisioner.js';

export interface ExportSize {
  scenarios: number;
  /** The distinct configurations that they share. */
  configurations: number;
  users: number;
  groups: number;
  profiles: number;
  files: number;
  bytes: number;
}

export type ExportedFiles = Omit<ExportSize, 'scenarios' | 'configurations'>;

const INDEX = 'provisioning.json';
const FOLDERS = ['groups', 'profiles'];

export function confirmExportable({ provisioning, tokens, protection }: Target): void {
  if (Object.values(provisioning).includes('static') || tokens.key || protection.kms?.seed) return;
  throw new UsageError(
    'there is nothing to export: the target file has no provisioning set to static, no tokens.key and no protection.kms.seed',
  );
}

/** Writes all that is provisioned statically, for the scripts of a whole run, the IdMS's public key and the server's KMS keys. */
export function exportDocuments(scripts: Script[], target: Target, dir: string, time: number): ExportSize {
  const ways = target.provisioning;
  const hasStaticIdentities = ways.groups === 'static' || ways.profiles === 'static';
  const fixed = scripts.filter(
    ({ directory }) => hasStaticIdentities || (ways.serviceConfiguration === 'static' && directory.aliases.size > 0),
  );
  const distinct = [...new Map(fixed.map(({ directory, documents }) => [directory.unique, documents])).values()];
  return { scenarios: scripts.length, configurations: distinct.length, ...exportAll(distinct, target, dir, time) };
}

/** The same for documents that are no scenario's. */
export function exportAll(distinct: Documents[], target: Target, dir: string, time: number): ExportedFiles {
  const aliases = distinct.flatMap((documents) => documents.aliases);
  const all: Documents = {
    users: distinct.flatMap(({ users }) => users),
    groups: distinct.flatMap(({ groups }) => groups),
    profiles: distinct.flatMap(({ profiles }) => profiles),
    aliases,
    serviceConfiguration: withAliases(serviceConfigurationOf(target), aliases),
    essential: Object.fromEntries(distinct.flatMap(({ essential }) => Object.entries(essential))),
  };
  const plain = plainDocuments(documentsBy('static', all, target));
  const { users, groups, profiles, serviceConfiguration } = plain;
  const fileFor = (folder: string, id: string): string => `${folder}/${id.replace(/[^\w@.+-]/g, '_')}.xml`;
  const files = new Map([
    [
      INDEX,
      `${JSON.stringify({ formatVersion: 1, ...plain }, (key, value: unknown) => (key === 'xml' ? undefined : value), 2)}\n`,
    ],
    ...groups.map(({ id, xml }) => [fileFor('groups', id), xml] as const),
    ...profiles.map(({ id, xml }) => [fileFor('profiles', id), xml] as const),
  ]);
  if (serviceConfiguration) files.set('service-configuration.xml', serviceConfiguration.xml);
  if (target.tokens.key) files.set('jwks.json', `${JSON.stringify({ keys: [signingKeyOf(target).jwk] }, null, 2)}\n`);
  for (const [name, content] of serverKeyFiles(target, time)) files.set(name, content);

  withFiles(`cannot write the export to ${dir}`, () => {
    const ids = recordedIn(join(dir, INDEX), 'id');
    for (const folder of FOLDERS) {
      const earlier = ids.map((id) => fileFor(folder, id));
      prepareFolder(dir, folder, earlier, [...files.keys()]);
    }
    for (const [name, content] of files) replaceFile(join(dir, name), content);
  });
  const bytes = [...files.values()].reduce((sum, content) => sum + Buffer.byteLength(content), 0);
  return {
    users: users.length,
    groups: groups.length,
    profiles: profiles.length,
    files: files.size,
    bytes,
  };
}
