import { run, type RunOptions } from '../../index.js';
import { workspace } from './cli.js';

export const FIRE = 'Given a prearranged group "fire" with affiliated members alice and bob';

/** A feature of clause 0.1, with a scenario for each id. A scenario's text may start with tags. */
export function feature(scenarios: Record<string, string>) {
  const bodies = Object.entries(scenarios).map(([id, text]) => {
    const [, tags, steps] = /^\s*((?:@\S+\s+)*)(.*)$/s.exec(text)!;
    return `@id:${id} ${tags}\nScenario: ${id}\n${steps}\n`;
  });
  return `@clause:0.1\nFeature: A test\n${bodies.join('\n')}`;
}

/** The result of one scenario on the built-in server. */
export async function judge(steps: string, options: RunOptions = {}) {
  const { path } = workspace({ 'test.feature': feature({ test: steps }) });
  return (await run({ selectors: [path('test.feature')], ...options })).results.scenarios[0]!;
}
