import { Chalk, type ChalkInstance } from 'chalk';
import type { Verdict } from '../harness/results/model.js';

/** The part of `process.stdout` that reports use. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export function isTerminal(out: Output): boolean {
  return out.isTTY === true && process.env.TERM !== 'dumb';
}

/** Colour on a terminal. NO_COLOR turns it off, and otherwise FORCE_COLOR decides. */
export function paintFor(out: Output): ChalkInstance {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const wanted = FORCE_COLOR === undefined ? isTerminal(out) : !['0', 'false'].includes(FORCE_COLOR);
  return new Chalk({ level: wanted && !NO_COLOR ? 1 : 0 });
}

export const VERDICT_COLOURS = {
  pass: 'green',
  fail: 'red',
  inconclusive: 'yellow',
  'not-applicable': 'dim',
  error: 'magenta',
} as const satisfies Record<Verdict, keyof ChalkInstance>;

export const VERDICT_SIGNS: Record<Verdict, string> = {
  pass: '✓',
  fail: '✗',
  inconclusive: '?',
  'not-applicable': '-',
  error: '!',
};

export function indent(lines: string[], width = 2): string[] {
  return lines.map((line) => (line === '' ? line : ' '.repeat(width) + line));
}
