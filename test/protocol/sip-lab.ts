/** Endpoints for tests of the SIP stack: whole stacks, and a bare socket that speaks the bytes that it is given. */
import { onTestFinished } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { formatAddress } from '../../protocol/net/address.js';
import { sleep } from '../../protocol/net/clock.js';
import { memoryEnvironment, systemEnvironment } from '../../protocol/net/environments.js';
import type { Environment } from '../../protocol/net/network.js';
import { SDP_TYPE, serializeSdp, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import { type Content, createResponse, type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { type OutgoingHandlers, OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { copyForForwarding, forward } from '../../protocol/sip/proxy.js';
import type { SessionHandlers } from '../../protocol/sip/session.js';
import { SipStack, type StackOptions } from '../../protocol/sip/stack.js';
import type { Packet, Transport } from '../../protocol/sip/transport.js';
import { UserAgent, type UserAgentOptions } from '../../protocol/sip/user-agent.js';

export const sdp = (version = 1) =>
  bodyPart(SDP_TYPE, serializeSdp({ lines: sessionLines('127.0.0.1', 1, version), media: [] }));

/** "INVITE" or "200 INVITE". */
export const nameOf = (message: SipMessage) =>
  message instanceof SipRequest ? message.method : `${message.status} ${message.cseq.method}`;

export type Party = Awaited<ReturnType<Lab['party']>>;
export type Peer = Awaited<ReturnType<Lab['peer']>>;

export class Lab {
  private readonly start: number;

  constructor(
    readonly environment: Environment = memoryEnvironment('lab'),
    readonly transport: Transport = 'udp',
    readonly host = '127.0.0.1',
  ) {
    this.start = environment.clock.now();
  }

  static onSockets(transport: Transport, host?: string) {
    return new Lab(systemEnvironment(), transport, host);
  }

  get elapsed() {
    return this.environment.clock.now() - this.start;
  }

  until<T>(promise: Promise<T>) {
    return this.environment.clock.until(promise);
  }

  pass(duration: number) {
    return this.until(sleep(this.environment.clock, duration));
  }

  /** Lets time pass until `probe` gives something. */
  async eventually<T>(probe: () => T | undefined | false): Promise<T> {
    for (let waited = 0; waited < 20_000; waited += 5) {
      const found = probe();
      if (found) return found;
      await this.pass(5);
    }
    throw new Error(`never came true: ${probe}`);
  }

  async party(name: string, options: Partial<StackOptions & UserAgentOptions> = {}) {
    const packets: (Packet & { at: number })[] = [];
    const onPacket = (packet: Packet) => packets.push({ ...packet, at: this.elapsed });
    const stack = await SipStack.start(this.environment, {
      listen: { host: this.host, port: 0 },
      onPacket,
      ...options,
    });
    onTestFinished(() => stack.close());
    const agent = new UserAgent(stack, { identity: `sip:${name}@example.com`, ...options });
    const uri = stack.uri(name, this.transport);
    const contact = `<${uri}>`;
    const select = (direction: Packet['direction']) => (wanted: string) =>
      packets.filter((packet) => packet.direction === direction && nameOf(packet.message) === wanted);
    const sessions: IncomingSession[] = [];
    const withContact = (content: Content) => ({ ...content, headers: { Contact: contact, ...content.headers } });
    const createRequest = (method: string, to: string, content: Content = {}) =>
      agent.createRequest(method, to, withContact(content));
    return {
      stack,
      agent,
      uri,
      contact,
      packets,
      sessions,
      createRequest,
      sent: select('sent'),
      received: select('received'),
      request: (method: string, to: string, content?: Content) =>
        this.until(agent.request(createRequest(method, to, content))),
      call: (to: string, content: Content = {}, handlers?: OutgoingHandlers) =>
        new OutgoingSession(agent, createRequest('INVITE', to, { bodies: [sdp()], ...content }), handlers),
      accept: (session: IncomingSession, content: Content = {}) =>
        session.respond(200, withContact({ bodies: [sdp()], ...content })),
      onCall(react: (session: IncomingSession) => void, handlers?: SessionHandlers) {
        stack.onRequest = (transaction) => {
          if (transaction.request.method !== 'INVITE' || transaction.request.toTag) return transaction.respond(481);
          sessions.push(new IncomingSession(agent, transaction, handlers));
          react(sessions.at(-1)!);
        };
      },
    };
  }

  /** A record-routing proxy, which sends each request on by its Route or Request-URI. */
  async proxy() {
    const party = await this.party('proxy');
    const { stack } = party;
    const route = `<${stack.uri(undefined, this.transport)};lr>`;
    stack.onRequest = (transaction) => {
      const request = copyForForwarding(stack, transaction.request);
      forward(stack, transaction, request.toTag ? request : request.prepend('Record-Route', route));
    };
    stack.onAck = (ack) => void stack.sendAck(copyForForwarding(stack, ack));
    return { ...party, route };
  }

  /** A UDP socket with no SIP behind it. */
  async peer(port = 0) {
    const inbox: { message: SipMessage; at: number }[] = [];
    const socket = await this.environment.network.bindUdp({ host: this.host, port }, (data) =>
      inbox.push({ message: parseMessage(data), at: this.elapsed }),
    );
    onTestFinished(() => socket.close());
    const address = formatAddress(socket.address);
    const all = (wanted: string) => inbox.filter(({ message }) => nameOf(message) === wanted);
    const send = (message: SipMessage, to: { stack: SipStack }) => socket.send(message.toBuffer(), to.stack.address);
    let branches = 0;
    return {
      socket,
      inbox,
      send,
      uri: `sip:peer@${address}`,
      times: (wanted: string) => all(wanted).map(({ at }) => at - all(wanted)[0]!.at),
      next: async <T extends SipMessage = SipRequest>(wanted: string, index = 0) =>
        (await this.eventually(() => all(wanted)[index])).message as T,
      answer: (request: SipRequest, status: number, to: { stack: SipStack }, content: Content = {}, tag = 'peer') =>
        send(createResponse(request, status, tag).set('Contact', `<sip:peer@${address}>`).apply(content), to),
      createRequest: (method: string, headers: Content['headers'] = {}) =>
        new SipRequest(method, 'sip:someone@example.com').apply({
          headers: {
            Via: `SIP/2.0/UDP ${address};branch=z9hG4bK${++branches}`,
            From: '<sip:peer@example.com>;tag=peer',
            To: '<sip:someone@example.com>',
            'Call-ID': 'call',
            CSeq: `1 ${method}`,
            Contact: `<sip:peer@${address}>`,
            ...headers,
          },
        }),
    };
  }
}

/** The header fields of a request that the callee or notifier sends in the dialog that `request` began. */
export function reverseOf(request: SipRequest) {
  return { From: `${request.get('to')};tag=peer`, To: request.get('from'), 'Call-ID': request.callId };
}
