import {
  type ControlMessage,
  type DecodedControlMessage,
  decodeControlMessages,
  encodeControlMessage,
  isCallControl,
} from '../../protocol/floor/call-control.js';
import { FLOOR_SUBTYPES } from '../../protocol/floor/message.js';
import { isStun } from '../../protocol/ice/stun.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { Address } from '../../protocol/net/address.js';
import type { Environment } from '../../protocol/net/network.js';
import { decodeRtp, encodeRtp, type RtpPacket } from '../../protocol/rtp/packet.js';
import type { MediaChannel, MediaPorts } from '../../protocol/rtp/ports.js';
import { readRemoteMedia, readUint32, type RemoteMedia, SPEECH_CODEC } from '../../protocol/rtp/remote-media.js';
import { parseSdp } from '../../protocol/sdp/sdp.js';
import type { Session } from '../../protocol/sip/session.js';
import { type SpeechFrame, Talker } from './talker.js';
import type { MediaProtection } from '../protection/media-protection.js';

export interface MediaDatagram {
  direction: 'sent' | 'received';
  channel: MediaChannel;
  bytes: Buffer;
  /** Where `bytes` are protected. */
  clear?: Buffer;
  /** Why a received one could not be unprotected. */
  fault?: string;
  local: Address;
  remote: Address;
  /** What a received datagram holds. */
  messages?: DecodedControlMessage[];
  speech?: RtpPacket;
}

export interface FloorParticipantOptions {
  /** The actor's calls in progress, oldest first. */
  sessions: readonly Session[];
  /** The Source field of its acknowledgments (TS 24.380 8.2.3.12). */
  source: number;
  protection?: MediaProtection;
  isAllowedHost(host: string): boolean;
  onDatagram(datagram: MediaDatagram): void;
}

/** A message as a scenario gives it. Without `ssrc` it has the one that the receiver asked for. */
export type OutgoingFloorMessage = Omit<ControlMessage, 'ssrc'> & { ssrc?: number };

/**
 * Sends and receives an actor's floor control and speech. By itself it only acknowledges what asks for that, takes
 * the audio SSRC that it is given, and falls silent when it has lost the floor; all else is the scenario's to say.
 */
export class FloorParticipant {
  readonly talker: Talker;
  onCallControl?: (message: ControlMessage, from: Address) => void;
  /** From the latest Floor Granted. */
  private grantedSsrc?: number;
  private hasFloor = false;

  constructor(
    environment: Environment,
    private readonly ports: MediaPorts,
    private readonly ownSsrc: number,
    private readonly options: FloorParticipantOptions,
  ) {
    this.talker = new Talker(environment, (frame) => this.sendSpeech(frame));
  }

  /** Why nothing can be sent on a channel of a call, if that is so. */
  obstacle(channel: MediaChannel, session: Session): string | undefined {
    const { [channel]: to, payloadType } = remoteMediaOf(session);
    if (!to) return `the server's SDP gives no port for ${channel === 'speech' ? 'speech' : 'floor control'}`;
    if (channel === 'speech' && payloadType === undefined) return `the server's SDP does not have ${SPEECH_CODEC}`;
    if (this.options.isAllowedHost(to.host)) return undefined;
    return `the server's SDP names ${to.host}, which is not in server.otherHosts of the target file`;
  }

  /** TS 24.380 4.3.3.1: the receiver has chosen the SSRC, unless it knows nothing of that. */
  sendingSsrc(session: Session | undefined): number {
    return readUint32(remoteMediaOf(session).parameters.get('mc_floor_ssrc')) ?? this.ownSsrc;
  }

  /** The SSRC of its speech in a call. */
  speechSsrc(session: Session): number {
    return this.grantedSsrc ?? readUint32(remoteMediaOf(session).parameters.get('mc_ssrc')) ?? this.ownSsrc;
  }

