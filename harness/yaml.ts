import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';

const require = createRequire(import.meta.url);

/** Loaded at first use: it has some seventy modules, and a run on the built-in server reads no YAML. */
export function yaml(): typeof Yaml {
  return require('yaml') as typeof Yaml;
}
