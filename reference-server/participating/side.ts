import type { Content, HeaderValues, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import type { ServerContext } from '../context.js';
import { assertedIdentity, bodiesOtherThan, copyHeaders } from './messages.js';

const FORWARDED_FIELDS = ['Warning', 'Retry-After', 'Expires', 'Min-Expires', 'SIP-ETag'];

/** The originating or the terminating participating function: a PSI, which all that it sends asserts. */
export class Side {
  readonly agent: UserAgent;
  readonly assertion: HeaderValues;

  constructor(
    server: ServerContext,
    readonly psi: string,
  ) {
    this.agent = server.agent(psi);
    this.assertion = assertedIdentity(psi);
  }

  asserting(content: Content): Content {
    const { headers, bodies, edit } = content;
    return { headers: Object.assign(assertedIdentity(this.psi), headers), bodies, edit };
  }

  createRequest(method: string, uri: string, content: Content): SipRequest {
    return this.agent.createRequest(method, uri, this.asserting(content));
  }

  /** What is passed on of a response for which no clause has rules. */
  forwarded(response: SipResponse): Content {
    return this.asserting({ headers: copyHeaders(response, ...FORWARDED_FIELDS), bodies: bodiesOtherThan(response) });
  }

  /** Sends a request in the place of a received one, which gets its response. */
  async forward(transaction: ServerTransaction, uri: string, content: Content): Promise<SipResponse> {
    const response = await this.agent.request(this.createRequest(transaction.request.method, uri, content));
    transaction.respond(response.isSuccess ? 200 : response.status, this.forwarded(response));
    return response;
  }
}
