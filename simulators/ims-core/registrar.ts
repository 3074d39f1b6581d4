import { bodyPart } from '../../protocol/mime/body.js';
import type { Timer } from '../../protocol/net/clock.js';
import type { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import { identityKey, sameIdentity } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import { element, serializeXml } from '../../protocol/xml/element.js';
import type { Edit } from '../actor.js';

/** What the P-CSCF can do with bearers (TS 24.229 7.2.13, 7.2.16). */
export type Sharing = 'resource' | 'priority';

/** What the HSS would say of a public user identity. */
export interface Subscription {
  impu: string;
  displayName(): string | undefined;
  /** Sends the S-CSCF's own requests about this subscriber. */
  agent: UserAgent;
  sharing?: ReadonlySet<Sharing>;
  /** Changes each third-party REGISTER. */
  editRegister?: Edit;
  /** Gets each third-party REGISTER with its coming response. */
  onThirdPartyRegister?(request: SipRequest, response: Promise<SipResponse>): void;
}

interface Entry extends Subscription {
  contact?: string;
  expiry?: Timer;
  lastRegister?: SipRequest;
  token: string;
  watchers: Notifier[];
}

const REGINFO_NS = 'urn:ietf:params:xml:ns:reginfo';
const DEFAULT_INTERVAL = 3600;

/** The S-CSCF's registrar, with third-party registration (TS 24.229 5.4.1.7) and the `reg` event (RFC 3680). */
export class Registrar {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly stack: SipStack,
    /** The S-CSCF's URI as the server sees it. */
    private readonly uri: string,
    /** The Request-URI of a third-party REGISTER. */
    private readonly serverUri: string,
  ) {}

  add(subscription: Subscription): void {
    this.entries.set(identityKey(subscription.impu), {
      ...subscription,
      token: this.stack.random.token(),
      watchers: [],
    });
  }

  remove(impu: string): void {
    const entry = this.entries.get(identityKey(impu));
    entry?.expiry?.cancel();
    for (const watcher of entry?.watchers ?? []) watcher.dispose();
    this.entries.delete(identityKey(impu));
  }

  /** `contact` is there while the subscriber is registered. */
  find(impu: string): (Subscription & { contact?: string; token: string }) | undefined {
    return this.entries.get(identityKey(impu));
  }

  findByContact(uri: string): (Subscription & { contact?: string }) | undefined {
    return [...this.entries.values()].find(({ contact }) => sameIdentity(contact, uri));
  }

  receiveRegister(transaction: ServerTransaction): void {
    const { request } = transaction;
    const entry = this.entries.get(identityKey(request.to.uri));
    if (!entry || !request.contact) return void transaction.respond(entry ? 400 : 403);
    const seconds = Number(request.contact.parameters.get('expires') ?? request.number('expires') ?? DEFAULT_INTERVAL);
    const Contact = seconds > 0 ? `${request.get('contact')};expires=${seconds}` : undefined;
    transaction.respond(200, { headers: { Contact, 'P-Associated-URI': `<${entry.impu}>` } });
    this.bind(entry, seconds > 0 ? request.contact.uri : undefined, seconds, request);
  }

  /** TS 24.229 5.4.2.1. */
  receiveSubscribe(transaction: ServerTransaction): void {
    const entry = this.entries.get(identityKey(transaction.request.uri));
    if (!entry?.contact) return void transaction.respond(entry ? 480 : 404);
    let version = 0;
    const state = () => ({ bodies: [bodyPart('application/reginfo+xml', registrationInfo(entry, version++))] });
    const watcher = new Notifier(entry.agent, transaction, { contact: `<${this.uri}>`, state, defaultExpires: 3761 });
    entry.watchers.push(watcher);
    watcher.accept();
  }

  private bind(entry: Entry, contact: string | undefined, seconds: number, register?: SipRequest): void {
    entry.expiry?.cancel();
    entry.contact = contact;
    if (contact) entry.expiry = this.stack.clock.setTimer(seconds * 1000, () => this.bind(entry, undefined, 0));
    for (const watcher of entry.watchers) void (contact ? watcher.notify() : watcher.terminate('noresource'));

    const headers = {
      To: `<${entry.impu}>`,
      'Call-ID': entry.lastRegister?.callId,
      CSeq: entry.lastRegister && `${entry.lastRegister.cseq.number + 1} REGISTER`,
      Contact: `<${this.uri}>;+g.3gpp.registration-token="${entry.token}"`,
      Expires: seconds,
    };
    const bodies = register ? [bodyPart('message/sip', withSharing(register, entry).toBuffer())] : [];
    const request = entry.agent.createRequest('REGISTER', this.serverUri, {
      headers,
      bodies,
      edit: entry.editRegister,
    });
    entry.lastRegister = request;
    const response = entry.agent.request(request);
    entry.onThirdPartyRegister?.(request, response);
  }
}

/** What the P-CSCF adds to a REGISTER. */
function withSharing(register: SipRequest, { sharing }: Entry): SipRequest {
  const copy = register.clone();
  if (sharing?.has('resource')) copy.add('Resource-Share', 'supported');
  if (sharing?.has('priority')) copy.add('Feature-Caps', '*;+g.3gpp.priority-share');
  return copy;
}

export function registrationInfo(
  { impu, contact, token }: Pick<Entry, 'impu' | 'contact' | 'token'>,
  version: number,
): string {
  const state = contact ? 'active' : 'terminated';
  const uri = element(REGINFO_NS, 'uri', {}, [contact ?? impu]);
  const binding = element(REGINFO_NS, 'contact', { id: token, state, event: contact ? 'registered' : 'unregistered' }, [
    uri,
  ]);
  const registration = element(REGINFO_NS, 'registration', { aor: impu, id: `${token}-aor`, state }, [binding]);
  return serializeXml(element(REGINFO_NS, 'reginfo', { version: String(version), state: 'full' }, [registration]));
}
