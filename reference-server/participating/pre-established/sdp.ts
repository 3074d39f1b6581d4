import type { BodyPart } from '../../../protocol/mime/body.js';
import { readRemoteMedia, SPEECH_CODEC } from '../../../protocol/rtp/remote-media.js';
import {
  formatParameters,
  formatParametersLine,
  isControlChannel,
  type MediaDescription,
  parseSdp,
  payloadTypesOf,
  SDP_TYPE,
  type SessionDescription,
} from '../../../protocol/sdp/sdp.js';
import type { SipMessage } from '../../../protocol/sip/message.js';
import type { Parameters } from '../../../protocol/syntax.js';
import type { MediaLeg } from '../../media/media-leg.js';
import { procedure } from '../../procedure.js';
import type { Call } from '../calls/call.js';
import { Describer, isMcpttSpeech } from '../calls/sdp.js';
import type { PreEstablishedSession } from './session.js';

const IMPLICIT_REQUEST = 'mc_implicit_request';
/** 11.1.2.3.1: a session keeps its control channel for MCPC, so a parameter says that a call does without the floor. */
const NO_FLOOR_CONTROL = 'mc_no_floor_ctrl';
/** The floor control parameters that outlast a call (TS 24.380 14.2). */
const LASTING_PARAMETERS = ['mc_queueing', 'mc_priority'];
const OPPOSITES = new Map([
  ['a=sendonly', 'a=recvonly'],
  ['a=recvonly', 'a=sendonly'],
]);

/** Empty where the message has no SDP. */
export function sdpOf(message: SipMessage): SessionDescription {
  return parseSdp(message.bodyOfType(SDP_TYPE)?.content ?? '');
}

export function keyLinesOf(sdp: SessionDescription): string[] {
  return [sdp, ...sdp.media].flatMap(({ lines }) => lines.filter((line) => line.startsWith('a=key-mgmt:')));
}

export function controlOf({ media }: SessionDescription): MediaDescription | undefined {
  return media.find((stream) => isControlChannel(stream) && stream.port !== 0);
}

export function asksForFloor(sdp: SessionDescription): boolean {
  return readRemoteMedia(sdp).parameters.has(IMPLICIT_REQUEST) && !declinesFloorControl(sdp);
}

/** For private calls. Any floor control parameters beside it are discarded (TS 24.380 14.3.7). */
function declinesFloorControl(sdp: SessionDescription): boolean {
  return readRemoteMedia(sdp).parameters.has(NO_FLOOR_CONTROL);
}

/** Writes what the client gets in the dialog of its session. The control channel stays, since MCPC needs it. */
export class SessionDescriber extends Describer {
  /** The streams that the client has offered and been granted outside any call, as it sees them. */
  agreed: SessionDescription = { lines: [], media: [] };

  override describe(source: SessionDescription, own: MediaLeg, isAnswer?: boolean): BodyPart {
    const control = controlOf(source) ?? controlOf(this.agreed) ?? [];
    const media = source.media.filter((stream) => !isControlChannel(stream)).concat(control);
    return super.describe({ ...source, media }, own, isAnswer);
  }
}

export const answerForClient = procedure('6.3.2.1.2.2', (session: PreEstablishedSession, offer: SessionDescription) => {
  const { describer, leg } = session;
  describer.layout = offer.media;
  describer.agreed = accept(offer, declinesFloorControl(offer) ? [NO_FLOOR_CONTROL] : LASTING_PARAMETERS);
  leg.connect(offer);
  return describer.describe(reversed(describer.agreed), leg, true);
});

/** The session's media as they stand, with the keys of a private call. */
export function offerForClient({ describer, leg }: PreEstablishedSession, keyLines: string[]): BodyPart {
  return describer.describe({ ...reversed(describer.agreed), lines: keyLines }, leg);
}

/** `nested` is the offer in the REFER, if it has one. */
export const offerForControlling = procedure(
  '6.3.2.1.1.2',
  (call: Call, { describer, asksForFloor: byDefault }: PreEstablishedSession, nested: SessionDescription): BodyPart => {
    const hasOffer = nested.media.length > 0;
    // 6.4, and step 9 of 6.3.2.1.4.
    const isImplicit = hasOffer ? asksForFloor(nested) : byDefault;
    const isDeclined = call.details.kind === 'private' && [describer.agreed, nested].some(declinesFloorControl);
    const hasFloorControl = !isDeclined && controlOf(hasOffer ? nested : describer.agreed) !== undefined;
    const media = describer.agreed.media.flatMap((stream) => {
      if (!isControlChannel(stream)) return stream;
      const parameters = formatParameters(stream, 'MCPTT');
      parameters.delete(NO_FLOOR_CONTROL);
      if (isImplicit) parameters.set(IMPLICIT_REQUEST, '');
      return hasFloorControl ? withParameters(stream, parameters) : [];
    });
    return call.controlling.describer.describe({ lines: keyLinesOf(nested), media }, call.controlling.media);
  },
);

export const answerForControlling = procedure(
  '6.3.2.2.2.2',
  ({ controlling }: Call, { describer }: PreEstablishedSession, offer: SessionDescription): BodyPart => {
    controlling.noteRemote(offer);
    // Step 4 a.
    const agreed = [...readRemoteMedia(describer.agreed).parameters.keys()];
    return controlling.describer.describe(reversed(accept(offer, agreed)), controlling.media, true);
  },
);

/** 6.3.2.2.5.1: speech passes unchanged, so its payload type must be the session's. A call may do without floor control. */
export function fitsSession({ describer }: PreEstablishedSession, offer: SessionDescription): boolean {
  const { payloadType } = readRemoteMedia(describer.agreed);
  if (declinesFloorControl(describer.agreed) && controlOf(offer)) return false;
  return controlOf(describer.agreed) !== undefined && readRemoteMedia(offer).payloadType === payloadType;
}

/** The speech stream with its one codec, and the control channel with those of its parameters that are named. */
function accept(offer: SessionDescription, names: string[]): SessionDescription {
  const speech = offer.media.filter(isMcpttSpeech).slice(0, 1).map(withSpeechCodec);
  const control = [controlOf(offer) ?? []].flat().map((stream) => {
    const kept = [...formatParameters(stream, 'MCPTT')].filter(([name]) => names.includes(name));
    // The describer puts in the value.
    return withParameters(stream, new Map(kept).set('mc_floor_ssrc', '0'));
  });
  return { lines: [], media: [...speech, ...control] };
}

function withSpeechCodec(stream: MediaDescription): MediaDescription {
  const formats = payloadTypesOf(stream, SPEECH_CODEC).slice(0, 1);
  const isKept = (line: string): boolean => {
    const [, type] = /^a=(?:rtpmap|fmtp):(\d+)/.exec(line) ?? [];
    return type ? formats.includes(type) : !line.startsWith('a=key-mgmt:');
  };
  return { ...stream, formats, lines: stream.lines.filter(isKept) };
}

function withParameters(control: MediaDescription, parameters: Parameters): MediaDescription {
  return { ...control, lines: [formatParametersLine('MCPTT', parameters)] };
}

/** The same streams, as the other end sees them. */
function reversed({ lines, media }: SessionDescription): SessionDescription {
  const opposite = (line: string): string => OPPOSITES.get(line) ?? line;
  return { lines, media: media.map((stream) => ({ ...stream, lines: stream.lines.map(opposite) })) };
}
