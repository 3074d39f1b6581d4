import {
  answerToCheck,
  CANDIDATE_PRIORITIES,
  candidatesOf,
  iceCredentialsOf,
  type IceCredentials,
  newIceCredentials,
} from '../../protocol/ice/ice.js';
import { decodeStun, type DecodedStunMessage, encodeStun, uint32 } from '../../protocol/ice/stun.js';
import type { Address } from '../../protocol/net/address.js';
import { within } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import type { MediaChannel } from '../../protocol/rtp/ports.js';
import { isControlChannel, isSpeech, type SessionDescription } from '../../protocol/sdp/sdp.js';

/** RFC 8445 14.3. */
const RETRANSMISSION_TIME = 500;
const MOST_TRANSMISSIONS = 4;

export interface CheckResult {
  channel: MediaChannel;
  /** `unreachable` has candidates, but only on hosts that the harness may not send to. */
  outcome:
    | 'succeeded'
    | 'unreachable'
    | 'no candidate'
    | 'no credentials'
    | 'no response'
    | 'an error response'
    | 'a response without the right MESSAGE-INTEGRITY'
    | 'a response without XOR-MAPPED-ADDRESS';
}

export interface IceTransport {
  mayReach(host: string): boolean;
  transmit(channel: MediaChannel, bytes: Buffer, remote: Address): void;
}

/** A controlling agent of RFC 8445 with one host candidate a stream, which nominates the first pair that it checks. */
export class IceAgent {
  readonly credentials: IceCredentials;
  private readonly tieBreaker: Buffer;
  /** By transaction ID. */
  private readonly pending = new Map<string, (response: DecodedStunMessage) => void>();

  constructor(
    private readonly environment: Environment,
    private readonly transport: IceTransport,
  ) {
    this.credentials = newIceCredentials(environment.random);
    this.tieBreaker = environment.random.bytes(8);
  }

  receive(channel: MediaChannel, bytes: Buffer, from: Address): void {
    const answer = answerToCheck(bytes, from, this.credentials);
    if (answer) return this.transport.transmit(channel, answer, from);
    const response = decodeStun(bytes);
    if (response && response.name !== 'Binding Request')
      this.pending.get(response.transactionId.toString('hex'))?.(response);
  }

  /** Checks the best candidate of each stream that an answer has accepted. */
  check(answer: SessionDescription): Promise<CheckResult[]> {
    const streams = answer.media.filter((media) => media.port !== 0 && (isSpeech(media) || isControlChannel(media)));
    return Promise.all(
      streams.map(async (media): Promise<CheckResult> => {
        const channel = isSpeech(media) ? 'speech' : 'control';
        const [candidates, remote] = [candidatesOf(media), iceCredentialsOf(answer, media)];
        const candidate = candidates.find(({ host }) => this.transport.mayReach(host));
        if (!candidate) return { channel, outcome: candidates.length > 0 ? 'unreachable' : 'no candidate' };
        return { channel, outcome: remote ? await this.checkPair(channel, candidate, remote) : 'no credentials' };
      }),
    );
  }

  /** 7.2.2. */
  private async checkPair(channel: MediaChannel, to: Address, remote: IceCredentials): Promise<CheckResult['outcome']> {
    const { clock, random } = this.environment;
    const transactionId = random.bytes(12);
    const attributes = {
      USERNAME: Buffer.from(`${remote.ufrag}:${this.credentials.ufrag}`),
      PRIORITY: uint32(CANDIDATE_PRIORITIES.peerReflexive),
      'ICE-CONTROLLING': this.tieBreaker,
      'USE-CANDIDATE': Buffer.alloc(0),
    };
    const request = encodeStun({ name: 'Binding Request', transactionId, attributes }, remote.password);
    const coming = new Promise<DecodedStunMessage>((go) => this.pending.set(transactionId.toString('hex'), go));
    let response: DecodedStunMessage | undefined;
    for (let sent = 0; sent < MOST_TRANSMISSIONS && !response; sent++) {
      this.transport.transmit(channel, request, to);
      response = await within(clock, RETRANSMISSION_TIME, coming);
    }
    this.pending.delete(transactionId.toString('hex'));
    if (!response) return 'no response';
    if (response.name === 'Binding Error Response') return 'an error response';
    if (!response.isSignedWith(remote.password)) return 'a response without the right MESSAGE-INTEGRITY';
    return response.attributes['XOR-MAPPED-ADDRESS'] ? 'succeeded' : 'a response without XOR-MAPPED-ADDRESS';
  }
}
