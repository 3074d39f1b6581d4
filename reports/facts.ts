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
    ['Change requests', run.changeRequests?.map(({ name, title }) => `${name} (${title})`).join(', ') ?? ''],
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

/** A capability that is a list or a table gives an item for each entry. One that is switched off is `isOff`. */
export function capabilitiesOf({ run }: Results): [name: string, items: { text: string; isOff: boolean }[]][] {
  return Object.entries(run.target.capabilities).map(([name, value]) => {
    const describe = (item: unknown): string =>
      name === 'timers' && typeof item === 'number' ? formatDuration(item) : describeValue(item);
    if (Array.isArray(value) || typeof value !== 'object' || value === null) {
      return [name, [value].flat().map((item) => ({ text: describe(item), isOff: item === false }))];
    }
    return [
      name,
      Object.entries(value).map(([key, item]) => ({
        text: item === true ? key : `${key}: ${describe(item)}`,
        isOff: item === false,
      })),
    ];
  });
}

function describeValue(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function present(facts: Fact[]): Fact[] {
  return facts.filter(([, value]) => value !== '');
}

function formatDate(iso: string): string {
  return iso.replace(/T(\d\d:\d\d:\d\d)(\.\d+)?Z$/, ' $1 UTC');
}
