import { iceCredentialsOf, iceLines } from '../../protocol/ice/ice.js';
import { bodyPart, type BodyPart } from '../../protocol/mime/body.js';
import type { Environment } from '../../protocol/net/network.js';
import { bindMediaPorts, type MediaPorts } from '../../protocol/rtp/ports.js';
import { SPEECH_CODEC } from '../../protocol/rtp/remote-media.js';
import {
  attributeValues,
  formatParameters,
  formatParametersLine,
  isControlChannel,
  isSpeech,
  type MediaDescription,
  parseSdp,
  payloadTypesOf,
  SDP_TYPE,
  serializeSdp,
  sessionLines,
} from '../../protocol/sdp/sdp.js';
import { IceAgent } from './ice.js';
import { FloorParticipant, type FloorParticipantOptions } from './participant.js';

const PAYLOAD_TYPE = '99';
const OPPOSITE_DIRECTIONS = { sendonly: 'recvonly', recvonly: 'sendonly', inactive: 'inactive' };

/** An actor's speech and floor control ports, and the session descriptions that announce them (6.2.1, 6.2.2). */
export class MediaEndpoint {
  private version = 0;
  private lastMedia = '';
  participant?: FloorParticipant;
  private iceAgent?: IceAgent;
  readonly ssrc: number;

  constructor(
    private readonly environment: Environment,
    private readonly host: string,
    private readonly ports: MediaPorts,
  ) {
    this.ssrc = environment.random.uint32() >>> 1;
  }

  static async open(environment: Environment, host: string, advertisedHost = host): Promise<MediaEndpoint> {
    let endpoint: MediaEndpoint | undefined = undefined;
    const ports = await bindMediaPorts(environment.network, host, (channel, data, from) => {
      endpoint?.participant?.receive(channel, data, from);
      endpoint?.iceAgent?.receive(channel, data, from);
    });
    return (endpoint = new MediaEndpoint(environment, advertisedHost, ports));
  }

  /** Puts a floor participant on the ports. Until then they send nothing, and drop what comes. */
  attach(options: FloorParticipantOptions): FloorParticipant {
    return (this.participant = new FloorParticipant(this.environment, this.ports, this.ssrc, options));
  }

  /** Only a pre-established session needs it. */
  get ice(): IceAgent {
    return (this.iceAgent ??= new IceAgent(this.environment, {
      mayReach: (host) => this.participant?.mayReach(host) === true,
      transmit: (channel, bytes, remote) => this.participant?.transmit(channel, bytes, remote),
    }));
  }

  offer({ hasIce = false } = {}): BodyPart {
    const codec = [
      `a=rtpmap:${PAYLOAD_TYPE} ${SPEECH_CODEC}/16000`,
      `a=fmtp:${PAYLOAD_TYPE} mode-change-capability=2;max-red=0`,
    ];
    const speech = this.speechSection('RTP/AVP', PAYLOAD_TYPE, [...codec, 'a=ptime:20', 'a=maxptime:240']);
    return this.describe(
      [
        speech,
        this.controlSection(
          new Map([
            ['mc_queueing', ''],
            ['mc_priority', '5'],
          ]),
        ),
      ],
      hasIce,
    );
  }

  /** Accepts the first speech stream and the control channel, and declines anything else (RFC 3264 6). */
  answer(offer: BodyPart): BodyPart {
    const sdp = parseSdp(offer.content);
    const { media } = sdp;
    const speech = media.find(isSpeech);
    const control = media.find(isControlChannel);
    return this.describe(
      media.map((offered) => {
        if (offered.port !== 0 && offered === speech) return this.acceptSpeech(offered);
        if (offered.port === 0 || offered !== control) return { ...offered, port: 0, lines: [] };
        const parameters = [...formatParameters(offered, 'MCPTT')];
        return this.controlSection(
          new Map(parameters.filter(([name]) => name === 'mc_queueing' || name === 'mc_priority')),
        );
      }),
      this.iceAgent !== undefined && speech !== undefined && iceCredentialsOf(sdp, speech) !== undefined,
    );
  }

  async close(): Promise<void> {
    this.participant?.talker.stop();
    this.participant = undefined;
    await Promise.all([this.ports.speech.close(), this.ports.control.close()]);
  }

  private acceptSpeech(offered: MediaDescription): MediaDescription {
    const type = payloadTypesOf(offered, SPEECH_CODEC)[0] ?? offered.formats[0] ?? PAYLOAD_TYPE;
    const codec = offered.lines.filter(
      (line) => line.startsWith(`a=rtpmap:${type} `) || line.startsWith(`a=fmtp:${type} `),
    );
    const directions = Object.entries(OPPOSITE_DIRECTIONS).filter(
      ([name]) => attributeValues(offered, name).length > 0,
    );
    return this.speechSection(offered.protocol, type, [...codec, ...directions.map(([, opposite]) => `a=${opposite}`)]);
  }

  private speechSection(protocol: string, type: string, attributes: string[]): MediaDescription {
    return {
      type: 'audio',
      port: this.ports.speech.address.port,
      protocol,
      formats: [type],
      lines: ['i=speech', ...attributes],
    };
  }

  private controlSection(parameters: Map<string, string>): MediaDescription {
    const line = formatParametersLine('MCPTT', parameters.set('mc_floor_ssrc', String(this.ssrc)));
    return {
      type: 'application',
      port: this.ports.control.address.port,
      protocol: 'udp',
      formats: ['MCPTT'],
      lines: [line],
    };
  }

  /** RFC 8839 4.2.2: a stream with one component says that it has no RTCP. */
  private withCandidate(section: MediaDescription): MediaDescription {
    if (section.port === 0) return section;
    const lines = isSpeech(section) ? section.lines.toSpliced(1, 0, 'b=RS:0', 'b=RR:0') : section.lines;
    return {
      ...section,
      lines: [...lines, ...iceLines(this.ice.credentials, { host: this.host, port: section.port })],
    };
  }

  private describe(sections: MediaDescription[], hasIce: boolean): BodyPart {
    const media = hasIce ? sections.map((section) => this.withCandidate(section)) : sections;
    // RFC 3264 8: the version changes when, and only when, the description does.
    const text = serializeSdp({ lines: [], media });
    if (text !== this.lastMedia) this.version++;
    this.lastMedia = text;
    return bodyPart(SDP_TYPE, serializeSdp({ lines: sessionLines(this.host, this.ssrc, this.version), media }));
  }
}
