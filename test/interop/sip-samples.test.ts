import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mediaTypeOf } from '../../protocol/mime/body.js';
import { isControlChannel, isSpeech, mediaAddress, parseSdp, SDP_TYPE } from '../../protocol/sdp/sdp.js';
import { parseWarning } from '../../protocol/sip/headers.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { parseUri } from '../../protocol/sip/uri.js';
import { parseXml } from '../../protocol/xml/element.js';
import { SHARED } from './schemas.js';

const SAMPLES = join(SHARED, 'samples');
const files = readdirSync(SAMPLES, { recursive: true, encoding: 'utf8' }).filter((file) =>
  statSync(join(SAMPLES, file)).isFile(),
);
const messages = files.filter((file) => /\.(sip|txt)$/.test(file));
const sample = (file: string) => parseMessage(readFileSync(join(SAMPLES, file)));

it('leaves no sample out: each is a message, or a document for xml-samples.test.ts', () => {
  expect(messages.length).toBeGreaterThan(80);
  expect(files.filter((file) => !messages.includes(file) && !file.endsWith('.xml'))).toEqual(['README.md']);
});

it.each(messages)('%s parses, with its bodies', (file) => {
  const message = sample(file);
  const name = message instanceof SipRequest ? message.method : String(message.status);
  if (file.startsWith('vectorcore')) expect([file.endsWith(`-${name}.sip`), message.fault]).toEqual([true, undefined]);
  expect(message.via?.parameters.get('branch')).toMatch(/^z9hG4bK/);
  expect(message.cseq.number).toBeGreaterThan(0);
  for (const { uri } of [message.from, message.to, ...message.addresses('contact')])
    expect(parseUri(uri)).toBeDefined();
  for (const warning of message.list('warning')) expect(parseWarning(warning)?.code).toBe(399);
  for (const { type, content } of message.bodies) {
    if (mediaTypeOf(type) === SDP_TYPE) expect(parseSdp(content).media.some(isSpeech)).toBe(true);
    else if (mediaTypeOf(type) === 'message/sip') expect(parseMessage(content).cseq.method).toBe('REGISTER');
    else expect(parseXml(content).ns).toMatch(/^urn:/);
  }
  expect(parseMessage(message.toBuffer()).bodies).toEqual(message.bodies);
});

it('reads an INVITE that was saved with LF line ends, and notes its wrong length', () => {
  const invite = sample('mcx-platform/kamailio-relayed-invite.txt');
  const sdp = parseSdp(invite.bodyOfType(SDP_TYPE)!.content);
  expect(mediaAddress(sdp, sdp.media.find(isControlChannel)!)).toEqual({ host: '127.0.0.1', port: 41889 });
  expect(invite.fault).toMatch(/^Content-Length is 786/);
});

it('reads the REGISTER inside a third-party REGISTER', () => {
  const inner = parseMessage(sample('sipp-mcptt/third-party-register.sip').bodyOfType('message/sip')!.content);
  expect([inner.list('via').length, inner.contact?.uri]).toEqual([3, 'sip:mcptt_c1@127.0.1.1:5060']);
});
