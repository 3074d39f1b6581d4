import type { Content, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';

/** TS 24.229 5.1.1.2.1, in seconds. */
const REGISTRATION_INTERVAL = 600_000;

/** A client's IMS registration (RFC 3261 10.2). */
export class Registration {
  isRegistered = false;
  /** RFC 3608: the Route of the client's initial requests. */
  serviceRoute: string[] = [];
  private last?: SipRequest;

  constructor(
    private readonly agent: UserAgent,
    private readonly domain: string,
    private readonly impu: string,
    private readonly contact: string,
  ) {}

  register(content: Content): Promise<SipResponse> {
    return this.send(REGISTRATION_INTERVAL, content);
  }

  deregister(content: Content): Promise<SipResponse> {
    return this.send(0, content);
  }

  private async send(seconds: number, content: Content): Promise<SipResponse> {
    const headers = {
      To: `<${this.impu}>`,
      'Call-ID': this.last?.callId,
      CSeq: this.last && `${this.last.cseq.number + 1} REGISTER`,
      Contact: this.contact,
      Expires: seconds,
      Supported: 'path',
    };
    const request = this.agent.createRequest('REGISTER', `sip:${this.domain}`, { ...content, headers });
    this.last = request;
    const response = await this.agent.request(request);
    if (response.isSuccess) {
      this.isRegistered = request.number('expires') !== 0;
      this.serviceRoute = response.list('service-route');
    }
    return response;
  }
}
