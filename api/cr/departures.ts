import { type ChangeRequest, didYouMean } from '../../harness/change-requests/folder.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { headerKey } from '../../protocol/sip/headers.js';
import { GROUP_SETTINGS } from '../../protocol/xml/group-document.js';
import { MCPTT_INFO_ELEMENTS } from '../../protocol/xml/mcptt-info.js';
import { PROFILE_SETTINGS } from '../../protocol/xml/user-profile.js';
import { clauseOf } from '../../reference-server/changes/changes.js';
import type { Condition } from '../../reference-server/changes/conditions.js';
import type { Departure } from '../../reference-server/changes/departures.js';
import type { MessageEdit } from '../../reference-server/changes/edits.js';
import { RECEIVERS } from '../../reference-server/changes/receivers.js';
import { WAIVABLE } from '../../reference-server/changes/refusals.js';
import { TIMERS } from '../../reference-server/changes/timers.js';
import { PROCEDURES } from '../../reference-server/procedure.js';
import { type Refusal, REFUSALS, rejectionKey } from '../../reference-server/rejection.js';
import '../../reference-server/server.js';
import { WARNING_TEXTS } from '../../reference-server/warnings.js';
import { nearestClause } from './clauses.js';

/** A departure, with the clause that it changes and the file and line that ask for it. */
export type Placed = Departure & { place: string; clause?: string };

type Path = PropertyKey[];

/** The stack writes these after the last edit. */
const STACKS_OWN = ['via', 'content-length'];

const METHODS = 'INVITE ACK BYE CANCEL INFO MESSAGE NOTIFY OPTIONS PRACK PUBLISH REFER REGISTER SUBSCRIBE UPDATE'.split(
  ' ',
);

/** Turns cr.yaml into departures, and refuses whatever names nothing in the server. */
export class Reading {
  /** `earlier` are those of the edition that it builds on. */
  constructor(
    private readonly request: ChangeRequest,
    private readonly earlier: readonly Placed[],
  ) {}

  departures(): Placed[] {
    return [...this.warnings(), ...this.steps(), ...this.refusals(), ...this.messages(), ...this.timers()];
  }

  private warnings(): Placed[] {
    return Object.entries(this.request.warnings).map(([code, text]) => {
      const path = ['warnings', code];
      const variants = Object.keys(WARNING_TEXTS).filter((key) => key.startsWith(`${code} `));
      if (variants.length > 0)
        throw this.fault(path, `the warning ${code} has several texts; name ${variants.join(' or ')}`);
      if (!/^\d{3}$/.test(code) && !Object.hasOwn(WARNING_TEXTS, code))
        throw this.fault(path, `${code} is not a code of three digits${didYouMean(code, Object.keys(WARNING_TEXTS))}`);
      if (text.startsWith(`${code.slice(0, 3)} `)) throw this.fault(path, 'write the text without its code');
      return { ...this.at(path, '4.4.2'), id: `warning ${code}`, kind: 'warning', code, text };
    });
  }

  private steps(): Placed[] {
    return this.request.steps.flatMap(({ clause, step: written, status, warning, unless }, index) => {
      const path = ['steps', index];
      const known = this.stepsOf(clause);
      if (known.length === 0) {
        const clauses = [...REFUSALS.keys()].map((key) => key.split(' step ')[0] ?? '');
        throw this.fault(
          [...path, 'clause'],
          `the server has no refusal in ${clause}${nearestClause(clause, clauses)}`,
        );
      }
      const name = known.find((each) => plainStep(each) === plainStep(written));
      if (name === undefined) {
        const hint = didYouMean(written, known) || '.';
        throw this.fault(
          [...path, 'step'],
          `${clause} has no step ${written} that refuses${hint} Those that do: ${known.join(', ')}`,
        );
      }
      if (status === undefined && warning === undefined && !unless)
        throw this.fault(path, 'give status, warning or unless');
      const step = { clause, step: name };
      const common = { ...this.at(path, clause), id: rejectionKey(step), step };
      const refusal = { ...(status && { status }), ...(warning && { warning: this.warningAt(path, warning) }) };
      const found: Placed[] = Object.keys(refusal).length > 0 ? [{ ...common, kind: 'step', refusal }] : [];
      if (!unless) return found;
      if (!WAIVABLE.includes(common.id))
        throw this.fault(
          [...path, 'unless'],
          `only a module can waive ${common.id}; unless is for ${WAIVABLE.join(', ')}`,
        );
      if (unless.profile || (unless.group && clause !== '6.3.5.2'))
        throw this.fault([...path, 'unless'], `${clause} does not have that document at hand`);
      const when = this.condition([...path, 'unless'], unless);
      return [...found, { ...common, id: `${common.id}, waived`, kind: 'waiver', procedure: clause, when }];
    });
  }

