import { mediaTypeOf } from '../../protocol/mime/body.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { parseMessage, SipSyntaxError } from '../../protocol/sip/parser.js';
import { identityKey } from '../../protocol/sip/uri.js';
import { has } from './values.js';

export type Sender = 'client' | 'participating' | 'controlling';

/** What the user knows, and the recording may not show. */
export interface Hints {
  /** PSIs of participating functions. */
  psis?: string[];
  /** Who sent the requests whose sender cannot be told otherwise. */
  sender?: Sender;
}

const OPENING_METHODS = ['INVITE', 'PUBLISH', 'SUBSCRIBE'];
const MCPTT_MARK = /3gpp\.mcptt|icsi\.mcptt/i;

/** A phone's Contact has the feature tags in its other calls too, so that counts only where it registers or is a focus. */
export function isMcptt(message: SipMessage): boolean {
  const isContactTelling = message.cseq.method === 'REGISTER' || has(message, 'Contact;isfocus');
  const fields = ['p-preferred-service', 'p-asserted-service', 'p-asserted-service-id', 'accept-contact'];
  const values = [...fields, ...(isContactTelling ? ['contact'] : [])].flatMap((name) => message.getAll(name));
  return (
    [...values, ...message.bodies.map(({ type }) => type)].some((value) => MCPTT_MARK.test(value)) ||
    message.body.includes('urn:3gpp:ns:mcptt') ||
    enclosedRequests(message).some(isMcptt)
  );
}

/** The client's own REGISTER, in a third-party one. */
export function enclosedRequests(message: SipMessage): SipRequest[] {
  return message.bodies.flatMap(({ type, content }) => {
    if (mediaTypeOf(type) !== 'message/sip') return [];
    try {
      const enclosed = parseMessage(content);
      const isPlain = enclosed.bodies.every((part) => mediaTypeOf(part.type) !== 'message/sip');
      return enclosed instanceof SipRequest && isPlain ? [enclosed] : [];
    } catch (error) {
      if (error instanceof SipSyntaxError) return [];
      throw error;
    }
  });
}

const assertedIn = (request: SipRequest): string[] => request.addresses('p-asserted-identity').map(({ uri }) => uri);

/** The functions name the calling user or group in all that they pass on. */
function namesNoCaller(request: SipRequest): boolean {
  const isReadable = ['session-type', 'mcptt-request-uri', 'mcptt-access-token'].some((name) => has(request, name));
  return isReadable && !has(request, 'mcptt-calling-user-id') && !has(request, 'mcptt-calling-group-id');
}

function isPlainlyFromClient(request: SipRequest): boolean {
  if (has(request, 'Contact;isfocus')) return false;
  const isBeforeCore = request.has('p-preferred-service') && !request.has('p-asserted-identity');
  return isBeforeCore || namesNoCaller(request);
}

/**
 * Tells who sent a request. 6.3.1 goes by the PSI in the Request-URI, which a recording does not declare, so the
 * participating function's PSIs and the users' identities are learnt from what clients send.
 */
export class Parties {
  private readonly users = new Set<string>();
  private readonly psis: Set<string>;
  private readonly presumed?: Sender;

  constructor(messages: Iterable<SipMessage>, { psis = [], sender }: Hints) {
    this.psis = new Set(psis.map(identityKey));
    this.presumed = sender;
    for (const message of messages) if (message instanceof SipRequest) this.learn(message);
  }

  /** For a caller who knows that an identity is a user's. */
  addUser(uri: string): void {
    this.users.add(identityKey(uri));
  }

  /** Of a request outside a dialog. */
  senderOf(request: SipRequest): Sender | undefined {
    if (request.method === 'INVITE' && has(request, 'Contact;isfocus')) {
      if (this.isUser(request.uri)) return 'participating';
      if (this.isPsi(request.uri)) return 'controlling';
      return this.presumed === 'client' ? undefined : this.presumed;
    }
    const isFromPsi = assertedIn(request).some((uri) => this.isPsi(uri));
    if (isPlainlyFromClient(request) && !isFromPsi) return 'client';
    // The controlling function may share that PSI, but an INVITE of its own names the calling group.
    const namesGroup = has(request, 'mcptt-calling-group-id');
    if (isFromPsi && !namesGroup && !this.isUser(request.uri)) return 'participating';
    return this.presumed === 'controlling' && !namesGroup ? undefined : this.presumed;
  }

  private isUser(uri: string): boolean {
    return this.users.has(identityKey(uri)) && !this.psis.has(identityKey(uri));
  }

  private isPsi(uri: string): boolean {
    return this.psis.has(identityKey(uri)) && !this.users.has(identityKey(uri));
  }

  private learn(request: SipRequest): void {
    const contacts = request.addresses('contact').map(({ uri }) => uri);
    let users: string[] = [];
    if (request.method === 'REGISTER') {
      // The Contact of a third-party REGISTER is the S-CSCF's.
      users = [request.to.uri, ...(has(request, 'Contact;+g.3gpp.mcptt') ? contacts : [])];
      for (const enclosed of enclosedRequests(request)) this.learn(enclosed);
    } else if (OPENING_METHODS.includes(request.method) && !request.toTag && isPlainlyFromClient(request)) {
      // The server subscribes to documents in the same form, and those requests go to other servers.
      if (request.token('event') === 'xcap-diff') return;
      this.psis.add(identityKey(request.uri));
      users = [...assertedIn(request), ...contacts];
    }
    for (const uri of users) this.addUser(uri);
  }
}
