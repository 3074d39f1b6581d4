import { formatDuration } from '../../protocol/duration.js';
import { formatAddress } from '../../protocol/net/address.js';
import { within } from '../../protocol/net/clock.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import type { Target } from '../target/schema.js';

/** Scenarios that each wait one time-out for a target that has died, before the rest are given up at once. */
const CHANCES_TO_RECOVER = 2;

/** What a proxy answers for a server behind it that is gone. */
const GONE = [408, 503];

/** Tells a target that is down, or is no MCPTT server at all, from one that breaks a rule. */
export class Health {
  /** Why no scenario can reach a verdict at present. */
  trouble?: string;
  private chances = 0;
  private probe: { method: string; status?: number } = { method: 'OPTIONS' };

  constructor(
    private readonly agent: UserAgent,
    private readonly target: Target,
    private readonly psi: string,
  ) {}

  /** Before the first scenario. Any answer to either request shows life, but no MCPTT server accepts an empty INVITE. */
  async examine(): Promise<void> {
    const [options, invite] = await Promise.all([this.send('OPTIONS'), this.send('INVITE')]);
    const answer = [options, invite].find((response) => response && !response.localFailure);
    if (!answer) this.trouble = `the target is unreachable: ${this.silence(options)}`;
    else this.probe = { method: answer.cseq.method, status: answer.status };
    if (options?.isSuccess && invite?.isSuccess) {
      this.trouble = `the target answers ${invite.status} to everything, even an INVITE with no caller and no body`;
    }
  }

  /** Before each scenario. */
  async recover(): Promise<void> {
    if (!this.trouble || this.chances === 0) return;
    this.chances--;
    if (this.showsLife(await this.send(this.probe.method))) this.trouble = undefined;
  }

  /** When a message has not come: whether the target still lives, so that its silence can be judged. */
  async confirm(): Promise<void> {
    if (this.trouble) return;
    const response = await this.send(this.probe.method);
    if (this.showsLife(response) || this.trouble) return;
    this.trouble = `the target has stopped answering: ${this.silence(response)}`;
    this.chances = CHANCES_TO_RECOVER;
  }

  private showsLife(response: SipResponse | undefined): boolean {
    if (!response || response.localFailure) return false;
    return response.status === this.probe.status || !GONE.includes(response.status);
  }

  private async send(method: string): Promise<SipResponse | undefined> {
    const { stack } = this.agent;
    const headers = { Contact: `<${stack.uri('probe', this.target.server.transport)}>` };
    const request = this.agent.createRequest(method, this.psi, { headers });
    if (method !== 'INVITE') return within(stack.clock, this.target.timeouts.response, this.agent.request(request));
    const session = new OutgoingSession(this.agent, request);
    const response = await within(stack.clock, this.target.timeouts.response, session.answered);
    void session.end();
    return response;
  }

  private silence(response: SipResponse | undefined): string {
    const { server, timeouts } = this.target;
    const where = `${formatAddress(server.address)} over ${server.transport.toUpperCase()}`;
    if (!response) return `no answer from ${where} within ${formatDuration(timeouts.response)}`;
    return `${where}: ${response.localFailure ?? `${response.status} ${response.reason}`}`;
  }
}
