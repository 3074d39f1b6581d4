import type { Address } from '../../protocol/net/address.js';
import type { Clock } from '../../protocol/net/clock.js';
import type { HttpRequest, HttpResponse } from '../../protocol/net/network.js';
import type { ResponseHandler } from '../../protocol/sip/client-transaction.js';
import type { Dialog } from '../../protocol/sip/dialog.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import type { Packet } from '../../protocol/sip/transport.js';
import { UserAgent, type UserAgentOptions } from '../../protocol/sip/user-agent.js';
import type { Keyring } from '../protection/keyring.js';
import { httpRequestBytes, httpResponseBytes } from './http-bytes.js';
import { InnerHop } from './inner-hop.js';
import type { Party } from './party.js';
import type { Recording } from './recording.js';

const TARGET = 'server';

/**
 * Watches the traffic between the harness and the target, and gives each message to the scenario and party that it
 * belongs to. Checks judge these messages, so nothing that the simulated core adds or answers can count for the target.
 */
export class Wire {
  /** The keys in `parties` of each open recording. */
  private readonly recordings = new Map<Recording, string[]>();
  /** By the harness's end of a dialog, and by a transaction that the target began. */
  private readonly parties = new Map<string, Party>();

  readonly innerHop: InnerHop;

  constructor(
    private readonly clock: Clock,
    readonly keyring: Keyring,
  ) {
    this.innerHop = new InnerHop(clock);
  }

  open(recording: Recording): void {
    this.recordings.set(recording, []);
  }

  close(recording: Recording): void {
    for (const key of this.recordings.get(recording) ?? []) this.parties.delete(key);
    this.recordings.delete(recording);
  }

  /** Gives a party all that follows from a request about to be sent. The first claim stands. */
  claim(request: SipRequest, party: Party): void {
    this.remember(dialogKey(request, request.fromTag), party);
  }

  /** A user agent whose requests are the party's. It is patient, since a target may refresh a session late. */
  agentFor(party: Party, stack: SipStack, options: UserAgentOptions): UserAgent {
    return new ClaimingAgent(stack, { ...options, isPatient: true }, (request) => this.claim(request, party));
  }

  /** The party that a request from the target has been given to. */
  addresseeOf(request: SipRequest): Party | undefined {
    return this.parties.get(transactionKey(request));
  }

  observe({ direction, message: sealed, bytes, local, remote }: Packet): void {
    const message = this.keyring.reveal(sealed);
    const clear = message === sealed ? undefined : message.toBuffer();
    const party = this.attribute(direction, message, clear ?? bytes);
    const recording = party?.recording ?? this.recordingFor(clear ?? bytes);
    if (!recording) return;
    const time = this.clock.now();
    const [name, far] = [party?.name ?? 'harness', { host: remote.host, port: remote.port }];
    const isSent = direction === 'sent';
    const index = recording.add(
      {
        time,
        protocol: 'sip',
        transport: remote.transport,
        from: isSent ? name : TARGET,
        to: isSent ? TARGET : name,
        source: isSent ? local : far,
        destination: isSent ? far : local,
        bytes,
        clear,
      },
      // Each end of a dialog numbers its own requests.
      `${message.callId} ${message.get('cseq')} ${message instanceof SipRequest === isSent}`,
    );
    party?.note(direction, { message, index, time });
  }

  observeHttp(
    name: string,
    ends: { local: Address; remote: Address },
    request: HttpRequest,
    response?: HttpResponse,
  ): void {
    const recording = this.recordingFor(request.url);
    const time = this.clock.now();
    const { local, remote } = ends;
    recording?.add({
      time,
      protocol: 'http',
      transport: 'tcp',
      from: TARGET,
      to: name,
      source: remote,
      destination: local,
      bytes: httpRequestBytes(request),
    });
    if (!response) return;
    recording?.add({
      time,
      protocol: 'http',
      transport: 'tcp',
      from: name,
      to: TARGET,
      source: local,
      destination: remote,
      bytes: httpResponseBytes(response),
    });
  }

  observeGarbage(cause: string): void {
    for (const recording of this.recordings.keys()) recording.garbage.push(`bytes that are not SIP: ${cause}`);
  }

  private attribute(direction: Packet['direction'], message: SipMessage, bytes: Buffer): Party | undefined {
    const isOurTransaction = message instanceof SipRequest === (direction === 'sent');
    if (isOurTransaction) return this.parties.get(dialogKey(message, message.fromTag));

    const dialog = message.toTag === undefined ? undefined : dialogKey(message, message.toTag);
    let party =
      (dialog === undefined ? undefined : this.parties.get(dialog)) ?? this.parties.get(transactionKey(message));
    if (!party && !dialog && message instanceof SipRequest) {
      party = [...this.recordings.keys()].find((recording) => recording.isMentionedIn(bytes))?.addressee(message);
    }
    if (party) this.remember(dialog ?? transactionKey(message), party);
    return party;
  }

  /** Traffic that names no scenario goes into the trace of one that runs alone, though into no inbox. */
  private recordingFor(data: Buffer | string): Recording | undefined {
    const open = [...this.recordings.keys()];
    return open.length === 1 ? open[0] : open.find((recording) => recording.isMentionedIn(data));
  }

  private remember(key: string, party: Party): void {
    const keys = this.recordings.get(party.recording);
    if (!keys || this.parties.has(key)) return;
    keys.push(key);
    this.parties.set(key, party);
  }
}

function dialogKey(message: SipMessage, localTag: string | undefined): string {
  return `dialog ${localTag} ${message.callId}`;
}

function transactionKey(message: SipMessage): string {
  return `transaction ${message.via?.parameters.get('branch')} ${message.callId}`;
}

class ClaimingAgent extends UserAgent {
  constructor(
    stack: SipStack,
    options: UserAgentOptions,
    private readonly claim: (request: SipRequest) => void,
  ) {
    super(stack, options);
  }

  override send(request: SipRequest, onResponse: ResponseHandler, dialog?: Dialog): { cancel(): void } {
    this.claim(request);
    return super.send(request, onResponse, dialog);
  }
}
