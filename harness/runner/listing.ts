import { parseDuration } from '../../protocol/duration.js';
import type { Topology } from '../results/model.js';
import type { Target } from '../target/schema.js';
import type { Rehearsed } from './rehearsal.js';

export interface Listed {
  id: string;
  clause: string;
  title: string;
  topology: Topology;
  tags: string[];
  location: { file: string; line: number };
  /** Why it would not run. */
  notApplicable?: string;
  /** Milliseconds that it would wait on a conforming target. */
  estimate: number;
}

/** For the round trips of preamble, test and clean-up. */
const ALLOWANCE = 100;

export function listingOf({ job, script, reason }: Rehearsed, { timeouts }: Target): Listed {
  const { id, clause, topology, tags, entry } = job;
  let [estimate, actions, isQuiet] = [ALLOWANCE, 0, false];
  for (const { text, kind, leads } of entry.steps) {
    const written = /(?:^after|^| for) ?(\d[\d.]*m?s|\{\w+\})(?= |$)/.exec(text)?.[1] ?? '';
    const wait = parseDuration(script?.directory.placeholders.get(written.slice(1, -1)) ?? written);
    const needsQuiet =
      / receives no | is not affiliated | changes to:/.test(text) || (kind === 'When' && leads && actions > 0);
    estimate += wait ?? (needsQuiet && !isQuiet ? timeouts.quiet : 0);
    isQuiet = needsQuiet && kind === 'Then';
    if (kind === 'When' || / calls? /.test(text)) actions++;
  }
  const location = { file: entry.file.name, line: entry.line };
  return {
    id,
    clause,
    title: entry.title,
    topology,
    tags,
    location,
    notApplicable: reason,
    estimate: script ? estimate : 0,
  };
}

/** Those that must run alone do not gain from concurrency. */
function totalEstimate(listed: Listed[], concurrency: number): number {
  return listed.reduce(
    (sum, { estimate, tags }) => sum + estimate / (tags.includes('@exclusive') ? 1 : concurrency),
    0,
  );
}

/** A line for each scenario, and the totals. With `concurrency`, also the estimate. */
export function listingText(listed: Listed[], concurrency?: number): string {
  const byId = new Map<string, Listed[]>();
  for (const each of listed) byId.set(each.id, [...(byId.get(each.id) ?? []), each]);
  const lines = [...byId].map(([id, all]) => {
    const running = all.filter(({ notApplicable }) => !notApplicable).map(({ topology }) => topology);
    return `${id}  ${all[0]?.title}  [${running.length > 0 ? running.join(', ') : `not applicable: ${all[0]?.notApplicable}`}]`;
  });
  const count = listed.filter(({ notApplicable }) => !notApplicable).length;
  const totals = `${byId.size} scenario${byId.size === 1 ? '' : 's'}. Counting each topology, ${count} would run and ${listed.length - count} would not.`;
  if (concurrency === undefined) return [...lines, '', totals].join('\n');
  const seconds = Math.ceil(totalEstimate(listed, concurrency) / 1000);
  const time = seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return [
    ...lines,
    '',
    totals,
    `Estimate: about ${time} at concurrency ${concurrency} on a conforming server, plus the time of any hook.`,
  ].join('\n');
}
