import { formatAddress } from '../../protocol/net/address.js';
import { registrationInfo } from '../ims-core/registrar.js';
import { IGNORED } from './agent.js';
import { Dialog, NO_BODY } from './dialog.js';
import type { Flow } from './links.js';
import { TIME_OUT } from './meters.js';
import { detached, type Scanned } from './scan.js';
import { withBody } from './templates.js';
import type { TrafficUser } from './user.js';

/** TS 24.229 5.1.1.2.1, in seconds. */
const INTERVAL = 600_000;
const WATCH_INTERVAL = 3761;

/** Registers, or with no seconds deregisters. Gives the cause of a failure. */
export async function register(user: TrafficUser, token?: string, seconds = INTERVAL): Promise<string | undefined> {
  const { agent, access, templates, wheel, clock } = user.world;
  const sequence = ++user.registerSequence;
  const head = (from: string, callId: string): string =>
    `Max-Forwards: 70\r\nFrom: <${from}>;tag=${agent.prefix}${agent.nextId()}\r\nTo: <${user.impu}>\r\nCall-ID: ${agent.prefix}${callId}\r\nCSeq: ${sequence} REGISTER\r\nExpires: ${seconds}\r\n`;
  const body = token === undefined ? NO_BODY : user.fill(templates.registerWithToken, '', token);
  const own = `${head(user.impu, user.name)}${user.contact}Supported: path\r\n${body}`;
  const uri = `sip:${access.imsDomain}`;
  wheel.clear(user.renewal);

  if (access.attachment === 'isc') {
    // TS 24.229 5.4.1.7.
    const via = `Via: SIP/2.0/UDP ${formatAddress(access.contact)};branch=z9hG4bK${agent.prefix}${agent.nextId()}`;
    const rest = [
      head(`sip:scscf.${access.imsDomain}`, `s${user.name}`),
      `Contact: <${coreUri(user)}>;+g.3gpp.registration-token="${user.name}"\r\n`,
      access.hasRegisterEvent ? 'Event: registration\r\n' : '',
      withBody('message/sip', `REGISTER ${uri} SIP/2.0\r\n${via}\r\n${own}`),
    ];
    user.isRegistered = seconds > 0;
    notifyRegistration(user);
    const { cause } = await user.send('REGISTER', access.participatingPsi, rest.join(''));
    // Unless it carries the token, what follows shows whether the server needed it.
    return token !== undefined || cause === TIME_OUT || cause === 'no connection' ? cause : undefined;
  }

  const { response, cause } = await user.send('REGISTER', uri, own);
  user.registerSequence = Math.max(user.registerSequence, response?.sequence ?? 0);
  if (cause !== undefined || !response) return cause;
  user.isRegistered = seconds > 0;
  const message = response.parse();
  const route = message.list('service-route').join(', ');
  user.serviceRoute = route && detached(`Route: ${route}\r\n`);
  const binding = message.addresses('contact').find((contact) => contact.uri.startsWith(`sip:${user.name}@`));
  const granted = Number(binding?.parameters.get('expires') ?? message.number('expires') ?? seconds);
  if (seconds > 0 && granted > 0)
    user.renewal = wheel.at(clock.now() + granted * 500, () => void register(user, token));
  return undefined;
}

const coreUri = ({ world }: TrafficUser): string => `sip:${world.contactTail.slice(1)}`;

/** The S-CSCF's notifier of the `reg` event (TS 24.229 5.4.2.1). */
export function acceptRegistrationWatcher(user: TrafficUser, subscribe: Scanned, flow: Flow): void {
  const { agent } = user.world;
  if (!user.isRegistered) return agent.respond(subscribe, flow, 480);
  const known = user.registrationWatcher;
  const isRepeated = known?.dialog.callId === subscribe.callId;
  if (known && !isRepeated) agent.dialogs.delete(known.id);
  const id = isRepeated ? known.id : agent.nextId();
  const local = `${subscribe.to};tag=${agent.prefix}${id}`;
  const watcher = isRepeated ? known : { id, dialog: Dialog.fromRequest(subscribe, local).detach(), version: 0 };
  user.registrationWatcher = watcher;
  agent.dialogs.set(id, { receive: grantTo.bind(undefined, user) });
  grantTo(user, subscribe, flow);
}

function grantTo(user: TrafficUser, request: Scanned, flow: Flow): void {
  const { agent } = user.world;
  if (request.method !== 'SUBSCRIBE' || !user.registrationWatcher) return agent.refuse(request, flow);
  const seconds = request.parse().number('expires') ?? WATCH_INTERVAL;
  const recordRoute = request.recordRoute && `Record-Route: ${request.recordRoute}\r\n`;
  const content = `${recordRoute}Contact: <${coreUri(user)}>\r\nExpires: ${seconds}\r\n${NO_BODY}`;
  agent.respond(request, flow, 200, content, user.registrationWatcher.dialog.local);
  notifyRegistration(user, seconds);
}

function notifyRegistration(user: TrafficUser, seconds = WATCH_INTERVAL): void {
  const { registrationWatcher: watcher, isRegistered, world } = user;
  if (!watcher) return;
  const isOver = !isRegistered || seconds === 0;
  const state = isOver ? `terminated;reason=${isRegistered ? 'timeout' : 'noresource'}` : `active;expires=${seconds}`;
  const entry = { impu: user.impu, contact: isRegistered ? user.contactUri : undefined, token: user.name };
  const body = withBody('application/reginfo+xml', registrationInfo(entry, watcher.version++));
  const content = `Contact: <${coreUri(user)}>\r\nEvent: reg\r\nSubscription-State: ${state}\r\n${body}`;
  world.agent.requestIn(watcher.dialog, 'NOTIFY', content, IGNORED);
  if (!isOver) return;
  world.agent.dialogs.delete(watcher.id);
  user.registrationWatcher = undefined;
}