  /** The numbers that its own SDP gives the speech codec, in any of its calls. */
  get payloadTypes(): number[] {
    return this.options.sessions.flatMap(({ localSdp }) => mediaIn(localSdp).payloadType ?? []);
  }

  send(message: OutgoingFloorMessage, session: Session | undefined, fallback?: Address): void {
    const bytes = encodeControlMessage({ ...message, ssrc: message.ssrc ?? this.sendingSsrc(session) });
    this.transmit('control', bytes, remoteMediaOf(session).control ?? fallback);
  }

  sendOctets(bytes: Buffer, session: Session): void {
    this.transmit('control', bytes, remoteMediaOf(session).control);
  }

  receive(channel: MediaChannel, bytes: Buffer, remote: Address): void {
    const datagram = { direction: 'received', channel, bytes, local: this.ports[channel].address, remote } as const;
    const clear = isStun(bytes) ? bytes : (this.options.protection?.unprotect(channel, bytes) ?? bytes);
    if (clear instanceof Error) return this.options.onDatagram({ ...datagram, fault: clear.message });
    const messages = channel === 'control' ? decodeControlMessages(clear) : [];
    const speech = channel === 'speech' ? decodeRtp(clear) : undefined;
    this.options.onDatagram({ ...datagram, clear: clear === bytes ? undefined : clear, messages, speech });
    for (const message of messages) this.react(message, remote);
  }

  private react(message: ControlMessage, from: Address): void {
    const { name, wantsAck, fields } = message;
    if (name === 'Disconnect') this.talker.stop();
    if (isCallControl(name)) return this.onCallControl?.(message, from);
    if (wantsAck) {
      const { sessions, source } = this.options;
      const session = sessions.find((call) => remoteMediaOf(call).control?.port === from.port) ?? sessions.at(-1);
      const ack = { Source: source, 'Message Type': FLOOR_SUBTYPES[name] };
      // The message may have overtaken the SDP that says where to answer.
      this.send({ name: 'Floor Ack', fields: ack }, session, from);
    }
    if (name === 'Floor Granted') {
      this.hasFloor = true;
      this.grantedSsrc = fields['Audio SSRC of Granted Participant'] ?? this.grantedSsrc;
    } else if (this.hasFloor && (name === 'Floor Idle' || name === 'Floor Taken')) {
      this.hasFloor = false;
      this.talker.stop();
    }
  }

  mayReach(host: string): boolean {
    return this.options.isAllowedHost(host);
  }

  transmit(channel: MediaChannel, packet: Buffer, remote: Address | undefined): void {
    if (!remote || !this.options.isAllowedHost(remote.host)) return;
    const socket = this.ports[channel];
    const bytes = isStun(packet) ? packet : (this.options.protection?.protect(channel, packet) ?? packet);
    const clear = bytes === packet ? undefined : packet;
    socket.send(bytes, remote);
    this.options.onDatagram({ direction: 'sent', channel, bytes, clear, local: socket.address, remote });
  }

  /** To each call: the simulated controlling function has one for each user. */
  private sendSpeech(frame: SpeechFrame): void {
    for (const session of this.options.sessions) {
      const { speech, payloadType } = remoteMediaOf(session);
      const ssrc = this.speechSsrc(session);
      if (payloadType !== undefined) this.transmit('speech', encodeRtp({ ...frame, payloadType, ssrc }), speech);
    }
  }
}

const NO_MEDIA: RemoteMedia = { parameters: new Map() };
const readBodies = new WeakMap<object, RemoteMedia>();

/** What the other side's latest SDP in a call says. */
function remoteMediaOf(session: Session | undefined): RemoteMedia {
  return mediaIn(session?.remoteSdp);
}

function mediaIn(body: BodyPart | undefined): RemoteMedia {
  if (!body) return NO_MEDIA;
  const media = readBodies.get(body) ?? readRemoteMedia(parseSdp(body.content));
  readBodies.set(body, media);
  return media;
}
