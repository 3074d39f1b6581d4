import type { Results } from '../harness/results/model.js';
import { formatDuration } from '../protocol/duration.js';
import { elapsed } from './findings.js';

export type Fact = [name: string, value: string];

export function targetFacts({ run: { target } }: Results): Fact[] {
  const provisioning = Object.entries(target.provisioning).map(([kind, way]) => `${kind}: ${way}`);
  return present([
    ['Name', target.name],
    ['Address', target.address],
    ['Transport', target.transport],
    ['Attachment', target.attachment],
    ['Topologies', target.topologies.join(', ')],
    ['Provisioning', provisioning.join(', ')],
  ]);
}

export function runFacts({ run, baseline }: Results): Fact[] {
  return present([
    ['Specification', `3GPP TS 24.379 ${run.edition}`],
    ['Tool', `${run.tool.name} ${run.tool.version}`],
    ['Started', formatDate(run.started)],
    ['Finished', `${formatDate(run.finished)} (${formatDuration(elapsed(run))})`],
    ['Seed', run.seed],
    ['Nonce', run.nonce ?? ''],
    ['Shard', run.shard ? `${run.shard.index} of ${run.shard.count}` : ''],
    ['Baseline', baseline?.file ?? ''],
    ['Feature files', String(run.features.length)],
  ]);
}

export function capabilityFacts({ run }: Results): Fact[] {
  return Object.entries(run.target.capabilities).map(([name, value]) => [name, describeValue(value)]);
}

function describeValue(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(describeValue).join(', ') || 'none';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function present(facts: Fact[]): Fact[] {
  return facts.filter(([, value]) => value !== '');
}

function formatDate(iso: string): string {
  return iso.replace(/T(\d\d:\d\d:\d\d)(\.\d+)?Z$/, ' $1 UTC');
}
