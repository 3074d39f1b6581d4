import type { ServerContext } from './context.js';

/** A procedure's first parameter: the function that it runs in, or a call or other part of one. */
export interface Scope {
  readonly server: ServerContext;
}

/** Takes the place of a procedure, and may call the original. */
export type ProcedureChange = (original: (...parameters: never[]) => unknown, ...parameters: never[]) => unknown;

/** Every procedure, by its clause. A clause with several has a name after each: "10.1.1.4.2 join". */
export const PROCEDURES = new Map<string, unknown>();

/** Enters a procedure in the table. Each call looks whether its server has a change for that clause. */
export function procedure<S extends Scope, P extends unknown[], R>(
  clause: string,
  body: (scope: S, ...parameters: P) => R,
): (scope: S, ...parameters: P) => R {
  if (PROCEDURES.has(clause)) throw new Error(`two procedures are entered as ${clause}`);
  PROCEDURES.set(clause, body);
  return (scope, ...parameters) => {
    const { changes, makers } = scope.server;
    changes.onReach?.(`procedure ${clause}`);
    const change = changes.procedures?.get(clause);
    if (!change && !makers) return body(scope, ...parameters);
    const run = (): R =>
      change ? (Reflect.apply(change, undefined, [body, scope, ...parameters]) as R) : body(scope, ...parameters);
    return makers ? makers.run(clause, run) : run();
  };
}
