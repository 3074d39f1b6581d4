import { expect, it } from 'vitest';
import {
  attributeValues,
  formatParameters,
  formatParametersLine,
  isControlChannel,
  isSpeech,
  mediaAddress,
  parseSdp,
  payloadTypesOf,
  serializeSdp,
  sessionLines,
} from '../../protocol/sdp/sdp.js';

const TEXT = [
  ...sessionLines('::1', 7),
  'm=audio 4000 RTP/AVP 96 97',
  'c=IN IP4 233.252.0.1/127',
  'a=rtpmap:96 AMR/8000',
  'a=rtpmap:97 amr-wb/16000/1',
  'a=rtpmap:98 AMR-WB/16000',
  'a=sendrecv',
  'm=application 4002 UDP MCPTT',
  'a=fmtp:MCPTT mc_queueing; mc_priority=5',
  'a=fmtp:MCPTT mc_granted',
  '',
].join('\r\n');
const sdp = parseSdp(TEXT);
const [speech, control] = [sdp.media.find(isSpeech)!, sdp.media.find(isControlChannel)!];

it('is written as it was read, whatever its line ends', () => {
  expect(serializeSdp(sdp)).toBe(TEXT);
  expect(parseSdp(TEXT.replaceAll('\r', ''))).toEqual(sdp);
});

it('takes the address of the media before that of the session', () => {
  expect(mediaAddress(sdp, speech)).toEqual({ host: '233.252.0.1', port: 4000 });
  expect(mediaAddress(sdp, control)).toEqual({ host: '::1', port: 4002 });
});

it('finds an encoding only among the formats offered', () => {
  expect(payloadTypesOf(speech, 'AMR-WB')).toEqual(['97']);
});

it('matches whole attribute names', () => {
  expect([attributeValues(speech, 'sendrecv'), attributeValues(speech, 'send')]).toEqual([[''], []]);
});

it('gathers format parameters from every line', () => {
  expect(formatParametersLine('MCPTT', formatParameters(control, 'MCPTT'))).toBe(
    'a=fmtp:MCPTT mc_queueing;mc_priority=5;mc_granted',
  );
});
