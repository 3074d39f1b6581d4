import type { Address } from '../protocol/net/address.js';
import type { Environment } from '../protocol/net/network.js';
import { shortLived } from '../protocol/short-lived.js';
import { SipRequest } from '../protocol/sip/message.js';
import type { ServerTransaction } from '../protocol/sip/server-transaction.js';
import { literalHop, SipStack } from '../protocol/sip/stack.js';
import type { Hop } from '../protocol/sip/transport.js';
import type { Uri } from '../protocol/sip/uri.js';
import { XmlError } from '../protocol/xml/element.js';
import { withChangedClock } from './changes/timers.js';
import { type Changes, hopToSelf, type McpttFunction, ServerContext } from './context.js';
import { ControllingFunction } from './controlling/controlling-function.js';
import type { DocumentStore } from './documents/store.js';
import { GatewayServer } from './gateway/gateway-server.js';
import { NonControllingFunction } from './non-controlling/non-controlling-function.js';
import { ParticipatingFunction } from './participating/participating-function.js';
import { rejectionTable } from './rejection.js';
import { Routes } from './routes.js';
import { type Role, ROLES, type ServerOptions } from './settings.js';

/** In the order in which they are asked whether a request is theirs. */
function createFunctions(context: ServerContext, { roles = ROLES, maxSetups }: ServerOptions): McpttFunction[] {
  const has = (role: Role): boolean => roles.includes(role);
  const participating = has('participating') && new ParticipatingFunction(context, maxSetups);
  // A group's server is its controlling function until a call is merged or a regroup asks it (10.1.1.5.2.1, 16.2.4).
  const controlling = (has('controlling') || has('non-controlling')) && new ControllingFunction(context);
  return [
    participating,
    controlling,
    controlling && new NonControllingFunction(context, controlling),
    has('gateway') && new GatewayServer(context),
  ].filter((each) => each !== false);
}

const rejection = rejectionTable({ '6.3.7.1': { 'unknown PSI': [404] } });

/** The MCPTT server: one SIP port in front of its functions. */
export class ReferenceServer {
  private readonly functions: McpttFunction[];

  private constructor(
    private readonly context: ServerContext,
    private readonly options: ServerOptions,
  ) {
    this.functions = createFunctions(context, options);
    const { stack, changes } = context;
    stack.onRequest = shortLived((transaction) => void this.receive(transaction));
    stack.onError = options.onError;
    const { filter } = stack;
    const incoming = filter?.incoming?.bind(filter);
    if (filter && changes.onRequest)
      filter.incoming = shortLived((message, answered) => {
        if (message instanceof SipRequest && this.isFromOutside(message)) changes.onRequest?.(message);
        incoming?.(message, answered);
      });
  }

  static async start(given: Environment, options: ServerOptions, changes: Changes = {}): Promise<ReferenceServer> {
    const environment = withChangedClock(given, changes);
    const routes = new Routes(options);
    const resolve = (uri: Uri): Hop | undefined => {
      const hop = literalHop(uri);
      if (!hop || isAt(hop, routes.core)) return routes.core;
      return isAt(hop, stack.advertised) ? hopToSelf(stack.address) : hop;
    };
    const { listen, tls, advertisedHost } = options;
    const stack: SipStack = await SipStack.start(environment, {
      listen,
      tls,
      advertised: { host: advertisedHost },
      resolve,
    });
    return new ReferenceServer(new ServerContext(environment, options, stack, routes, changes), options);
  }

  get address(): Address {
    return this.context.stack.address;
  }

  /** The documents that the server is given, for which it asks no management server. */
  get store(): DocumentStore {
    return this.context.documents.store;
  }

  /** How much state it holds, by kind. */
  get counts(): Record<string, number> {
    const { stack, media } = this.context;
    const own = this.functions.flatMap((each) =>
      Object.entries(each.counts).map(([kind, count]) => [`${each.constructor.name} ${kind}`, count] as const),
    );
    return { ...stack.counts, mediaPorts: media.openPorts, ...Object.fromEntries(own) };
  }

  async close(): Promise<void> {
    const closing = this.context.stack.close();
    for (const each of this.functions) each.close();
    await Promise.all([closing, this.context.media.close()]);
  }

  private isFromOutside({ via }: SipRequest): boolean {
    return !via || !isAt({ host: via.host, port: via.port ?? 0 }, this.context.stack.advertised);
  }

  private async receive(transaction: ServerTransaction): Promise<void> {
    const { request, source } = transaction;
    const { context } = this;
    if (request.toTag) return void transaction.respond(481);
    const isFromOutside = this.isFromOutside(request);
    if (isFromOutside && this.options.tls && source.transport !== 'tls') return void transaction.respond(403);
    if (isFromOutside) context.routes.learnCore(request, source);

    const owner = this.functions.find((each) => each.owns(request));
    if (!owner) return void transaction.respond(...context.refusal(rejection('6.3.7.1', 'unknown PSI')));
    if (request.method === 'OPTIONS') return void transaction.respond(200);
    try {
      if (isFromOutside) await context.protection.refresh();
      // A CANCEL may have come meanwhile.
      if (!transaction.isAnswered && context.protection.admit(transaction)) await owner.receive(transaction);
    } catch (error) {
      transaction.respond(error instanceof XmlError ? 400 : 500);
      if (!(error instanceof XmlError)) context.report(error);
    } finally {
      context.protection.settle(request);
    }
  }
}

function isAt(one: Address, other: Address | undefined): boolean {
  return one.host === other?.host && one.port === other.port;
}
