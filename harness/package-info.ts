import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const manifest = require.resolve('mcptt-conformance/package.json');

export const PACKAGE_ROOT = dirname(manifest);

const { name, version } = require(manifest) as { name: string; version: string };
export const TOOL = { name, version };

export const BUILT_IN_CHANGE_REQUESTS = join(PACKAGE_ROOT, 'change-requests');
export const EDITIONS_FOLDER = join(BUILT_IN_CHANGE_REQUESTS, 'editions');

/** The edition of TS 24.379 that the features are written from, and those that a change request makes of it. */
export const EDITIONS: readonly [string, ...string[]] = [
  'rel-18',
  ...(existsSync(EDITIONS_FOLDER) ? readdirSync(EDITIONS_FOLDER) : []).filter((name) =>
    existsSync(join(EDITIONS_FOLDER, name, 'cr.yaml')),
  ),
];
