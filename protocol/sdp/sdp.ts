import type { Address } from '../net/address.js';
import { type Parameters, parseParameters } from '../syntax.js';

export const SDP_TYPE = 'application/sdp';

/** A session description (RFC 4566). Lines are kept as written, such as "a=sendrecv", so that nothing is lost. */
export interface SessionDescription {
  lines: string[];
  media: MediaDescription[];
}

export interface MediaDescription {
  type: string;
  port: number;
  protocol: string;
  formats: string[];
  lines: string[];
}

export function parseSdp(content: Buffer | string): SessionDescription {
  const sdp: SessionDescription = { lines: [], media: [] };
  let lines = sdp.lines;
  for (const untrimmed of content.toString().split('\n')) {
    const line = untrimmed.trim();
    if (line.startsWith('m=')) {
      const [type = '', port = '', protocol = '', ...formats] = line.slice(2).split(/\s+/);
      lines = [];
      sdp.media.push({ type, port: Number.parseInt(port, 10) || 0, protocol, formats, lines });
    } else if (line !== '') lines.push(line);
  }
  return sdp;
}

export function serializeSdp({ lines, media }: SessionDescription): string {
  const sections = media.flatMap((m) => [`m=${m.type} ${m.port} ${m.protocol} ${m.formats.join(' ')}`, ...m.lines]);
  return `${[...lines, ...sections].join('\r\n')}\r\n`;
}

/** The session-level lines of a description that `host` makes. */
export function sessionLines(host: string, sessionId: number, version = 1): string[] {
  const address = `IN ${host.includes(':') ? 'IP6' : 'IP4'} ${host}`;
  return ['v=0', `o=- ${sessionId} ${version} ${address}`, 's=-', `c=${address}`, 't=0 0'];
}

/** The values of each `a=name:value`; a property attribute gives the empty string. */
export function attributeValues(section: { lines: string[] }, name: string): string[] {
  const prefix = `a=${name}`;
  return section.lines
    .filter((line) => line === prefix || line.startsWith(`${prefix}:`))
    .map((line) => line.slice(prefix.length + 1));
}

/** Where the media goes: its own connection line, or else the session's. */
export function mediaAddress(sdp: SessionDescription, media: MediaDescription): Address | undefined {
  const line = [...media.lines, ...sdp.lines].find((candidate) => candidate.startsWith('c='));
  const host = line?.split(/\s+/)[2]?.split('/')[0];
  return host ? { host, port: media.port } : undefined;
}

export function isSpeech(media: MediaDescription): boolean {
  return media.type.toLowerCase() === 'audio';
}

/** The media plane control channel of TS 24.380 4.3. */
export function isControlChannel(media: MediaDescription): boolean {
  return media.type.toLowerCase() === 'application' && media.formats.some((format) => format.toUpperCase() === 'MCPTT');
}

/** The payload types that `a=rtpmap` gives to an encoding, such as "AMR-WB". */
export function payloadTypesOf(media: MediaDescription, encoding: string): string[] {
  return attributeValues(media, 'rtpmap')
    .map((value) => value.split(/[\s/]+/))
    .filter(([type = '', name = '']) => media.formats.includes(type) && name.toLowerCase() === encoding.toLowerCase())
    .map(([type = '']) => type);
}

/** The parameters of every `a=fmtp` line for a format, such as "MCPTT". */
export function formatParameters(media: MediaDescription, format: string): Parameters {
  const values = attributeValues(media, 'fmtp')
    .map((value) => value.trim().split(/\s+/))
    .filter(([name = '']) => name.toLowerCase() === format.toLowerCase())
    .map((words) => words.slice(1).join(' '));
  return parseParameters(values.join(';'));
}

export function formatParametersLine(format: string, parameters: Parameters): string {
  return `a=fmtp:${format} ${[...parameters].map(([name, value]) => (value ? `${name}=${value}` : name)).join(';')}`;
}
