import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import { McpttInfo } from '../../protocol/xml/mcptt-info.js';
import type { ServerContext } from '../context.js';
import { McpttRequest } from '../controlling/request.js';
import { ParticipatingFunction } from '../participating/participating-function.js';
import type { ProcedureChange, Scope } from '../procedure.js';
import { type Rejection, rejectionKey } from '../rejection.js';
import { type Condition, holdsOfMessage, holdsOfSettings, infoIn } from './conditions.js';
import { transactionIn } from './makers.js';
import type { Role } from './receivers.js';

/**
 * The refusals that can be waived: the last thing that their procedure looks at, after which its caller goes on.
 * To waive another would skip the steps that follow it.
 */
export const WAIVABLE = ['6.3.3.1.17 step invalid combination', '6.3.5.2 step 5 c', '6.3.5.2 step 5 d'];

/** Refuses before the procedure's first step. */
export function refusing(step: Rejection, when: Condition, role: Role, onEffect: () => void): ProcedureChange {
  return (original, ...parameters) => {
    const proceed = (): unknown => original(...parameters);
    const transaction = transactionIn(parameters);
    if (!transaction || !holdsOfMessage(when, transaction.request)) return proceed();
    if (role === 'check') {
      if (!holdsOfSettings(when.group, groupIn(parameters)?.settings)) return proceed();
      onEffect();
      return step;
    }
    const scope = parameters[0] as unknown as Scope;
    const refuse = (): Rejection | undefined => {
      onEffect();
      return role === 'initial' ? void transaction.respond(...scope.server.refusal(step)) : step;
    };
    if (!when.profile && !when.group) return Promise.resolve(refuse());
    return holdsOfDocuments(when, parameters, transaction).then((holds) => {
      // A CANCEL may have come meanwhile.
      if (transaction.isAnswered) return undefined;
      return holds ? refuse() : proceed();
    });
  };
}

export function waiving(step: Rejection, when: Condition, onEffect: () => void): ProcedureChange {
  return (original, ...parameters) => {
    const outcome = original(...parameters) as Rejection | undefined;
    const request = transactionIn(parameters)?.request;
    if (!outcome || !request || rejectionKey(outcome) !== rejectionKey(step)) return outcome;
    if (!holdsOfMessage(when, request) || !holdsOfSettings(when.group, groupIn(parameters)?.settings)) return outcome;
    return void onEffect();
  };
}

async function holdsOfDocuments(
  when: Condition,
  parameters: unknown[],
  transaction: ServerTransaction,
): Promise<boolean> {
  const scope = parameters[0] as Scope;
  const { documents }: ServerContext = scope.server;
  const info = infoIn(transaction.request) ?? new McpttInfo();
  if (when.profile) {
    // In a dialog the sender is known, whatever the body says.
    const userId = parameters.find((each) => each instanceof McpttRequest)?.userId ?? userOf(scope, transaction, info);
    if (!holdsOfSettings(when.profile, userId ? await documents.profile(userId) : undefined)) return false;
  }
  if (!when.group) return true;
  const given = groupIn(parameters);
  if (given) return holdsOfSettings(when.group, given.settings);
  const groupId = info.get('mcptt-calling-group-id') ?? info.get('mcptt-request-uri');
  return holdsOfSettings(when.group, groupId ? (await documents.group(groupId)).document?.settings : undefined);
}

/** The served user of a participating function, and otherwise the caller. */
function userOf(scope: Scope, { request }: ServerTransaction, info: McpttInfo): string | undefined {
  if (!(scope instanceof ParticipatingFunction)) return info.get('mcptt-calling-user-id');
  if (scope.sideOf(request) === scope.terminating) return info.get('mcptt-request-uri');
  return scope.bindings.ofSender(request, info.get('mcptt-client-id'))?.mcpttId;
}

/** The document among the parameters, or that of the group, call or participant among them. */
function groupIn(parameters: unknown[]): GroupDocument | undefined {
  for (const parameter of parameters) {
    const holder = ['call', 'group', 'document'].reduce<unknown>(
      (outer, key) => (outer as Record<string, unknown> | undefined)?.[key] ?? outer,
      parameter,
    );
    if (typeof holder === 'object' && holder && 'members' in holder && 'rules' in holder)
      return holder as GroupDocument;
  }
  return undefined;
}
