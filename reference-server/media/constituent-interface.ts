import type { FloorFields } from '../../protocol/floor/fields.js';
import type { FloorMessage, FloorMessageName } from '../../protocol/floor/message.js';
import { decodeTrackInfo, encodeTrackInfo, type TrackInfo } from '../../protocol/floor/track-info.js';
import type { Random } from '../../protocol/net/random.js';
import { identityKey, sameIdentity } from '../../protocol/sip/uri.js';
import type { FloorRequestDocument } from '../../protocol/xml/floor-request.js';
import type { ParticipantOptions } from './conference.js';
import { FloorInterface } from './floor-interface.js';
import type { FloorRequest } from './floor-queue.js';
import type { FloorServer } from './floor-server.js';
import type { MediaLeg } from './media-leg.js';

/** A floor participant behind a non-controlling function. What is meant for it alone carries its Track Info. */
class TrackedInterface extends FloorInterface {
  /** The initiator has none until its first message. */
  track?: TrackInfo;

  constructor(
    private readonly constituent: ConstituentInterface,
    ...parameters: ConstructorParameters<typeof FloorInterface>
  ) {
    super(...parameters);
  }

  override get channel(): FloorInterface {
    return this.constituent;
  }

  override get canQueue(): boolean {
    return this.track?.queueingCapability === 1 && !this.server.settings.hasAudioCutIn;
  }

  /** The function's "mc_priority" is a limit for all its participants, if it gave one. */
  override highestPriority(): number {
    return this.leg.peer.parameters.has('mc_priority') ? super.highestPriority() : this.server.settings.priorityLevels;
  }

  override createRequest(fields: FloorFields): FloorRequest {
    const { priorityUsers, callPriority } = this.server;
    this.callPriority = priorityUsers.has(identityKey(this.options.mcpttId)) ? callPriority : 'normal';
    return super.createRequest(fields);
  }

  override transmit(name: FloorMessageName, fields: FloorFields): void {
    super.transmit(name, { ...fields, 'Track Info': this.track && encodeTrackInfo(this.track) });
  }
}

/** The floor control interface towards a non-controlling function (TS 24.380 6.3.5), and those behind it. */
export class ConstituentInterface extends FloorInterface {
  /** By their references. */
  private readonly tracked = new Map<string, TrackedInterface>();
  /** The user whose implicit floor request the function's INVITE made. */
  private initiator?: TrackedInterface;

  constructor(
    server: FloorServer,
    leg: MediaLeg,
    options: ParticipantOptions,
    private readonly random: Random,
  ) {
    super(server, leg, options, random.uint32());
  }

  override takeImplicitRequest(): FloorRequest[] {
    if (!this.hasImplicitRequest) return [];
    this.hasImplicitRequest = false;
    this.initiator ??= new TrackedInterface(this, this.server, this.leg, this.options, this.audioSsrc);
    // It names no priority, so it has that of the offer's "mc_priority", or else the lowest.
    return [this.initiator.createRequest({ 'Floor Priority': this.highestPriority() })];
  }

  override receive(message: FloorMessage): void {
    const track = decodeTrackInfo(message.fields['Track Info']);
    if (!track) return this.initiator ? this.initiator.receive(message) : super.receive(message);
    const isRequest = message.name === 'Floor Request';
    const sender = this.interfaceFor(track, message.fields['User ID'], isRequest);
    const stored = sender.track;
    // An answer has the field of what it answers, and a later grant that of the request (6.3.4.3.2 step 3 c).
    sender.track = track;
    sender.receive(message);
    if (!isRequest) sender.track = stored ?? track;
  }

  /** 6.3.4.8.3. */
  receiveSpeaker({ trackInfo, userId, ssrc, floorPriority }: FloorRequestDocument): void {
    const speaker = this.interfaceFor(trackInfo, userId, true);
    speaker.track = trackInfo;
    speaker.audioSsrc = ssrc;
    this.server.noteSpeaker(speaker.createRequest({ 'Floor Priority': floorPriority }));
  }

  /** The function itself revokes the floor from those of its participants who speak without it (6.5.5.3.9). */
  override admitSpeech(): boolean {
    const isPermitted = this.server.talkingInterface?.channel === this;
    if (isPermitted) this.server.noteSpeech(this.server.talkingInterface ?? this);
    return isPermitted;
  }

  override close(): void {
    // The talker goes last, or the floor would pass to another of those who are leaving.
    const all = [this, ...this.tracked.values(), ...(this.initiator ? [this.initiator] : [])];
    all.sort((one, other) => Number(this.server.isTalker(one)) - Number(this.server.isTalker(other)));
    for (const each of all) {
      if (each === this) super.close();
      else each.close();
    }
  }

  private interfaceFor(track: TrackInfo, userId: string | undefined, isRequest: boolean): TrackedInterface {
    const key = track.references.join();
    let found = this.tracked.get(key);
    // Only the initiator can have something to release without having sent a request.
    const isInitiator = userId === undefined ? !isRequest : sameIdentity(userId, this.options.mcpttId);
    if (!found && isInitiator && !this.initiator?.track) found = this.initiator;
    const options = { ...this.options, mcpttId: userId ?? '' };
    found ??= new TrackedInterface(this, this.server, this.leg, options, this.random.uint32());
    this.tracked.set(key, found);
    return found;
  }
}
