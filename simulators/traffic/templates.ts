import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import { type Content, type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL } from '../../protocol/sip/session-timer.js';
import { buildAliasPidf } from '../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildPocSettings, POC_SETTINGS_TYPE } from '../../protocol/xml/poc-settings.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { ACCEPT_CONTACT, ALLOWED_METHODS } from '../actor.js';
import { STATUS_DETERMINATION } from '../aliases/requests.js';
import { infoBody, type InfoValues, xmlBody } from '../bodies.js';
import { interestOf } from '../others-affiliations.js';
import { locationReport, PRIORITY_REQUESTS, type ResourcePriorities } from '../priority.js';

/** The places in a body, in the order in which `fill` takes their values. */
const PLACES = ['user', 'client', 'subject', 'extra'] as const;
const [USER, CLIENT, SUBJECT, EXTRA] = ['@@user@@', '@@client@@', '@@subject@@', '@@extra@@'];

/** The end of a request, from its own header fields to its body. The builders run once, and leave places open. */
export class Template {
  private readonly head: string;
  private readonly pieces: string[];
  private readonly places: number[];

  constructor(content: Content, seal: (message: SipMessage) => void) {
    const request = new SipRequest('', '').apply({ ...content, edit: seal });
    const parts = request.body.toString('latin1').split(/@@(\w+)@@/);
    this.head = `${request.fields.map(({ name, value }) => `${name}: ${value}\r\n`).join('')}Content-Length: `;
    this.pieces = parts.filter((_part, index) => index % 2 === 0);
    this.places = parts.flatMap((part, index) => (index % 2 === 1 ? PLACES.findIndex((name) => name === part) : []));
  }

  /** The values are fit for XML. `subject` is a group, a callee or an alias; `extra` is SDP, a token or a p-id. */
  fill(user: string, client: string, subject = '', extra = ''): string {
    const { pieces, places } = this;
    let body = pieces[0] ?? '';
    for (let index = 0; index < places.length; index++) {
      const place = places[index];
      body += (place === 0 ? user : place === 1 ? client : place === 2 ? subject : extra) + (pieces[index + 1] ?? '');
    }
    return `${this.head}${body.length}\r\n\r\n${body}`;
  }
}

export type Templates = ReturnType<typeof templatesOf>;

/** What a client sends (TS 24.379 7.2, 9.2.1, 9A.2.1, 10.1, 11.1 and 12.1.1), as `Client` sends it. */
export function templatesOf(priorities: ResourcePriorities, seal: (message: SipMessage) => void) {
  const template = (content: Content): Template => new Template(content, seal);
  const user = { name: '', impu: '', mcpttId: USER, clientId: CLIENT };
  const invite = (sessionType: string, kind?: 'emergency' | 'no emergency'): Template => {
    const isPrivate = sessionType === 'private';
    const headers = {
      'Accept-Contact': kind === 'no emergency' ? undefined : ACCEPT_CONTACT,
      Supported: 'timer, 100rel',
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Allow: ALLOWED_METHODS,
      'Recv-Info': 'g.3gpp.mcptt-info',
      'Answer-Mode': isPrivate ? 'Auto' : undefined,
      'Resource-Priority': kind && priorities[PRIORITY_REQUESTS[kind].priority],
    };
    const info = infoBody({
      'session-type': sessionType,
      'mcptt-request-uri': isPrivate ? undefined : SUBJECT,
      'mcptt-client-id': CLIENT,
      ...(kind && PRIORITY_REQUESTS[kind].info),
    });
    const list = isPrivate ? [xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries: [SUBJECT] }))] : [];
    return template({ headers, bodies: [bodyPart(SDP_TYPE, EXTRA), info, ...list] });
  };
  const settings = (identity: InfoValues): Template => {
    const entity = {
      id: CLIENT,
      answerMode: 'automatic',
      selectedUserProfileIndex: 1,
      multiplexSupport: false,
    } as const;
    const bodies = [
      infoBody({ ...identity, 'mcptt-client-id': CLIENT }),
      xmlBody(POC_SETTINGS_TYPE, buildPocSettings({ entities: [entity] })),
    ];
    return template({ headers: { Event: 'poc-settings', Expires: LONGEST_EXPIRES }, bodies });
  };
  const subscribe = (info: InfoValues): Template =>
    template({
      headers: { Event: 'presence', Expires: LONGEST_EXPIRES, Accept: PIDF_TYPE },
      bodies: [infoBody({ 'mcptt-request-uri': USER, ...info })],
    });
  const aliases = (ids: string[]): Template => {
    const tuples = [{ id: CLIENT, aliases: ids.map((functionalAliasID) => ({ functionalAliasID })) }];
    return template({
      headers: { Event: 'presence', Expires: ids.length > 0 ? LONGEST_EXPIRES : 0 },
      bodies: [
        infoBody({ 'mcptt-request-uri': USER }),
        xmlBody(PIDF_TYPE, buildAliasPidf({ entity: USER, tuples, pIdFa: EXTRA })),
      ],
    });
  };
  const alert = (isRaised: boolean): Template => {
    const info = infoBody({ 'mcptt-request-uri': SUBJECT, 'alert-ind': isRaised, 'mcptt-client-id': CLIENT });
    return template({
      headers: { 'Accept-Contact': ACCEPT_CONTACT },
      bodies: isRaised ? [info, locationReport()] : [info],
    });
  };
  return {
    prearranged: invite('prearranged'),
    chat: invite('chat'),
    private: invite('private'),
    emergency: invite('prearranged', 'emergency'),
    endEmergency: invite('prearranged', 'no emergency'),
    registerWithToken: template({ bodies: [infoBody({ 'mcptt-access-token': EXTRA, 'mcptt-client-id': CLIENT })] }),
    settingsWithToken: settings({ 'mcptt-access-token': EXTRA }),
    settings: settings({ 'mcptt-request-uri': USER }),
    logOff: template({ headers: { Event: 'poc-settings', Expires: 0 } }),
    affiliate: template(interestOf(user, [SUBJECT], EXTRA)),
    deaffiliate: template(interestOf(user, [], EXTRA)),
    watchAffiliation: subscribe({}),
    activateAlias: aliases([SUBJECT]),
    deactivateAlias: aliases([]),
    watchAlias: subscribe({ 'request-type': STATUS_DETERMINATION }),
    alert: alert(true),
    cancelAlert: alert(false),
  };
}

export function withBody(type: string, body: string): string {
  return `Content-Type: ${type}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
}

export function xmlText(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`) : text;
}
