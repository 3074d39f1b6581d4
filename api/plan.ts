import { confirmExportable, exportDocuments, type ExportSize } from '../harness/provisioning/export.js';
import { type JobOptions, jobsOf } from '../harness/runner/jobs.js';
import { type Listed, listingOf } from '../harness/runner/listing.js';
import { rehearse, type Rehearsed } from '../harness/runner/rehearsal.js';
import { select, type SelectionOptions } from '../harness/runner/selection.js';
import { stepLibrary } from '../harness/runner/step-library.js';
import { parseTarget } from '../harness/target/load.js';
import type { Target } from '../harness/target/schema.js';
import '../steps/index.js';
import { builtInTarget } from './built-in.js';
import { type ChangeOptions, loadChanges } from './cr/load.js';
import { targetOf, type TargetOptions } from './target.js';

export type PlanOptions = SelectionOptions &
  ChangeOptions &
  Pick<TargetOptions, 'target'> &
  Pick<JobOptions, 'topologies' | 'shard'>;

async function plan(options: PlanOptions): Promise<{ target: Target; rehearsed: Rehearsed[] }> {
  const target = targetOf(options) ?? parseTarget(builtInTarget());
  const { entries, stepFiles } = select(options, (await loadChanges(options)).amendments);
  return { target, rehearsed: await rehearse(jobsOf(entries, target, options), target, await stepLibrary(stepFiles)) };
}

/** What would run on a target, as `mcptt list` shows it. Nothing is sent. */
export async function list(options: PlanOptions = {}): Promise<Listed[]> {
  const { target, rehearsed } = await plan(options);
  return rehearsed.map((each) => listingOf(each, target));
}

/** Exports what a target is given statically, as `mcptt provision` does. */
export async function provision(options: PlanOptions & { out: string }): Promise<ExportSize> {
  confirmExportable(targetOf(options) ?? parseTarget({ ...builtInTarget(), protection: undefined }));
  const { target, rehearsed } = await plan(options);
  return exportDocuments(
    rehearsed.flatMap(({ script }) => script ?? []),
    target,
    options.out,
    Date.now(),
  );
}
