import { randomBytes } from 'node:crypto';
import { diagnose } from '../harness/doctor/doctor.js';
import { externalStage } from '../harness/testbed/stage.js';
import { withoutSecrets } from '../harness/target/load.js';
import type { Target } from '../harness/target/schema.js';
import { shellWord } from '../reports/findings.js';
import { type Output, paintFor } from '../reports/terminal.js';
import { printable } from '../reports/text.js';
import { targetOf, type TargetOptions } from './target.js';

/** `mcptt doctor`. Gives the exit status: 0 if the target is ready as its file stands, 1 if not, 3 if interrupted. */
export async function doctorCommand(
  options: TargetOptions & { target: string },
  out: Output,
  signal: AbortSignal,
): Promise<number> {
  const paint = paintFor(out);
  const signs = { works: paint.green('✓'), mended: paint.yellow('!'), fails: paint.red('✗') };
  const openStage = (target: Target) =>
    externalStage(target, { seed: 'doctor', nonce: randomBytes(6).toString('hex') });
  const outcomes = new Set<string>();
  const target = targetOf(options) as Target;
  for await (const { checkup, outcome, cause, advice } of diagnose(target, { openStage, signal })) {
    outcomes.add(outcome);
    out.write(`${signs[outcome]} ${checkup}${cause ? `: ${printable(withoutSecrets(cause, target.secrets))}` : ''}\n`);
    for (const line of advice) out.write(`    ${line}${outcome === 'mended' ? ' (Tried: it helps.)' : ''}\n`);
  }
  if (signal.aborted) return 3;
  if (outcomes.has('fails')) out.write('\nThe target is not ready.\n');
  else if (outcomes.has('mended')) out.write(`\nThe target is ready once ${options.target} has those changes.\n`);
  else out.write(`\nThe target is ready: mcptt run --target ${shellWord(options.target)}\n`);
  return outcomes.has('fails') || outcomes.has('mended') ? 1 : 0;
}
