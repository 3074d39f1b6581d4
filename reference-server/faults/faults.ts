import type { Changes } from '../changes/changes.js';
import { changesOf, type Departure } from '../changes/departures.js';
import type { MessageEdit } from '../changes/edits.js';
import { transactionIn } from '../changes/makers.js';
import type { ProcedureChange } from '../procedure.js';
import {
  garbleNamedIdentity,
  type Misreading,
  overlookPrefixedElements,
  overlookRegisterWithoutEvent,
  overlookWrappedBooleans,
} from './misreadings.js';

/** A way to make the server wrong on purpose. Unlike a change request, it leaves the suite as it is. */
export interface Fault {
  id: string;
  summary: string;
  /** Scenarios that fail on it. Others may too. */
  caughtBy: string[];
  /** The target file's way past it. */
  workaround?: string;
  departure?: Departure;
  misread?: Misreading;
}

const A_YEAR = 365 * 24 * 3600 * 1000;

function replacing(procedure: string, change: ProcedureChange): Departure {
  return { id: `procedure ${procedure}`, kind: 'procedure', procedure, change };
}

function dropping(part: MessageEdit['part'], name: string, message: string, clause: string): Departure {
  return { id: `${name} in the ${message} of ${clause}`, kind: 'message', edit: { clause, message, part, name } };
}

function stopping(name: string): Departure {
  return { id: `timer ${name}`, kind: 'timer', name, atLeast: A_YEAR, atMost: Infinity };
}

export const FAULTS: readonly Fault[] = [
  {
    id: 'accepts-invalid-priority',
    summary: 'Accepts any combination of emergency, alert and imminent peril indications.',
    caughtBy: ['6.3.3.1.17/invalid-combination/emergency-and-peril'],
    departure: replacing('6.3.3.1.17', () => undefined),
  },
  {
    id: 'unauthorised-emergency',
    summary: 'Lets anyone make an emergency call, whatever the profile and the group say.',
    caughtBy: ['6.3.3.1.13.2/group-unauthorised/user-silent'],
    departure: replacing('6.3.3.1.13.2', () => true),
  },
  {
    id: 'no-affiliation-check',
    summary: 'Takes every caller for affiliated to the group.',
    caughtBy: ['6.3.6/nobody-affiliated', '6.3.6/other-group'],
    departure: replacing('6.3.6', () => true),
  },
  {
    id: 'empty-log-off',
    summary: 'Answers a log-off with 200, and does nothing.',
    caughtBy: ['7.3.5/binding-removed', '7.3.5/not-invited'],
    departure: replacing('7.3.5', (_original, ...parameters) => void transactionIn(parameters)?.respond(200)),
  },
  {
    id: 'no-warning',
    summary: 'Refuses a call to a disabled group without the Warning that says why.',
    caughtBy: ['6.3.5.2/disabled'],
    departure: {
      id: '6.3.5.2 step 5 a',
      kind: 'step',
      step: { clause: '6.3.5.2', step: '5 a' },
      refusal: { warning: undefined },
    },
  },
  {
    id: 'no-caller-id',
    summary: 'Invites a client without <mcptt-calling-user-id>.',
    caughtBy: ['6.3.2.2.3/mcptt-info'],
    departure: dropping('element', 'mcptt-calling-user-id', 'INVITE', '6.3.2.2.3'),
  },
  {
    id: 'no-resource-priority',
    summary: 'Invites clients to a priority call without Resource-Priority.',
    caughtBy: ['6.3.3.1.7/emergency', '6.3.3.1.7/imminent-peril'],
    departure: dropping('header', 'Resource-Priority', 'INVITE', '6.3.2.2.3'),
  },
  {
    id: 'endless-group-call',
    summary: 'Never ends a group call at its maximum duration (TNG3).',
    caughtBy: ['6.3.3.5.1/expiry'],
    departure: stopping('TNG3'),
  },
  {
    id: 'stuck-floor',
    summary: 'Leaves the floor with a talker whose speech has stopped (T1).',
    caughtBy: ['24380-6.3.4.4.3/no-speech'],
    departure: stopping('T1'),
  },
  {
    id: 'ignores-prefixed-xml',
    summary: 'Overlooks XML elements that have a namespace prefix.',
    caughtBy: ['9.2.2.2.3/prefixed-elements'],
    workaround: 'unprefixed-xml',
    misread: overlookPrefixedElements,
  },
  {
    id: 'ignores-wrapped-booleans',
    summary: 'Overlooks an indication whose value is inside <mcpttBoolean>.',
    caughtBy: ['F.1/wrapped-boolean'],
    workaround: 'bare-booleans',
    misread: overlookWrappedBooleans,
  },
  {
    id: 'needs-register-event',
    summary: 'Overlooks a third-party REGISTER without "Event: registration".',
    caughtBy: ['7.3.2/no-event-header'],
    workaround: 'register-event',
    misread: overlookRegisterWithoutEvent,
  },
  {
    id: 'misreads-display-name',
    summary: 'Does not know a user whose P-Asserted-Identity has a display name.',
    caughtBy: ['10.1.1.3.1.1/display-name'],
    workaround: 'no-display-name',
    misread: garbleNamedIdentity,
  },
];

/** As `changesOf`, with the faults on top. */
export function faultyChanges(
  faults: readonly Fault[],
  departures: readonly Departure[] = [],
  watchers?: Parameters<typeof changesOf>[1],
): Changes {
  const changes = changesOf([...departures, ...faults.flatMap(({ departure }) => departure ?? [])], watchers);
  const misreadings = faults.flatMap(({ misread }) => misread ?? []);
  if (misreadings.length === 0) return changes;
  return { ...changes, onRequest: (request) => misreadings.forEach((misread) => misread(request)) };
}
