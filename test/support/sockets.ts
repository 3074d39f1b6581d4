import type { Entry } from '../../harness/runner/catalogue.js';
import { sampleOf } from '../wrappers/wrapped-run.js';

/** Whether a scenario can run beside others, and waits no more than a few seconds. */
export function isBrief({ tags, steps }: Entry): boolean {
  const waitsLong = steps.some(({ text }) => /\b([5-9]|\d\d+)s\b|\{T[12]\}/.test(text));
  return !waitsLong && !tags.includes('@exclusive') && !tags.includes('@slow');
}

/** On real sockets the suite waits in real time, so a test takes a sample of it, or with MCPTT_WHOLE_SUITE=1 all. */
export function onSockets(name: string, size: number): string[] {
  if (process.env.MCPTT_WHOLE_SUITE) return ['--concurrency', '32'];
  return [...sampleOf(name, size, isBrief), '--concurrency', '32'];
}

/** Generous, since other tests share the machine. */
export const TIMEOUTS = { response: '10s', quiet: '1s', tolerance: '1200ms' };
