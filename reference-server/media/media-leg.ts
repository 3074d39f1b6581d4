import { answerToCheck, type IceCredentials } from '../../protocol/ice/ice.js';
import { type Address, isIpAddress } from '../../protocol/net/address.js';
import type { MediaChannel, MediaPorts } from '../../protocol/rtp/ports.js';
import { readRemoteMedia, readUint32, type RemoteMedia } from '../../protocol/rtp/remote-media.js';
import type { SessionDescription } from '../../protocol/sdp/sdp.js';
import type { FloorProtection } from '../protection/floor-protection.js';

/** The server's end of one SIP dialog's media: what its SDP announces. */
export class MediaLeg {
  remote?: SessionDescription;
  onDatagram?: (channel: MediaChannel, data: Buffer) => void;
  floorProtection?: FloorProtection;
  /** With these it answers connectivity checks, and its SDP has candidates. */
  ice?: IceCredentials;
  /** Sees the control channel first, and tells whether a datagram was MCPC and goes no further. */
  takesCallControl?: (data: Buffer) => boolean;
  private asked?: RemoteMedia;
  private isClosed = false;

  constructor(
    /** The address for the "c=" line. */
    readonly host: string,
    private readonly ports: MediaPorts,
    /** The value of mc_floor_ssrc. */
    readonly ssrc: number,
    private readonly onClose: () => void,
  ) {}

  /** What `remote` asks for. */
  get peer(): RemoteMedia {
    return (this.asked ??= readRemoteMedia(this.remote ?? { lines: [], media: [] }));
  }

  get speechPort(): number {
    return this.ports.speech.address.port;
  }

  get controlPort(): number {
    return this.ports.control.address.port;
  }

  /** The SSRC of the floor control messages that it sends: the receiver's choice (TS 24.380 4.3.3.1). */
  get sendingSsrc(): number {
    return readUint32(this.peer.parameters.get('mc_floor_ssrc')) ?? this.ssrc;
  }

  /** Call it with each offer or answer that the other side sends. */
  connect(remote: SessionDescription): void {
    this.remote = remote;
    this.asked = undefined;
  }

  /** A host name in "c=" is never looked up. */
  send(channel: MediaChannel, data: Buffer): void {
    const to = this.peer[channel];
    if (!to || !isIpAddress(to.host) || this.isClosed) return;
    const packet = channel === 'control' && this.floorProtection ? this.floorProtection.protect(data) : data;
    if (packet) this.ports[channel].send(packet, to);
  }

  receive(channel: MediaChannel, packet: Buffer, from: Address): void {
    const answer = this.ice && !this.isClosed && answerToCheck(packet, from, this.ice);
    if (answer) return this.ports[channel].send(answer, from);
    const data = channel === 'control' && this.floorProtection ? this.floorProtection.unprotect(packet) : packet;
    if (data && !(channel === 'control' && this.takesCallControl?.(data))) this.onDatagram?.(channel, data);
  }

  /** Frees the ports. It may be called twice. */
  close(): void {
    if (this.isClosed) return;
    this.onDatagram = undefined;
    this.isClosed = true;
    this.onClose();
  }
}
