import { expect, it } from 'vitest';
import { formatDuration, parseDuration } from '../../protocol/duration.js';
import { nearest } from '../../protocol/nearest.js';

it('reads durations, and only with a known unit', () => {
  expect(['500ms', '2s', '1.5 min', '1h'].map(parseDuration)).toEqual([500, 2000, 90_000, 3_600_000]);
  expect(['5', '-1s', '2 days', '1constructor'].filter((text) => parseDuration(text) !== undefined)).toEqual([]);
  expect([250, 1500, 32_000].map(formatDuration)).toEqual(['250ms', '1.5s', '32s']);
});

it('suggests the name that was meant, or none', () => {
  const names = ['address', 'transport', 'on-network-disabled'];
  expect(['adress', 'Trasnport', 'disabled', 'colour'].map((name) => nearest(name, names))).toEqual([
    ...names,
    undefined,
  ]);
});
