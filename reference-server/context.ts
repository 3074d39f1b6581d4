import type { Address } from '../protocol/net/address.js';
import type { Clock } from '../protocol/net/clock.js';
import type { Environment } from '../protocol/net/network.js';
import type { Random } from '../protocol/net/random.js';
import type { Content, SipRequest } from '../protocol/sip/message.js';
import type { ServerTransaction } from '../protocol/sip/server-transaction.js';
import type { SipStack } from '../protocol/sip/stack.js';
import type { Hop } from '../protocol/sip/transport.js';
import { UserAgent } from '../protocol/sip/user-agent.js';
import { quote } from '../protocol/syntax.js';
import type { Changes } from './changes/changes.js';
import { Makers } from './changes/makers.js';
import { Documents } from './documents/documents.js';
import { MediaPlane } from './media/media-plane.js';
import { Protection } from './protection/protection.js';
import { type Refusal, REFUSALS, type Rejection, rejectionKey } from './rejection.js';
import type { Routes, ServerPsis } from './routes.js';
import type { ServerOptions } from './settings.js';
import { TokenVerifier } from './tokens.js';
import { WARNING_TEXTS, type WarningCode } from './warnings.js';

export type { Changes };

/** One of the server's functions. Each can run without the others. */
export interface McpttFunction {
  readonly server: ServerContext;
  /** Whether an initial request is for this function: by its PSI or a session identity, or as a third-party REGISTER. */
  owns(request: SipRequest): boolean;
  /** An initial request. If this throws or rejects, an XmlError is answered with 400 and anything else with 500. */
  receive(transaction: ServerTransaction): void | Promise<void>;
  /** How much it holds of each kind of state, such as calls or users. All are 0 once everyone has left. */
  readonly counts: Record<string, number>;
  /** Stops its own timers, without a word to anyone. The stack and the media plane are closed for it. */
  close(): void;
}

/** What the functions share: no state of users, groups or calls. */
export class ServerContext {
  readonly clock: Clock;
  readonly random: Random;
  readonly psis: ServerPsis;
  readonly documents: Documents;
  readonly tokens: TokenVerifier;
  readonly media: MediaPlane;
  readonly protection: Protection;
  readonly makers?: Makers;

  constructor(
    environment: Environment,
    private readonly options: ServerOptions,
    readonly stack: SipStack,
    readonly routes: Routes,
    readonly changes: Changes,
  ) {
    this.clock = environment.clock;
    this.random = environment.random;
    this.psis = routes.psis;
    this.documents = new Documents(environment.network, this.agent(this.psis.controlling), routes, () =>
      this.contactUri('xcap'),
    );
    this.tokens = new TokenVerifier(environment, options);
    this.protection = new Protection(this, options);
    this.makers = Makers.ifNeeded(changes);
    stack.filter = this.makers?.before(this.protection) ?? this.protection;
    this.media = new MediaPlane(environment, stack.address.host, stack.advertised.host, this.protection);
  }

  /** Sends requests from a PSI. An initial one goes to the function that its Request-URI names, or else to the core. */
  agent(identity: string): UserAgent {
    const firstHop = (request: SipRequest): Hop | undefined => {
      if (request.toTag) return undefined;
      const isOwn = this.routes.isOwnPsi(request.uri) || this.stack.isLocal(request.uri);
      return isOwn
        ? hopToSelf(this.stack.address)
        : (this.routes.gatewayFor(request.uri) ?? this.routes.coreFor(request.uri));
    };
    return new UserAgent(this.stack, { identity, firstHop });
  }

  /** A URI for Contact that reaches this server, such as an MCPTT session identity. */
  contactUri(user: string): string {
    return this.stack.uri(user, this.routes.core?.transport);
  }

  /** The value of a Warning header field (4.4.1). */
  warning(code: NonNullable<Refusal['warning']>): string {
    this.changes.onReach?.(`warning ${code}`);
    const text = this.changes.warnings?.get(String(code)) ?? WARNING_TEXTS[code as WarningCode];
    return `399 ${this.routes.domain} ${quote(`${String(code).slice(0, 3)} ${text}`)}`;
  }

  /** The status and content of the response that a step refuses with: `transaction.respond(...server.refusal(r))`. */
  refusal(rejection: Rejection, content: Content = {}): [status: number, content: Content] {
    const key = rejectionKey(rejection);
    const refusal = this.changes.refusals?.get(key) ?? REFUSALS.get(key);
    if (!refusal) throw new Error(`${key} is not in the table of refusals`);
    this.changes.onReach?.(`refusal ${key}`);
    const Warning = refusal.warning && this.warning(refusal.warning);
    return [
      refusal.status,
      { ...content, headers: { Warning, ...content.headers, ...this.makers?.mark(rejection.clause) } },
    ];
  }

  /** For work that nobody waits for, so that a fault in it is reported and does not end the process. */
  spawn(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.report(error));
  }

  report(error: unknown): void {
    this.options.onError?.(error);
  }
}

export function hopToSelf({ host, port }: Address): Hop {
  return {
    host: host === '0.0.0.0' ? '127.0.0.1' : host === '::' ? '::1' : host,
    port,
    transport: 'udp',
    isInternal: true,
  };
}
