import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The page's files are not compiled, so they are found from the package's root. HTML reads CRLF as LF before hashing. */
export function readAsset(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve('mcptt-conformance/package.json'));
  return readFileSync(join(root, 'reports/html/page', name), 'utf8').replaceAll('\r\n', '\n');
}
