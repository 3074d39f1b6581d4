import { defaultProfile } from '../../harness/load/default-profile.js';
import { documentsFor } from '../../harness/load/documents.js';
import { identityKeyOf, LoadIdentities, unitsOf } from '../../harness/load/population.js';
import { activitiesIn, profileOf } from '../../harness/load/profile.js';
import { confirmExportable, exportAll, type ExportedFiles } from '../../harness/provisioning/export.js';
import { UsageError } from '../../harness/results/usage-error.js';
import type { LoadOptions } from './load.js';
import { targetOf } from '../target.js';

/** `mcptt load --export`: writes what a target that is provisioned statically must be given for a profile. */
export function exportPopulation(
  dir: string,
  options: Pick<LoadOptions, 'profile' | 'target' | 'rate'>,
): ExportedFiles {
  const target = targetOf(options);
  if (!target) throw new UsageError('--export needs --target');
  confirmExportable(target);
  const profile = profileOf(options.profile ?? defaultProfile(target, options.rate));
  const key = identityKeyOf(target, activitiesIn(profile).includes('alias-change'), '');
  const isStatic = key === identityKeyOf(target, activitiesIn(profile).includes('alias-change'), 'another run');
  const batches = documentsFor(profile, unitsOf(profile), target, new LoadIdentities(target.identities, key));
  return exportAll(isStatic ? [...batches] : [], target, dir, Date.now());
}
