import { Chalk, type ChalkInstance } from 'chalk';
import type { Check, ScenarioResult, TraceEntry } from '../harness/results/model.js';
import { excerptOf, type Line } from './excerpt.js';
import { citation, failedChecks } from './findings.js';
import { type LadderOptions, textLadder } from './ladder.js';
import { locateField } from './locate.js';
import { plural, printable, shorten } from './text.js';

const MAX_CHECKS = 8;
const MAX_VALUE = 400;
const MESSAGE_LINES = 24;
export const LADDER_ROWS = 24;

export const PLAIN = new Chalk({ level: 0 });

/** The clause, expected and actual of each broken check. */
export function findingLines(result: ScenarioResult, paint: ChalkInstance): string[] {
  const checks = failedChecks(result);
  if (checks.length === 0) return [shorten(printable(result.reason ?? ''), MAX_VALUE)];
  const lines = checks
    .slice(0, MAX_CHECKS)
    .flatMap((check) => [
      `${paint.dim('Clause  ')}  ${paint.bold(printable(citation(check)))}${check.subject ? paint.dim(`  ${printable(check.subject)}`) : ''}`,
      `${paint.dim('Expected')}  ${paint.green(shorten(printable(check.expected), MAX_VALUE))}`,
      `${paint.dim('Actual  ')}  ${paint.red(shorten(printable(check.actual), MAX_VALUE))}`,
    ]);
  if (checks.length > MAX_CHECKS) lines.push(`… and ${plural(checks.length - MAX_CHECKS, 'more failed check')}`);
  return lines;
}

/** The first offending message, with what every failed check of it names marked. */
export function messageLines(result: ScenarioResult, trace: readonly TraceEntry[], paint: ChalkInstance): string[] {
  const checks: Check[] = failedChecks(result);
  const index = checks.find(({ message }) => message !== undefined)?.message;
  const entry = index === undefined ? undefined : trace[index];
  if (!entry) return [];
  const marks = checks.flatMap(({ message, field }) => (message === index ? locateField(entry, field) : []));
  return [
    paint.dim(printable(`Message   ${entry.from} → ${entry.to}, over ${entry.transport.toUpperCase()}`)),
    ...excerptOf(entry, marks, MESSAGE_LINES).map((line) => mark({ ...line, text: `│ ${line.text}`.trimEnd() }, paint)),
  ];
}

export function ladderLines(
  result: ScenarioResult,
  trace: readonly TraceEntry[],
  paint: ChalkInstance,
  options: LadderOptions,
): string[] {
  return textLadder(result, trace, options).map((line) => mark(line, paint));
}

function mark({ text, isMarked }: Line, paint: ChalkInstance): string {
  return isMarked ? paint.red.bold(`✗ ${text}`) : `  ${text}`;
}

/** Joins the blocks that have lines, with an empty line between them. */
export function paragraphs(...blocks: string[][]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ['', ...block] : block));
}