  private refusals(): Placed[] {
    return this.request.refusals.map(({ clause, step: name, when, status, warning }, index) => {
      const path = ['refusals', index];
      const step = { clause, step: name };
      if (this.stepsOf(clause).some((each) => plainStep(each) === plainStep(name)))
        throw this.fault([...path, 'step'], `${clause} has a step ${name} already; change it under steps`);
      const refusal = { status, warning: this.warningAt(path, warning ?? 'none') };
      const common = { ...this.at(path, clause), id: rejectionKey(step), kind: 'refusal', step, refusal } as const;
      if (!when && this.request.modules.length > 0) return common;
      if (!when) throw this.fault(path, 'a new refusal needs when, or a module that refuses with it');
      const role = RECEIVERS.get(clause);
      if (!role)
        throw this.fault(
          [...path, 'clause'],
          `only a module can refuse in ${clause}, and not a condition${nearestClause(clause, [...RECEIVERS.keys()])}`,
        );
      if (role === 'check' && (when.profile || (when.group && clause !== '6.3.5.2')))
        throw this.fault(
          [...path, 'when'],
          `${clause} does not have that document at hand; refuse in the clause that receives the request`,
        );
      return { ...common, at: { procedure: clause, role, when: this.condition([...path, 'when'], when) } };
    });
  }

  private messages(): Placed[] {
    return this.request.messages.flatMap(({ clause, message, when, headers, addHeaders, elements }, index) => {
      const path = ['messages', index];
      this.confirmMade(path, clause, message);
      const condition = when && this.condition([...path, 'when'], when);
      const { headers: set, elements: named } = this.condition(path, { headers, elements }, true);
      const added = this.condition(path, { headers: addHeaders }, true).headers;
      const parts = [
        ['header', 'headers', set],
        ['added header', 'addHeaders', added],
        ['element', 'elements', named],
      ] as const;
      const found = parts.flatMap(([part, key, given = {}]) =>
        Object.entries(given).map(([name, written]): Placed => {
          const values = written.join() === 'absent' ? undefined : written;
          if (part !== 'element' && STACKS_OWN.includes(headerKey(name)))
            throw this.fault([...path, key, name], `${name} belongs to the transport, and cannot be changed`);
          if (!values && part === 'added header')
            throw this.fault([...path, key, name], 'drop a header field under headers');
          const edit: MessageEdit = { clause, message, when: condition, part, name, values };
          const what = part === 'element' ? `<${name}>` : name;
          const only = condition ? ` where ${describe(condition)}` : '';
          return {
            ...this.at([...path, key, name], clause),
            id: `${what} in the ${message} of ${clause}${only}`,
            kind: 'message',
            edit,
          };
        }),
      );
      if (found.length === 0) throw this.fault(path, 'give headers, addHeaders or elements');
      return found;
    });
  }

  /** Whether the clause ever makes that message shows only in a run, and `mcptt cr` tells. */
  private confirmMade(path: Path, clause: string, message: string): void {
    const own = this.request.refusals.map((each) => each.clause);
    const clauses = [...[...PROCEDURES.keys(), ...REFUSALS.keys()].map(clauseOf), ...own];
    if (!clauses.includes(clause))
      throw this.fault([...path, 'clause'], `the server has no procedure ${clause}${nearestClause(clause, clauses)}`);
    const method = /^[1-6]\d\d(?: to (.+))?$/.exec(message);
    const [name, known] = method ? [method[1], METHODS] : [message, [...METHODS, 're-INVITE']];
    if (name !== undefined && !known.includes(name))
      throw this.fault(
        [...path, 'message'],
        `${message} is not a method, a status or such as "200 to PUBLISH"${didYouMean(name, known)}`,
      );
  }

