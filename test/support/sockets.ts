import { sampleOf } from '../wrappers/wrapped-run.js';

/** On real sockets the suite waits in real time, so a test takes a sample of it, or with MCPTT_WHOLE_SUITE=1 all. */
export function onSockets(name: string, size: number): string[] {
  if (process.env.MCPTT_WHOLE_SUITE) return ['--concurrency', '32'];
  return [...sampleOf(name, size), '--tags', 'not @exclusive and not @slow', '--concurrency', '32'];
}

/** Generous, since other tests share the machine. */
export const TIMEOUTS = { response: '10s', quiet: '1s', tolerance: '1200ms' };
