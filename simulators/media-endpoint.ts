import { bodyPart, type BodyPart } from '../protocol/mime/body.js';
import type { Environment, UdpSocket } from '../protocol/net/network.js';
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
} from '../protocol/sdp/sdp.js';

const SPEECH_CODEC = 'AMR-WB';
const PAYLOAD_TYPE = '99';
const OPPOSITE_DIRECTIONS = { sendonly: 'recvonly', recvonly: 'sendonly', inactive: 'inactive' };

/** An actor's speech and floor control ports, and the session descriptions that announce them (6.2.1, 6.2.2). */
export class MediaEndpoint {
  private version = 0;
  private lastMedia = '';

  private constructor(
    private readonly host: string,
    private readonly speech: UdpSocket,
    private readonly control: UdpSocket,
    private readonly ssrc: number,
  ) {}

  static async open({ network, random }: Environment, host: string, advertisedHost = host): Promise<MediaEndpoint> {
    const bind = (): Promise<UdpSocket> => network.bindUdp({ host, port: 0 }, () => undefined);
    // RFC 3550 11 wants an even port for RTP.
    const odd: UdpSocket[] = [];
    let speech = await bind();
    for (; speech.address.port % 2 === 1; speech = await bind()) odd.push(speech);
    const control = odd.pop() ?? (await bind());
    await Promise.all(odd.map((socket) => socket.close()));
    return new MediaEndpoint(advertisedHost, speech, control, random.uint32() >>> 1);
  }

  offer(): BodyPart {
    const codec = [
      `a=rtpmap:${PAYLOAD_TYPE} ${SPEECH_CODEC}/16000`,
      `a=fmtp:${PAYLOAD_TYPE} mode-change-capability=2;max-red=0`,
    ];
    const speech = this.speechSection('RTP/AVP', PAYLOAD_TYPE, [...codec, 'a=ptime:20', 'a=maxptime:240']);
    return this.describe([
      speech,
      this.controlSection(
        new Map([
          ['mc_queueing', ''],
          ['mc_priority', '5'],
        ]),
      ),
    ]);
  }

  /** Accepts the first speech stream and the control channel, and declines anything else (RFC 3264 6). */
  answer(offer: BodyPart): BodyPart {
    const { media } = parseSdp(offer.content);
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
    );
  }

  async close(): Promise<void> {
    await Promise.all([this.speech.close(), this.control.close()]);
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
      port: this.speech.address.port,
      protocol,
      formats: [type],
      lines: ['i=speech', ...attributes],
    };
  }

  private controlSection(parameters: Map<string, string>): MediaDescription {
    const line = formatParametersLine('MCPTT', parameters.set('mc_floor_ssrc', String(this.ssrc)));
    return { type: 'application', port: this.control.address.port, protocol: 'udp', formats: ['MCPTT'], lines: [line] };
  }

  private describe(media: MediaDescription[]): BodyPart {
    // RFC 3264 8: the version changes when, and only when, the description does.
    const text = serializeSdp({ lines: [], media });
    if (text !== this.lastMedia) this.version++;
    this.lastMedia = text;
    return bodyPart(SDP_TYPE, serializeSdp({ lines: sessionLines(this.host, this.ssrc, this.version), media }));
  }
}