  private timers(): Placed[] {
    return this.request.timers.map(
      ({ timer: name, value, atLeast = value ?? 0, atMost = value ?? Infinity }, index) => {
        const path = ['timers', index];
        if (!TIMERS.some((each) => each === name))
          throw this.fault(
            [...path, 'timer'],
            `there is no timer ${name}${didYouMean(name, TIMERS) || '.'} There are: ${TIMERS.join(', ')}`,
          );
        if (value === undefined ? atLeast === 0 && atMost === Infinity : atLeast !== value || atMost !== value)
          throw this.fault(path, 'give either value, or atLeast and atMost or one of them');
        if (atLeast > atMost) throw this.fault(path, 'atLeast is more than atMost');
        return { ...this.at(path), id: `timer ${name}`, kind: 'timer', name, atLeast, atMost };
      },
    );
  }

  private condition(path: Path, condition: Condition, mayBeEmpty = false): Condition {
    if (!mayBeEmpty && Object.values(condition).every((tests) => Object.keys(tests as object).length === 0))
      throw this.fault(path, 'the condition is empty');
    const elements = [...Object.keys(MCPTT_INFO_ELEMENTS), ...this.request.newElements];
    const vocabularies = [
      ['elements', elements, 'an element of the mcptt-info body, nor among newElements'],
      ['profile', Object.keys(PROFILE_SETTINGS), 'a setting of the user profile'],
      ['group', Object.keys(GROUP_SETTINGS), 'a setting of the group document'],
    ] as const;
    for (const [key, known, what] of vocabularies) {
      const unknown = Object.keys(condition[key] ?? {}).find((name) => !known.includes(name));
      if (unknown !== undefined)
        throw this.fault([...path, key, unknown], `${unknown} is not ${what}${didYouMean(unknown, known)}`);
    }
    const odd = Object.keys(condition.headers ?? {}).find((name) => !/^[\w.!%*+`'~-]+$/.test(name));
    if (odd !== undefined) throw this.fault([...path, 'headers', odd], `"${odd}" is not the name of a header field`);
    return condition;
  }

  private warningAt(path: Path, code: string): Refusal['warning'] {
    if (code === 'none') return undefined;
    const earlier = this.earlier.flatMap((each) => (each.kind === 'warning' ? each.code : []));
    const known = [...Object.keys(WARNING_TEXTS), ...earlier, ...Object.keys(this.request.warnings)];
    if (known.includes(code)) return code as Refusal['warning'];
    const variants = known.filter((key) => key.startsWith(`${code} `));
    const cause =
      variants.length > 0
        ? `has several texts; name ${variants.join(' or ')}`
        : 'has no text; give it one under warnings';
    throw this.fault([...path, 'warning'], `the warning ${code} ${cause}`);
  }

  private stepsOf(clause: string): string[] {
    const keys = [...REFUSALS.keys(), ...this.earlier.flatMap((each) => (each.kind === 'refusal' ? each.id : []))];
    const start = rejectionKey({ clause, step: '' });
    return keys.filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
  }

  private at(path: Path, clause?: string): { place: string; clause?: string } {
    return { place: this.request.placeOf(path), clause };
  }

  private fault(path: Path, cause: string): UsageError {
    return new UsageError(`${this.request.placeOf(path)}: ${cause}`);
  }
}

/** "5) a)" is "5 a". "5a" is another step. */
function plainStep(step: string): string {
  return step.replace(/[)\s]+/g, ' ').trim();
}

function describe(condition: Condition): string {
  return Object.values(condition)
    .flatMap((tests) => Object.entries(tests as Record<string, string[]>))
    .map(([name, values]) => `${name} is ${values.join(' or ')}`)
    .join(' and ');
}
