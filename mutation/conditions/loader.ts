// Module hooks that give Node the instrumented server in place of the built one.
import type { InitializeHook, LoadHook } from 'node:module';

let modules: Record<string, string> = {};

export const initialize: InitializeHook<typeof modules> = (given) => {
  modules = given;
};

export const load: LoadHook = (url, context, next) => {
  const source = modules[url.split('/dist/reference-server/')[1] ?? ''];
  return source === undefined ? next(url, context) : { format: 'module', source, shortCircuit: true };
};
