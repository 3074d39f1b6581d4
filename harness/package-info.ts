import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
const manifest = require.resolve('mcptt-conformance/package.json');

export const PACKAGE_ROOT = dirname(manifest);

const { name, version } = require(manifest) as { name: string; version: string };
export const TOOL = { name, version };

/** The edition of TS 24.379 that the features are written from. */
export const EDITIONS = ['rel-18'] as const;
