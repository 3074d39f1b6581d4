import { expect } from 'vitest';
import { run } from '../../index.js';
import { shortfallsOf, workspace } from '../support/cli.js';
import { feature } from '../support/features.js';

export const INTEGRITY = '403 with warning "139 integrity protection check failed"';
export const DECRYPTION = '403 with warning "140 unable to decrypt XML content"';

export function selectorsFor(scenarios: Record<string, string>) {
  return [workspace({ 'test.feature': feature(scenarios) }).path('test.feature')];
}

export async function expectPasses(scenarios: Record<string, string>, options = { protected: true }) {
  const { results } = await run({ selectors: selectorsFor(scenarios), ...options });
  expect(shortfallsOf(results)).toEqual([]);
  expect(new Set(results.scenarios.filter(({ verdict }) => verdict === 'pass').map(({ id }) => id)).size).toBe(
    Object.keys(scenarios).length,
  );
}

export const byNumber = (texts: string[]) => Object.fromEntries(texts.map((text, index) => [`case-${index}`, text]));
