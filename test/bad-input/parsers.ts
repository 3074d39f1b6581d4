import { readCapture } from '../../protocol/capture/capture.js';
import { isCapture } from '../../protocol/capture/frames.js';
import { decodeControlMessages, encodeControlMessage } from '../../protocol/floor/call-control.js';
import { encodeFloorMessage, withFloorSsrc } from '../../protocol/floor/message.js';
import { decodeTrackInfo, encodeTrackInfo } from '../../protocol/floor/track-info.js';
import { answerToCheck, candidatesOf, iceCredentialsOf, iceLines } from '../../protocol/ice/ice.js';
import { encodeStun } from '../../protocol/ice/stun.js';
import { mcpttWarningsOf } from '../../protocol/mcptt-warning.js';
import { bodyPart, joinBodies, splitBody } from '../../protocol/mime/body.js';
import { Random } from '../../protocol/net/random.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import { readRemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp, serializeSdp, sessionLines } from '../../protocol/sdp/sdp.js';
import { MikeyError } from '../../protocol/security/mikey/errors.js';
import { parseIMessage } from '../../protocol/security/mikey/i-message.js';
import { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import { openKey, sealKey } from '../../protocol/security/mikey/key-transport.js';
import { Srtcp } from '../../protocol/security/srtcp.js';
import { masterKey } from '../../protocol/security/srtp-keys.js';
import { SrtpError } from '../../protocol/security/srtp-stream.js';
import { Srtp } from '../../protocol/security/srtp.js';
import { decryptDocument, encryptDocument } from '../../protocol/security/xml-encryption.js';
import { signBodies, verifyBodies } from '../../protocol/security/xml-signature.js';
import { generateXpk, ProtectionError } from '../../protocol/security/xpk.js';
import { featureTagValues, parseNameAddress } from '../../protocol/sip/headers.js';
import { parseMessage, SipSyntaxError, StreamFramer } from '../../protocol/sip/parser.js';
import { requestFromUri } from '../../protocol/sip/refer.js';
import { identityKey, sameUri } from '../../protocol/sip/uri.js';
import { parseXml, serializeXml, type XmlElement, XmlError } from '../../protocol/xml/element.js';
import { buildGroupDocument, readGroupDocument } from '../../protocol/xml/group-document.js';
import { McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { buildPidf, readPidf } from '../../protocol/xml/pidf.js';
import { buildPocSettings, readPocSettings } from '../../protocol/xml/poc-settings.js';
import { buildResourceLists, readResourceLists } from '../../protocol/xml/resource-lists.js';
import { buildServiceConfiguration, readServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { buildTupleFilter, readTupleFilter } from '../../protocol/xml/simple-filter.js';
import { buildUserProfile, readUserProfile } from '../../protocol/xml/user-profile.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { buildXcapDiff, readXcapDiff } from '../../protocol/xml/xcap-diff.js';
import { scan, tagIn, uriIn } from '../../simulators/traffic/scan.js';
import { FLOOR_SAMPLES } from '../protocol/floor-samples.js';
import * as documents from '../protocol/xml/documents.js';
import { ipv4, ipv6, LINK_LAYERS, pcap, pcapng, TCP, tcp, UDP, udp } from '../support/packets.js';

export interface Parser {
  name: string;
  samples: (Buffer | string)[];
  read(input: Buffer): unknown;
  /** All that it may throw. */
  refusals?: (new (...parameters: never[]) => Error)[];
  /** Its share of the inputs, where it is slow. */
  share?: number;
}

const { ALICE, BOB } = documents;
const random = new Random('samples');
const bytes = (length: number) => random.bytes(length);
const csk = generateXpk('CSK', bytes);
const master = masterKey(csk);
const material = new KeyIssuer({ kmsUri: 'kms.example.com', seed: 'the samples for the fuzz tests' });
const mikey = sealKey(csk, { from: ALICE, to: BOB, material, time: Date.UTC(2026, 0), bytes });
const ice = { ufrag: 'abcd', password: 'abcdefghijklmnopqrstuv' };
const media = { host: '127.0.0.1', port: 4000 };
const rtp = encodeRtp({ marker: true, payloadType: 97, sequenceNumber: 1, timestamp: 1, ssrc: 1, payload: bytes(32) });
const floor = FLOOR_SAMPLES.map(encodeFloorMessage);

const sdp = [
  ...sessionLines(media.host, 1),
  ...['m=audio 4000 RTP/AVP 97', 'i=speech', 'a=rtpmap:97 AMR-WB/16000', 'a=ssrc:1 cname:a', ...iceLines(ice, media)],
  ...['m=application 4002 udp MCPTT', 'a=fmtp:MCPTT mc_queueing;mc_priority=5;mc_ssrc=7', ''],
].join('\r\n');
const info = new McpttInfo({ 'session-type': 'chat', 'mcptt-request-uri': BOB, 'emergency-ind': true }).toString();
const encrypted = parseXml(info);
encryptDocument(encrypted, ({ element }) => element.name === 'mcptt-request-uri', { xpk: csk, random });
const parts = [bodyPart('application/sdp', sdp), bodyPart('application/vnd.3gpp.mcptt-info+xml', info)];
const multipart = joinBodies(parts)!;
const nested = joinBodies([multipart, ...parts])!;
const signed = joinBodies(signBodies(parts, ({ type }) => type.endsWith('xml'), csk, random))!;

const address = `"A \\"B\\"" <${ALICE}:5060;method=INVITE?Priority=x&body=%3Ca%2F%3E>;+g.3gpp.icsi-ref="urn%3Aa,b"`;
const fields = (length: number) =>
  'Via: SIP/2.0/UDP [::1]:5060;branch=z9hG4bK1;rport, SIP/2.0/TCP a.example.com\r\n' +
  `From: Alice <${ALICE}>;tag=1\r\nt: tel:+1-555;tag=2\r\nCall-ID: 1\r\nCSeq: 1 INVITE\r\nContact:\r\n ${address}\r\n` +
  `Warning: 399 example.com "115 group is disabled"\r\nContent-Type: ${multipart.type}\r\nl: ${length}\r\n\r\n`;
const request = `INVITE ${BOB} SIP/2.0\r\n${fields(multipart.content.length)}${multipart.content}`;
const response = `SIP/2.0 403 Forbidden\r\n${fields(0)}`;

const datagram = udp(response);
const packets = [
  ipv4(UDP, datagram),
  ipv4(UDP, datagram.subarray(0, 64), { id: 2, more: true }),
  ipv4(UDP, datagram.subarray(64), { id: 2, offset: 64 }),
  ipv6(UDP, datagram.subarray(0, 64), { offset: 0, more: true }),
  ipv6(UDP, datagram.subarray(64), { offset: 64 }),
  ipv4(TCP, tcp(0, '', { syn: true })),
  ipv4(TCP, tcp(51, response.slice(50))),
  ipv4(4, ipv4(TCP, tcp(1, response.slice(0, 50)))),
];

function readAddress(text: string) {
  const { uri, parameters } = parseNameAddress(text);
  return [identityKey(uri), sameUri(uri, uri), requestFromUri(uri), featureTagValues(parameters, '+g.3gpp.icsi-ref')];
}

function readMessage(input: Buffer) {
  const message = parseMessage(input);
  const addresses = ['from', 'to', 'contact'].flatMap((name) => message.list(name).map(readAddress));
  return [message.via, message.cseq, message.bodies, addresses, mcpttWarningsOf(message), message.toBuffer()];
}

function readStream(input: Buffer) {
  const framer = new StreamFramer((message) => message.via);
  for (let at = 0; at < input.length; at += 1021) framer.push(input.subarray(at, at + 1021));
}

function readSdp(input: Buffer) {
  const read = parseSdp(input);
  const reached = read.media.slice(0, 2).map((each) => [candidatesOf(each), iceCredentialsOf(read, each)]);
  return [readRemoteMedia(read), reached, serializeSdp(read)];
}

function readQuickly(input: Buffer) {
  const message = scan(input.toString('latin1'));
  return message && [uriIn(message.contact), tagIn(message.from)];
}

const xml = (name: string, sample: XmlElement, read: (root: XmlElement) => unknown, share = 0.1): Parser => ({
  name,
  samples: [serializeXml(sample)],
  read: (input) => read(parseXml(input)),
  refusals: [XmlError, ProtectionError],
  share,
});

export const PARSERS: Parser[] = [
  { name: 'SIP', samples: [request, response], read: readMessage, refusals: [SipSyntaxError] },
  { name: 'SIP addresses', samples: [address, ALICE], read: (input) => readAddress(input.toString()) },
  { name: 'SIP framing', samples: [`${response}\r\n\r\n${request}`], read: readStream, refusals: [SipSyntaxError] },
  { name: 'SIP under load', samples: [request, response], read: readQuickly },
  {
    name: 'multipart',
    samples: [nested.content],
    read: (content) => joinBodies(splitBody({ type: nested.type, content })),
  },
  { name: 'SDP', samples: [sdp], read: readSdp },
  { name: 'floor control', samples: floor, read: (input) => [decodeControlMessages(input), withFloorSsrc(input, 1)] },
  {
    name: 'Track Info',
    samples: [encodeTrackInfo({ queueingCapability: 1, participantType: 'dispatcher', references: [1, 2] })],
    read: decodeTrackInfo,
  },
  {
    name: 'MCPC',
    samples: [encodeControlMessage({ name: 'Connect', ssrc: 1, fields: { 'MCPTT Group Identity': BOB } })],
    read: decodeControlMessages,
  },
  { name: 'RTP', samples: [rtp], read: decodeRtp },
  {
    name: 'SRTP',
    samples: [new Srtp().protect(rtp, master)],
    read: (input) => new Srtp().unprotect(input, [master]),
    refusals: [SrtpError],
  },
  {
    name: 'SRTCP',
    samples: [new Srtcp().protect(floor[0]!, master)],
    read: (input) => new Srtcp().unprotect(input, [master]),
    refusals: [SrtpError],
  },
  {
    name: 'STUN',
    samples: [
      encodeStun(
        { name: 'Binding Request', transactionId: bytes(12), attributes: { USERNAME: Buffer.from('abcd:efgh') } },
        ice.password,
      ),
    ],
    read: (input) => answerToCheck(input, media, ice),
  },
  { name: 'MIKEY', samples: [mikey], read: parseIMessage, refusals: [MikeyError] },
  {
    name: 'MIKEY-SAKKE',
    samples: [mikey],
    read: (input) => openKey(input, { to: BOB, material }),
    refusals: [MikeyError],
    share: 0.05,
  },
  {
    name: 'pcap and pcapng',
    samples: Object.values(LINK_LAYERS).flatMap(([link, frame], index) =>
      [pcap, pcapng].map((file) => file(packets.map(frame), { link, bigEndian: index % 2 > 0 })),
    ),
    read: (input) => isCapture(input) && readCapture([input]),
  },
  {
    name: 'XML',
    samples: [info, '<?xml version="1.0"?><!-- a --><p:a xmlns:p="u" b=\'&#65;\'><?i x?><![CDATA[<]]>&amp;<c/></p:a>'],
    read: (input) => [wellFormednessError(input), serializeXml(parseXml(input))],
    refusals: [XmlError],
  },
  xml('mcptt-info', parseXml(info), (root) => McpttInfo.from(root).getBoolean('emergency-ind')),
  xml('encrypted XML', encrypted, (root) => decryptDocument(root, [csk]), 0.5),
  {
    name: 'signed XML',
    samples: [signed.content],
    read: (content) => verifyBodies(splitBody({ type: signed.type, content }), [csk]),
    refusals: [ProtectionError],
    share: 0.3,
  },
  xml('a group document', buildGroupDocument(documents.fullGroup), readGroupDocument),
  xml('a user profile', buildUserProfile(documents.fullProfile), readUserProfile),
  xml('a service configuration', buildServiceConfiguration(documents.fullService), readServiceConfiguration),
  xml('PIDF', buildPidf(documents.fullPidf), readPidf),
  xml('PoC settings', buildPocSettings(documents.fullPocSettings), readPocSettings),
  xml('an XCAP diff', buildXcapDiff(documents.fullXcapDiff), readXcapDiff),
  xml('resource lists', buildResourceLists({ entries: [ALICE, BOB] }), readResourceLists),
  xml('a filter', buildTupleFilter(ALICE), readTupleFilter),
];
