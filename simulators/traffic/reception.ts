import { identityKey, parseUri } from '../../protocol/sip/uri.js';
import { ALLOWED_METHODS } from '../actor.js';
import { NO_BODY } from './dialog.js';
import type { Flow } from './links.js';
import { acceptRegistrationWatcher } from './registration.js';
import type { Scanned } from './scan.js';
import type { TrafficUser } from './user.js';

const ALERT = /<(?:[\w.-]+:)?alert-ind(?:\s[^>]*)?>\s*(?:<[^/>][^>]*>\s*)?(?:true|1)\s*</;

/** Finds something by the Request-URI that addresses its user: the public user identity, or the contact. */
export class Addressees<T> {
  private readonly byIdentity = new Map<string, T>();
  private readonly byName = new Map<string, T>();

  add({ name, impu }: { name: string; impu: string }, value: T): void {
    const key = identityKey(impu);
    this.byIdentity.set(key === impu ? impu : key, value);
    this.byName.set(name, value);
  }

  find(uri: string): T | undefined {
    const { byIdentity, byName } = this;
    return byIdentity.get(uri) ?? byIdentity.get(identityKey(uri)) ?? byName.get(parseUri(uri)?.user ?? '');
  }
}

/** A request to a user outside any dialog. */
export function receiveRequest(user: TrafficUser, request: Scanned, flow: Flow): void {
  const { agent, meters, access } = user.world;
  const { method } = request;
  if (method === 'ACK') return;
  if (method === 'INVITE' || method === 'CANCEL') {
    if (user.call?.receive(user, request, flow)) return;
    if (method === 'INVITE') meters.count('sip/invitations to no call');
    agent.respond(request, flow, method === 'INVITE' ? 480 : 481);
  } else if (method === 'MESSAGE') {
    agent.respond(request, flow, 200, user.assertion + NO_BODY);
    if (user.onAlert && ALERT.test(request.body)) user.onAlert();
  } else if (method === 'SUBSCRIBE' && access.attachment === 'isc' && request.parse().token('event') === 'reg') {
    acceptRegistrationWatcher(user, request, flow);
  } else {
    const status = method === 'OPTIONS' ? 200 : method === 'NOTIFY' ? 481 : 405;
    agent.respond(request, flow, status, `Allow: ${ALLOWED_METHODS}\r\n${NO_BODY}`);
  }
}
