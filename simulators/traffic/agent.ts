import { mcpttWarningsOf } from '../../protocol/mcptt-warning.js';
import { type Address, formatAddress } from '../../protocol/net/address.js';
import type { Environment } from '../../protocol/net/network.js';
import { shortLived } from '../../protocol/short-lived.js';
import { answerChallenge, type Credentials } from '../../protocol/sip/digest.js';
import type { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { reasonPhrase } from '../../protocol/sip/reason-phrases.js';
import { LARGEST_UDP_REQUEST } from '../../protocol/sip/stack.js';
import { T1, T2 } from '../../protocol/sip/timers.js';
import type { Hop, Transport } from '../../protocol/sip/transport.js';
import { Dialog, NO_BODY } from './dialog.js';
import { IdTable } from './id-table.js';
import type { Flow, Links } from './links.js';
import { type Meters, TIME_OUT } from './meters.js';
import { detached, type Scanned, tagIn, uriIn } from './scan.js';
import { Alarm, type Wheel } from './wheel.js';

export interface AgentOptions {
  server: Hop;
  /** The next hop for a URI that the server has given. It is never one that the target file does not allow. */
  resolve(uri: string): Hop;
  largeRequestsOverTcp: boolean;
  sentBy: Address;
  /** Begins every branch, tag and Call-ID, so that no other worker or run has the same. */
  prefix: string;
  /** Milliseconds after which a request is given up. */
  timeout: number;
}

/** Whoever a request is sent for. */
export interface Requester {
  readonly credentials?: Credentials;
  /** Gets each provisional response. */
  onProgress?(response: Scanned): void;
  /** Called once. `cause` says why it is no success. */
  onOutcome(response: Scanned | undefined, cause: string | undefined, transaction: Transaction): void;
  observe?(text: string, flow: Flow, isSent: boolean): void;
}

/** Gets the requests of a dialog, and a repeated 2xx to its INVITE, for which it says whether it has sent the ACK. */
export interface DialogUser {
  receive(request: Scanned, flow: Flow): void;
  repeatAck?(response: Scanned, flow: Flow): boolean;
}

const MOST_RETRIES = 3;
const MOST_FLOWS = 1000;
export const IGNORED: Requester = { onOutcome: () => undefined };

/** RFC 3261 17.1. It ends with its final response; what comes later is answered from that response alone. */
export class Transaction extends Alarm {
  /** The key in the agent's table: the number in the branch, negative for a CANCEL. */
  id = 0;
  text = '';
  interval = T1;
  retries = 0;
  isProceeding = false;

  constructor(
    private readonly agent: Agent,
    readonly method: string,
    readonly uri: string,
    /** All that follows Via. */
    public rest: string,
    public flow: Flow,
    readonly requester: Requester,
    readonly deadline: number,
  ) {
    super();
  }

  ring(due: number): void {
    this.agent.repeat(this, due);
  }
}

/** A user agent core for all users of a worker, which works on text and keeps as little as it can. */
export class Agent {
  /** Gets each request outside a dialog, and says whether it is for a user of this worker. */
  onRequest?: (request: Scanned, flow: Flow) => boolean;
  /** Gets what is for no one here. */
  onForeign: (message: Scanned, flow: Flow) => void = (message, flow) => this.refuse(message, flow);
  /** By the number in the local tag. */
  readonly dialogs = new IdTable<DialogUser>();
  readonly server: Flow;
  readonly prefix: string;
  private readonly transactions = new IdTable<Transaction>();
  private readonly flows = new Map<string, Flow>();
  private readonly vias: Record<Transport, string>;
  private readonly refusingTcp = new Set<string>();
  /** Nearly every dialog has the next hop of the one before. */
  private latest: { key: string; flow: Flow } | undefined = undefined;
  private lastId = 0;

  constructor(
    private readonly environment: Environment,
    private readonly links: Links,
    private readonly wheel: Wheel,
    private readonly meters: Meters,
    private readonly options: AgentOptions,
  ) {
    const { prefix, sentBy, server } = options;
    const via = (name: string): string => `Via: SIP/2.0/${name} ${formatAddress(sentBy)};rport;branch=z9hG4bK${prefix}`;
    this.vias = { udp: via('UDP'), tcp: via('TCP'), tls: via('TLS') };
    this.prefix = prefix;
    this.server = links.flowTo(server);
    links.onMessage = shortLived((message, flow) => this.receive(message, flow));
    links.onGarbage = shortLived(() => meters.count('sip/unreadable'));
    links.onUnreachable = shortLived((flow) => this.lose(flow));
  }

  nextId(): number {
    return ++this.lastId;
  }

  request(method: string, uri: string, rest: string, requester: Requester, flow = this.server, id?: number): void {
    const now = this.environment.clock.now();
    this.start(new Transaction(this, method, uri, rest, flow, requester, now + this.options.timeout), now, id);
  }

  requestIn(dialog: Dialog, method: string, content: string, requester: Requester): void {
    this.request(method, dialog.uri, dialog.fields(method) + content, requester, this.flowFor(dialog.nextHop));
  }

  /** The ACK to a 2xx. Its branch follows from the INVITE's, so it is the same each time. */
  acknowledge(dialog: Dialog, response: Scanned, requester?: Requester, credentials = ''): void {
    const flow = this.flowFor(dialog.nextHop);
    const via = `${this.vias[flow.transport]}${this.idIn(response.via)}a`;
    const fields = dialog.fields('ACK', response.sequence);
    this.transmit(`ACK ${dialog.uri} SIP/2.0\r\n${via}\r\n${fields}${credentials}${NO_BODY}`, flow, requester);
  }

  /** RFC 3261 8.2.6, 18.2.1 and RFC 3581 4. */
  response(request: Scanned, flow: Flow, status: number, content = NO_BODY, to = request.to): string {
    const { host, port } = flow.remote;
    const via = request.via.replace(/^([^,]*?);\s*rport\s*(?=[;,]|$)/i, `$1;rport=${port};received=${host}`);
    const tagged = tagIn(to) === undefined ? `${to};tag=${this.prefix}0` : to;
    return `SIP/2.0 ${status} ${reasonPhrase(status)}\r\nVia: ${via}\r\n${request.laterVias}From: ${request.from}\r\nTo: ${tagged}\r\nCall-ID: ${request.callId}\r\nCSeq: ${request.sequence} ${request.method}\r\n${content}`;
  }

  respond(request: Scanned, flow: Flow, status: number, content?: string, to?: string): void {
    this.transmit(this.response(request, flow, status, content, to), flow);
  }

  /** Answers what nobody wants. */
  refuse(message: Scanned, flow: Flow): void {
    const { status, method, to } = message;
    if (status > 0 || method === 'ACK') return;
    this.respond(message, flow, tagIn(to) || method === 'CANCEL' ? 481 : method === 'OPTIONS' ? 200 : 404);
  }

  transmit(text: string, flow: Flow, observer?: Pick<Requester, 'observe'>): void {
    this.meters.sent++;
    observer?.observe?.(text, flow, true);
    flow.send(text);
  }

  receive(message: Scanned, flow: Flow): void {
    if (!(message.status > 0 ? this.receiveResponse(message, flow) : this.receiveRequest(message, flow)))
      return this.onForeign(message, flow);
    this.meters.received++;
  }

  /** Timers A and E, or the end of the wait. */
  repeat(transaction: Transaction, due: number): void {
    const { method, deadline } = transaction;
    if (due >= deadline) {
      this.meters.count(`time-outs/${method}`);
      if (method === 'INVITE' && transaction.isProceeding) this.cancel(transaction);
      return this.end(transaction, undefined, TIME_OUT);
    }
    this.meters.count('retransmissions/sent');
    this.transmit(transaction.text, transaction.flow, transaction.requester);
    const doubled = 2 * transaction.interval;
    transaction.interval = method === 'INVITE' ? doubled : transaction.isProceeding ? T2 : Math.min(doubled, T2);
    this.wheel.set(transaction, Math.min(deadline, due + transaction.interval));
  }

  private start(transaction: Transaction, now: number, id = this.nextId()): void {
    const { method, uri, rest, deadline } = transaction;
    const isLarge = uri.length + rest.length + this.vias.udp.length + 30 > LARGEST_UDP_REQUEST;
    if (isLarge && transaction.flow.transport === 'udp' && this.options.largeRequestsOverTcp) {
      const { remote } = transaction.flow;
      if (!this.refusingTcp.has(formatAddress(remote)))
        transaction.flow = this.links.flowTo({ ...remote, transport: 'tcp' });
    }
    const { flow } = transaction;
    transaction.id = id;
    transaction.text = `${method} ${uri} SIP/2.0\r\n${this.vias[flow.transport]}${Math.abs(id)}\r\n${rest}`;
    this.transactions.set(id, transaction);
    this.wheel.set(transaction, flow.transport === 'udp' ? Math.min(deadline, now + T1) : deadline);
    this.transmit(transaction.text, flow, transaction.requester);
  }

  private end(transaction: Transaction, response: Scanned | undefined, cause: string | undefined): void {
    this.transactions.delete(transaction.id);
    this.wheel.clear(transaction);
    transaction.requester.onOutcome(response, cause, transaction);
  }

  private receiveRequest(request: Scanned, flow: Flow): boolean {
    const id = this.idIn(request.to);
    if (id < 0) return tagIn(request.to) === undefined && this.onRequest?.(request, flow) === true;
    const dialog = this.dialogs.get(id);
    if (dialog) dialog.receive(request, flow);
    // The tag is ours, so this BYE is a repeated one or has crossed our own.
    else if (request.method === 'BYE') this.respond(request, flow, 200);
    else this.refuse(request, flow);
    return true;
  }

  private receiveResponse(response: Scanned, flow: Flow): boolean {
    const { status, method } = response;
    const id = this.idIn(response.via);
    if (id < 0) return false;
    const transaction = this.transactions.get(method === 'CANCEL' ? -id : id);
    if (transaction?.method !== method) {
      this.receiveStray(response, flow, id);
      return true;
    }
    const { requester } = transaction;
    requester.observe?.(response.text, flow, false);
    if (status < 200) {
      transaction.isProceeding = true;
      if (method === 'INVITE') this.wheel.set(transaction, transaction.deadline);
      requester.onProgress?.(response);
      return true;
    }
    this.meters.countStatus(transaction.method, status);
    const warnings = response.hasWarning
      ? mcpttWarningsOf(response.parse()).map(({ mcpttCode }) => mcpttCode)
      : undefined;
    if (warnings) for (const code of warnings) this.meters.count(`warnings/${code}`);
    if (status < 300) this.end(transaction, response, undefined);
    else {
      if (method === 'INVITE') this.transmit(this.hopByHop('ACK', response, transaction), transaction.flow, requester);
      if (!this.retry(transaction, response))
        this.end(transaction, response, warnings?.[0] ? `${status} warning ${warnings[0]}` : String(status));
    }
    return true;
  }

  /** A response that is repeated, comes from a fork, or comes after its request was given up. */
  private receiveStray(response: Scanned, flow: Flow, id: number): void {
    const { status, method } = response;
    if (status >= 200) this.meters.count('retransmissions/late or repeated responses');
    if (method !== 'INVITE') return;
    const owner = this.dialogs.get(this.idIn(response.from));
    const back = response.via.includes('/UDP') ? this.server : flow;
    if (status >= 300) return this.transmit(this.hopByHop('ACK', response), back);
    if (status < 200) {
      if (owner || this.transactions.get(-id)) return;
      return this.request('CANCEL', uriIn(response.to), this.fieldsFor('CANCEL', response), IGNORED, back, -id);
    }
    if (owner?.repeatAck?.(response, flow)) return;
    const dialog = Dialog.fromResponse(response);
    this.acknowledge(dialog, response);
    this.requestIn(dialog, 'BYE', NO_BODY, IGNORED);
  }

  /** RFC 3261 17.1.1.3. */
  private hopByHop(method: string, response: Scanned, invite?: Transaction): string {
    const via = `${this.vias[invite?.flow.transport ?? 'udp']}${this.idIn(response.via)}`;
    const route = /^Route: .*\r\n/m.exec(invite?.rest ?? '')?.[0] ?? '';
    return `${method} ${invite?.uri ?? uriIn(response.to)} SIP/2.0\r\n${via}\r\n${route}${this.fieldsFor(method, response)}`;
  }

  private fieldsFor(method: string, { from, to, callId, sequence }: Scanned): string {
    const asSent = method === 'CANCEL' ? `<${uriIn(to)}>` : to;
    return `Max-Forwards: 70\r\nFrom: ${from}\r\nTo: ${asSent}\r\nCall-ID: ${callId}\r\nCSeq: ${sequence} ${method}\r\n${NO_BODY}`;
  }

  /** RFC 3261 9.1. */
  private cancel({ uri, rest, flow, id, requester }: Transaction): void {
    const fields = rest.match(/^(?:Route|Max-Forwards|From|To|Call-ID|CSeq): .*\r\n/gm)?.join('') ?? '';
    const observer = { ...IGNORED, observe: requester.observe?.bind(requester) };
    this.request('CANCEL', uri, fields.replace(/ INVITE\r/, ' CANCEL\r') + NO_BODY, observer, flow, -id);
  }

  /** Sends the request again after a challenge (RFC 3261 22.2) or a 422 (RFC 4028 7.3). Its time runs on. */
  private retry(transaction: Transaction, scanned: Scanned): boolean {
    const { credentials } = transaction.requester;
    const isChallenge = credentials && (scanned.status === 401 || scanned.status === 407);
    if (!(isChallenge || scanned.status === 422) || transaction.retries++ === MOST_RETRIES) return false;
    const request = parseMessage(Buffer.from(transaction.text, 'latin1')) as SipRequest;
    const response = scanned.parse() as SipResponse;
    const minimum = response.number('min-se');
    if (isChallenge ? !answerChallenge(request, response, credentials, this.environment.random) : !minimum)
      return false;
    if (!isChallenge) request.set('Session-Expires', minimum).set('Min-SE', minimum);
    request.remove('Via').set('CSeq', `${scanned.sequence + 1} ${transaction.method}`);
    const text = request.toBuffer().toString('latin1');
    this.transactions.delete(transaction.id);
    Object.assign(transaction, { rest: text.slice(text.indexOf('\n') + 1), interval: T1, isProceeding: false });
    this.start(transaction, this.environment.clock.now());
    return true;
  }

  /** RFC 3261 18.1.1: what moved to TCP for its size goes back to UDP. */
  private lose(flow: Flow): void {
    const isForSize = this.options.server.transport === 'udp' && flow.transport === 'tcp';
    if (isForSize) this.refusingTcp.add(formatAddress(flow.remote));
    for (const transaction of this.transactions.values().filter((each) => each.flow === flow)) {
      if (!isForSize) this.end(transaction, undefined, 'no connection');
      else {
        transaction.flow = this.links.flowTo({ ...flow.remote, transport: 'udp' });
        this.start(transaction, this.environment.clock.now(), transaction.id);
      }
    }
  }

  private flowFor(uri: string): Flow {
    const at = uri.indexOf('@') + 1;
    const { latest } = this;
    if (latest?.key.length === uri.length - at && uri.endsWith(latest.key)) return latest.flow;
    const key = detached(uri.slice(at));
    if (this.flows.size === MOST_FLOWS) this.flows.clear();
    const flow = this.flows.get(key) ?? this.links.flowTo(this.options.resolve(uri));
    this.flows.set(key, flow);
    this.latest = { key, flow };
    return flow;
  }

  /** The number in a branch or tag of ours, or -1. */
  private idIn(value: string): number {
    const at = value.indexOf(this.prefix);
    if (at < 0) return -1;
    let id = 0;
    for (let index = at + this.prefix.length; index < value.length; index++) {
      const digit = value.charCodeAt(index) - 48;
      if (digit < 0 || digit > 9) break;
      id = id * 10 + digit;
    }
    return id;
  }
}
