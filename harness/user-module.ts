import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readText, withFiles } from './results/files.js';
import { UsageError } from './results/usage-error.js';
import { messageOf } from './verdict.js';

/** Imports a user's JavaScript. `what` starts the message of the UsageError, which has the cause and the line. */
export async function importUserModule(file: string, what: string): Promise<unknown> {
  const bytes = withFiles(what, () => readFileSync(file));
  if (!isUtf8(bytes)) {
    // Node would load it, with other characters in its strings. This names the line, unless it is UTF-16.
    readText(file, bytes);
    throw new UsageError(`${what}: it is in UTF-16; save the file as UTF-8`);
  }
  const url = pathToFileURL(file).href;
  try {
    return await import(url);
  } catch (error) {
    const line = lineIn((error as Error | undefined)?.stack ?? '', url) ?? lineOfSyntaxError(error, file);
    const cause = messageOf(error)
      .split('\n')[0]
      ?.replace(/ imported from .*/, '');
    throw new UsageError(`${what}: ${cause}${line ? ` (line ${line})` : ''}`);
  }
}

function lineIn(text: string, place: string): string | undefined {
  return /^\d+/.exec(text.split(`${place}:`)[1] ?? '')?.[0];
}

/** Node prints where a module's syntax is wrong, and does not put that in the error. */
function lineOfSyntaxError(error: unknown, file: string): string | undefined {
  if (!(error instanceof SyntaxError)) return undefined;
  const { stderr } = spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' });
  return /^.+:(\d+)\r?$/m.exec(stderr ?? '')?.[1];
}
