import type { UdpSocket } from '../../protocol/net/network.js';
import type { SessionDescription } from '../../protocol/sdp/sdp.js';

/** The server's end of one SIP dialog's media: what its SDP announces. */
export class MediaLeg {
  remote?: SessionDescription;

  constructor(
    /** The address for the "c=" line. */
    readonly host: string,
    private readonly speech: UdpSocket,
    private readonly control: UdpSocket,
    /** The value of mc_floor_ssrc. */
    readonly ssrc: number,
  ) {}

  get speechPort(): number {
    return this.speech.address.port;
  }

  get controlPort(): number {
    return this.control.address.port;
  }

  /** Call it with each offer or answer that the other side sends. */
  connect(remote: SessionDescription): void {
    this.remote = remote;
  }

  /** Frees the ports. It may be called twice. */
  close(): void {
    void this.speech.close();
    void this.control.close();
  }
}
