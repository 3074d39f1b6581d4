import type { ProcedureChange } from '../procedure.js';
import { type Refusal, REFUSALS, type Rejection, rejectionKey } from '../rejection.js';
import { type Changes, clauseOf, type Point } from './changes.js';
import type { Condition } from './conditions.js';
import { applyEdit, isDue, isOfKind, type MessageEdit } from './edits.js';
import { kindOf } from './makers.js';
import type { Role } from './receivers.js';
import { refusing, waiving } from './refusals.js';

/** One departure from the text. `id` says in words what it is about, and two that have the same are in conflict. */
export type Departure = { id: string } & (
  | { kind: 'step'; step: Rejection; refusal: Partial<Refusal> }
  | { kind: 'waiver'; step: Rejection; procedure: string; when: Condition }
  | {
      kind: 'refusal';
      step: Rejection;
      refusal: Refusal;
      at?: { procedure: string; role: Role; when: Condition };
    }
  | { kind: 'warning'; code: string; text: string }
  | { kind: 'timer'; name: string; atLeast: number; atMost: number }
  | { kind: 'message'; edit: MessageEdit }
  | { kind: 'procedure'; procedure: string; change: ProcedureChange }
);

/** Whether it can act at a point. A run that comes to no such point is the same with and without it. */
export function actsAt(departure: Departure, point: string): boolean {
  switch (departure.kind) {
    case 'waiver':
      return point === `refusal ${rejectionKey(departure.step)}`;
    case 'refusal':
      return point === `procedure ${departure.at?.procedure}`;
    case 'message': {
      const start = `message ${departure.edit.clause} `;
      return point.startsWith(start) && isOfKind(point.slice(start.length), departure.edit.message);
    }
    default:
      return point === effectOf(departure);
  }
}

/** The point that shows that it has acted. */
export function effectOf(departure: Departure): Point {
  switch (departure.kind) {
    case 'step':
    case 'refusal':
      return `refusal ${rejectionKey(departure.step)}`;
    case 'warning':
      return `warning ${departure.code}`;
    case 'timer':
      return `timer ${departure.name}`;
    case 'procedure':
      return `procedure ${departure.procedure}`;
    default:
      return `change ${departure.id}`;
  }
}

/** What one server is started with. A later departure overrides or wraps an earlier one. */
export function changesOf(
  departures: readonly Departure[],
  watchers: Pick<Changes, 'onReach' | 'onMessage'> = {},
): Changes {
  if (departures.length === 0) return watchers;
  const procedures = new Map<string, ProcedureChange>();
  const refusals = new Map<string, Refusal>();
  const warnings = new Map<string, string>();
  const timers = new Map<string, (configured: number) => number>();
  const edits: { edit: MessageEdit; onEffect(): void }[] = [];
  const wrap = (procedure: string, outer: ProcedureChange): void => {
    const inner = procedures.get(procedure);
    const both: ProcedureChange = (original, ...parameters) =>
      outer(inner ? (...passed) => inner(original, ...passed) : original, ...parameters);
    procedures.set(procedure, both);
  };

  for (const departure of departures) {
    const onEffect = (): void => watchers.onReach?.(effectOf(departure));
    if (departure.kind === 'step' || departure.kind === 'refusal') {
      const key = rejectionKey(departure.step);
      refusals.set(key, { ...(refusals.get(key) ?? REFUSALS.get(key)), ...departure.refusal } as Refusal);
    }
    if (departure.kind === 'refusal' && departure.at) {
      const { procedure, when, role } = departure.at;
      wrap(procedure, refusing(departure.step, when, role, onEffect));
    } else if (departure.kind === 'waiver')
      wrap(departure.procedure, waiving(departure.step, departure.when, onEffect));
    else if (departure.kind === 'procedure') wrap(departure.procedure, departure.change);
    else if (departure.kind === 'warning') warnings.set(departure.code, departure.text);
    else if (departure.kind === 'message') edits.push({ edit: departure.edit, onEffect });
    else if (departure.kind === 'timer')
      timers.set(departure.name, (configured) => Math.min(Math.max(configured, departure.atLeast), departure.atMost));
  }

  const editMessage: Changes['onMessage'] = (message, clauses) => {
    const kind = kindOf(message);
    // Conditions speak of the message as it was made.
    for (const { edit, onEffect } of edits.filter((each) => isDue(each.edit, message, kind, clauses)))
      if (applyEdit(edit, message)) onEffect();
    watchers.onMessage?.(message, clauses);
  };
  return {
    procedures,
    refusals,
    warnings,
    timers: timers.size > 0 ? timers : undefined,
    onReach: watchers.onReach,
    onMessage: edits.length > 0 ? editMessage : watchers.onMessage,
  };
}

/** Watchers that note each point. That of messages slows the server. */
export function recording(points: Set<string>, withMessages: boolean): Pick<Changes, 'onReach' | 'onMessage'> {
  const onMessage: Changes['onMessage'] = (message, clauses) => {
    for (const clause of clauses) points.add(`message ${clause} ${kindOf(message)}`);
  };
  return { onReach: (point) => points.add(point), onMessage: withMessages ? onMessage : undefined };
}

/** By clause, the kinds of message that these points show it to make. */
export function messagesIn(points: Iterable<string>): Map<string, string[]> {
  const made = new Map<string, string[]>();
  for (const point of [...new Set(points)].filter((each) => each.startsWith('message ')).sort()) {
    const rest = point.slice('message '.length);
    const clause = clauseOf(rest);
    made.set(clause, [...(made.get(clause) ?? []), rest.slice(clause.length + 1)]);
  }
  return made;
}
