import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bodyPart, joinBodies, splitBody } from '../../protocol/mime/body.js';
import { Random } from '../../protocol/net/random.js';
import { inflate, mutateBytes, oneOf, SCALE, SEED } from './mutations.js';
import { type Parser, PARSERS } from './parsers.js';

/** Linear work on these inputs takes milliseconds, and quadratic work minutes. */
const INFLATED = 512 * 1024;
const HANG = 30_000;

const [context, call] = [createContext(), new Script('work()')];

/** Unlike a test's time-out, this ends a loop or a regular expression that never yields. */
function withoutHanging<T>(work: () => T): T {
  return call.runInContext(Object.assign(context, { work }), { timeout: HANG });
}

function survives({ read, refusals = [] }: Parser, input: Buffer): void {
  try {
    read(input);
  } catch (error) {
    if (!refusals.some((kind) => error instanceof kind))
      throw new Error(`${error} on ${JSON.stringify(input.toString('latin1', 0, 3000))}`, { cause: error });
  }
}

const named = (name: string) => PARSERS.find((parser) => parser.name === name)!;

describe.for(PARSERS)('$name', (parser) => {
  const random = new Random(`${SEED} ${parser.name}`);
  const samples = parser.samples.map((sample) => Buffer.from(sample));
  const times = (count: number) => Math.ceil(count * SCALE * (parser.share ?? 1));

  it('reads its samples, and reads or refuses each mutation of them', () => {
    for (const sample of samples) parser.read(sample);
    withoutHanging(() => {
      for (let left = times(300); left > 0; left--) survives(parser, mutateBytes(random, oneOf(random, samples)));
    });
  });

  it('reads or refuses any bytes', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 64 }), (input) => survives(parser, Buffer.from(input)));
    withoutHanging(() => fc.assert(property, { seed: random.uint32(), numRuns: times(40) }));
  });

  it('does not hang on a piece that is repeated', () => {
    for (let left = times(3); left > 0; left--)
      withoutHanging(() => survives(parser, inflate(random, oneOf(random, samples), INFLATED)));
  });
});

it.for([
  ['SIP addresses', 'a', ' ', 'b'],
  ['SIP addresses', '', ' ', 'b'],
  ['SIP addresses', '<x:a', ';method=', '@b>'],
  ['SIP under load', 'SIP/2.0 200 OK\r\nCSeq: 1 BYE\r\nTo: a\r\n b', ' ', 'c\r\n\r\n'],
] as const)('%s: does not backtrack on %j and many of %j', ([name, start, piece, end]) => {
  const input = Buffer.concat([Buffer.from(start), Buffer.alloc(2 * INFLATED, piece), Buffer.from(end)]);
  expect(withoutHanging(() => named(name).read(input))).toBeDefined();
});

it('finds a boundary for a body that holds all the obvious ones', () => {
  const taken = Array.from({ length: 200_000 }, (_, n) => `--${n}-boundary`).join('\n');
  const parts = [bodyPart('text/plain', `--boundary\n${taken}`), bodyPart('text/plain', 'b')];
  const sizes = splitBody(withoutHanging(() => joinBodies(parts)!)).map(({ content }) => content.length);
  expect(sizes).toEqual(parts.map(({ content }) => content.length));
});
