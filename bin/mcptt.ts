#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { TOOL } from '../harness/package-info.js';
import { UsageError } from '../harness/results/usage-error.js';
import { BindError } from '../protocol/net/network.js';
import { registerCoverage } from './coverage.js';
import { registerCheck } from './check.js';
import { registerCr, registerDiff } from './cr.js';
import { registerDoctor } from './doctor.js';
import { registerInit } from './init.js';
import { registerList } from './list.js';
import { registerLoad } from './load.js';
import { registerMerge } from './merge.js';
import { registerProvision } from './provision.js';
import { registerReport } from './report.js';
import { registerRun } from './run.js';
import { registerServe } from './serve.js';
import { registerSteps } from './steps.js';
import { registerVerify } from './verify.js';

const program = new Command('mcptt')
  .description('Conformance harness for MCPTT servers (3GPP TS 24.379)')
  .version(TOOL.version)
  .exitOverride()
  .configureOutput({
    outputError: (text, write) =>
      write(
        `mcptt: ${text
          .replace(/^error: /, '')
          .trim()
          .replace(/\s*\n/g, ' ')}\n`,
      ),
  });

const commands = [
  registerRun,
  registerServe,
  registerList,
  registerSteps,
  registerCoverage,
  registerInit,
  registerDoctor,
  registerProvision,
  registerCheck,
  registerLoad,
  registerMerge,
  registerDiff,
  registerCr,
  registerReport,
  registerVerify,
];
for (const register of commands) register(program);

/** A fault of ours says nothing of the target, so it must not look like a failure. */
function crash(error: unknown): never {
  console.error(error);
  process.exit(3);
}
process.on('uncaughtException', crash);
// `mcptt list | head` closes the pipe; a run still has its reports to write.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? undefined : crash(error)));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof UsageError || error instanceof BindError) {
    console.error(`mcptt: ${error.message}`);
    process.exitCode = 2;
  } else crash(error);
}
// A user's step or hook may have left a timer running.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
