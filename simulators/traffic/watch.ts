import { shortLived } from '../../protocol/short-lived.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { DialogUser } from './agent.js';
import { Dialog, NO_BODY } from './dialog.js';
import type { Flow } from './links.js';
import { TIME_OUT } from './meters.js';
import type { Scanned } from './scan.js';
import type { Template } from './templates.js';
import type { TrafficUser } from './user.js';

/** The element that gives a status in PIDF, the attribute that says of what, and the status of one in force. */
const KINDS = {
  affiliation: { element: /<(?:[\w.-]+:)?affiliation\s[^>]*/g, id: attribute('group'), on: 'affiliated' },
  alias: { element: /<(?:[\w.-]+:)?functionalAlias\s[^>]*/g, id: attribute('functionalAliasID'), on: 'activated' },
};
const STATUS = attribute('status');

function attribute(name: string): RegExp {
  return new RegExp(`[\\s:]${name}\\s*=\\s*(["'])(.*?)\\1`);
}

/** A user's subscription to its own affiliation or alias (9.2.1.3, 9A.2.1.3). A 200 counts only once this shows it. */
export class Watch implements DialogUser {
  hasEnded = false;
  private state: 'on' | 'off' | 'changing' | undefined = undefined;
  private dialog: Dialog | undefined = undefined;
  private onChange: (() => void) | undefined = undefined;
  private sequence = -1;
  private readonly id: number;

  constructor(
    private readonly user: TrafficUser,
    private readonly kind: keyof typeof KINDS,
    private readonly subject: string,
  ) {
    this.id = user.world.agent.nextId();
  }

  /** Gives the cause of a failure. */
  async start(template: Template): Promise<string | undefined> {
    const { user } = this;
    user.world.agent.dialogs.set(this.id, this);
    const { response, cause } = await user.ask('SUBSCRIBE', user.contact + user.fill(template), this.id);
    if (cause !== undefined || !response) this.forget();
    else this.dialog = Dialog.fromResponse(response).detach();
    return cause;
  }

  /** Gives the cause of a failure. */
  until(isOn: boolean, deadline: number): Promise<string | undefined> {
    const { wheel } = this.user.world;
    return new Promise((resolve) => {
      const finish = (cause?: string): void => {
        wheel.clear(alarm);
        this.onChange = undefined;
        resolve(cause);
      };
      const alarm = wheel.at(deadline, () => finish(this.state ? 'accepted without effect' : TIME_OUT));
      this.onChange = shortLived(() => void (this.state === (isOn ? 'on' : 'off') && finish()));
      this.onChange();
    });
  }

  receive(request: Scanned, flow: Flow): void {
    const { agent } = this.user.world;
    if (request.method === 'ACK') return;
    if (request.method !== 'NOTIFY') return agent.respond(request, flow, 405, `Allow: NOTIFY\r\n${NO_BODY}`);
    agent.respond(request, flow, 200, `Contact: <${this.user.contactUri}>\r\n${NO_BODY}`);
    if (request.sequence <= this.sequence) return this.user.world.meters.count('retransmissions/received');
    this.sequence = request.sequence;
    if (/\nsubscription-state\s*:\s*terminated/i.test(request.text)) this.forget();
    if (request.body === '') return;
    const { element, id, on } = KINDS[this.kind];
    const own = request.body.match(element)?.find((tag) => {
      const named = id.exec(tag)?.[2]?.replaceAll('&amp;', '&');
      return named === this.subject || sameIdentity(named, this.subject);
    });
    this.state = own === undefined ? 'off' : (STATUS.exec(own)?.[2] ?? on) === on ? 'on' : 'changing';
    this.onChange?.();
  }

  /** The last NOTIFY follows the 200, and ends the dialog. */
  end(): Promise<string | undefined> {
    const { dialog, user } = this;
    if (!dialog || this.hasEnded) return Promise.resolve(undefined);
    this.hasEnded = true;
    return new Promise((resolve) =>
      user.world.agent.requestIn(dialog, 'SUBSCRIBE', `${user.contact}Event: presence\r\nExpires: 0\r\n${NO_BODY}`, {
        credentials: user.credentials,
        onOutcome: (_response, cause) => resolve(cause),
      }),
    );
  }

  private forget(): void {
    this.hasEnded = true;
    this.user.world.agent.dialogs.delete(this.id);
  }
}
