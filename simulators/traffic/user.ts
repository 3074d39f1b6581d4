import { MCPTT_ICSI, MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import type { Credentials } from '../../protocol/sip/digest.js';
import type { User } from '../user-actor.js';
import type { Call } from './call.js';
import type { Dialog } from './dialog.js';
import type { Scanned } from './scan.js';
import { type Template, xmlText } from './templates.js';
import type { Watch } from './watch.js';
import type { Alarm } from './wheel.js';
import type { World } from './world.js';

export interface Group {
  id: string;
  kind: 'prearranged' | 'chat';
  members: TrafficUser[];
  /** Whether a call or an alert has the whole group. */
  isBusy: boolean;
  /** Members who are doing something by themselves. */
  busyMembers: number;
  /** Counts the calls, so that the members take turns to make them. */
  turn: number;
}

export interface Outcome {
  response?: Scanned;
  /** Why it is no success. */
  cause?: string;
}

const FEATURE_TAGS = `;${MCPTT_TAG};${MCPTT_ICSI_TAG}`;

/** One user at one client. There may be very many, so it holds little, and its procedures are elsewhere. */
export class TrafficUser {
  readonly name: string;
  readonly impu: string;
  readonly mcpttId: string;
  readonly clientId: string;
  readonly credentials: Credentials | undefined;
  isBusy = false;
  call: Call | undefined = undefined;
  onAlert: (() => void) | undefined = undefined;
  /** As a header field line. */
  serviceRoute = '';
  isRegistered = false;
  registerSequence = 0;
  renewal: Alarm | undefined = undefined;
  /** The server's subscription to the `reg` event. */
  registrationWatcher: { id: number; dialog: Dialog; version: number } | undefined = undefined;
  settingsTag: string | undefined = undefined;
  affiliationTag: string | undefined = undefined;
  aliasTag: string | undefined = undefined;
  affiliationWatch: Watch | undefined = undefined;
  aliasWatch: Watch | undefined = undefined;

  constructor(
    readonly world: World,
    identity: User & { privateId: string },
    readonly group: Group | undefined,
    readonly aliasId: string,
  ) {
    const { password } = world.access;
    this.name = identity.name;
    this.impu = identity.impu;
    this.mcpttId = identity.mcpttId;
    this.clientId = identity.clientId;
    this.credentials = password === undefined ? undefined : { username: identity.privateId, password };
  }

  get contactUri(): string {
    return `sip:${this.name}${this.world.contactTail}`;
  }

  /** As a header field line. */
  get contact(): string {
    return `Contact: <${this.contactUri}>${FEATURE_TAGS}\r\n`;
  }

  /** What the core asserts, where we are the core. */
  get assertion(): string {
    const { attachment, hasDisplayName } = this.world.access;
    if (attachment === 'gm') return '';
    return `P-Asserted-Identity: ${hasDisplayName ? `"${this.name}" ` : ''}<${this.impu}>\r\n`;
  }

  /** The fields of a request outside a dialog, as the client or else the S-CSCF (TS 24.229 5.4.3.2) sends it. */
  fields(method: string, id: number): string {
    const { agent, access } = this.world;
    const own = agent.prefix + id;
    const common = `Max-Forwards: 70\r\nFrom: <${this.impu}>;tag=${own}\r\nTo: <${access.participatingPsi}>\r\nCall-ID: ${own}\r\nCSeq: 1 ${method}\r\n`;
    return access.attachment === 'gm'
      ? `${this.serviceRoute}${common}P-Preferred-Identity: <${this.impu}>\r\nP-Preferred-Service: ${MCPTT_ICSI}\r\n`
      : `${common}${this.assertion}Feature-Caps: *;+g.3gpp.registration-token="${this.name}"\r\nP-Asserted-Service: ${MCPTT_ICSI}\r\nP-Charging-Vector: icid-value=${own}\r\n`;
  }

  fill(template: Template, subject = '', extra = ''): string {
    return template.fill(xmlText(this.mcpttId), xmlText(this.clientId), xmlText(subject), extra);
  }

  /** A request to the participating function. */
  ask(method: string, content: string, id = this.world.agent.nextId()): Promise<Outcome> {
    return this.send(method, this.world.access.participatingPsi, this.fields(method, id) + content);
  }

  send(method: string, uri: string, rest: string): Promise<Outcome> {
    return new Promise((resolve) =>
      this.world.agent.request(method, uri, rest, {
        credentials: this.credentials,
        onOutcome: (response, cause) => resolve({ response, cause }),
      }),
    );
  }
}
