import { type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { parseSdp, SDP_TYPE, type SessionDescription } from '../../protocol/sdp/sdp.js';
import { shortLived } from '../../protocol/short-lived.js';
import type { ServerContext } from '../context.js';
import type { MediaLeg } from '../media/media-leg.js';
import type { MediaRelay } from '../media/media-plane.js';
import { Describer } from '../participating/calls/sdp.js';
import { permittedFloorControl } from './policy.js';
import type { Partner } from './settings.js';

export type Side = 'inside' | 'outside';

export function opposite(side: Side): Side {
  return side === 'inside' ? 'outside' : 'inside';
}

/** Speech and floor control of one session, relayed so that neither side learns an address of the other. */
export class CrossingMedia {
  private readonly legs: Record<Side, MediaLeg>;
  private readonly describers = { inside: new Describer(), outside: new Describer() };

  private constructor(
    private readonly relay: MediaRelay,
    { protection, routes }: ServerContext,
    partner: Partner,
    private readonly domain = routes.domain,
  ) {
    const { inside, outside } = (this.legs = { inside: relay.controlling, outside: relay.client });
    outside.floorProtection = protection.floorTowardsServer(partner.spk);
    const passOn = inside.onDatagram;
    inside.onDatagram = shortLived((channel, data) =>
      passOn?.(channel, channel === 'control' ? permittedFloorControl(data, partner) : data),
    );
  }

  static async open(server: ServerContext, partner: Partner): Promise<CrossingMedia> {
    return new CrossingMedia(await server.media.openRelay(), server, partner);
  }

  /** The bodies for the other side, with the gateway's own description in the place of the sender's. */
  pass(from: Side, bodies: BodyPart[], isAnswer: boolean): BodyPart[] {
    return bodies.map((part) => {
      if (mediaTypeOf(part.type) !== SDP_TYPE) return part;
      const sdp = parseSdp(part.content);
      this.connect(from, sdp);
      const source = from === 'inside' ? this.withoutHosts(sdp) : sdp;
      return this.describers[opposite(from)].describe(source, this.legs[opposite(from)], isAnswer);
    });
  }

  /** Gives the function that undoes an offer which the side is about to make. */
  checkpoint(side: Side): () => void {
    const { remote } = this.legs[side];
    return () => remote && this.connect(side, remote);
  }

  close(): void {
    this.relay.close();
  }

  private connect(side: Side, sdp: SessionDescription): void {
    this.legs[side].connect(sdp);
    this.describers[side].layout = sdp.media;
  }

  /** RFC 3550 6.5.1: a CNAME is often user@host. */
  private withoutHosts({ lines, media }: SessionDescription): SessionDescription {
    const hide = (line: string): string => line.replace(/^(a=ssrc:(\d+) cname:).*/, `$1$2@${this.domain}`);
    return { lines, media: media.map((stream) => ({ ...stream, lines: stream.lines.map(hide) })) };
  }
}
