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
  const text = content.toString();
  let lines = sdp.lines;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const line = text.slice(start, text[end - 1] === '\r' ? end - 1 : end).trim();
    if (line.startsWith('m=')) {
      const words = line.slice(2).split(/\s+/);
      const { 0: type = '', 1: port = '', 2: protocol = '' } = words;
      lines = [];
      sdp.media.push({ type, port: Number.parseInt(port, 10) || 0, protocol, formats: words.slice(3), lines });
    } else if (line !== '') lines.push(line);
  }
  return sdp;
}

export function serializeSdp({ lines, media }: SessionDescription): string {
  const all = lines.slice();
  for (const each of media) {
    all.push(`m=${each.type} ${each.port} ${each.protocol} ${each.formats.join(' ')}`);
    for (const line of each.lines) all.push(line);
  }
  return `${all.join('\r\n')}\r\n`;
}

/** The session-level lines of a description that `host` makes. */
export function sessionLines(host: string, sessionId: number, version = 1): string[] {
  const address = `IN ${host.includes(':') ? 'IP6' : 'IP4'} ${host}`;
  return ['v=0', `o=- ${sessionId} ${version} ${address}`, 's=-', `c=${address}`, 't=0 0'];
}

/** The values of each `a=name:value`; a property attribute gives the empty string. */
export function attributeValues(section: { lines: string[] }, name: string): string[] {
  const values: string[] = [];
  const end = 'a='.length + name.length;
  for (const line of section.lines) {
    const isWhole = line.length === end || line[end] === ':';
    if (isWhole && line.startsWith(name, 2) && line.startsWith('a=')) values.push(line.slice(end + 1));
  }
  return values;
}

const isConnectionLine = (line: string): boolean => line.startsWith('c=');

/** Where the media goes: its own connection line, or else the session's. */
export function mediaAddress(sdp: SessionDescription, media: MediaDescription): Address | undefined {
  const line = media.lines.find(isConnectionLine) ?? sdp.lines.find(isConnectionLine);
  const host = /^\S+\s+\S+\s+([^\s/]+)/.exec(line ?? '')?.[1];
  return host && media.port >= 0 && media.port <= 65535 ? { host, port: media.port } : undefined;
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
  const types: string[] = [];
  for (const value of attributeValues(media, 'rtpmap')) {
    const { 1: type = '', 2: name = '' } = /^([^\s/]*)[\s/]*([^\s/]*)/.exec(value) as RegExpExecArray;
    if (media.formats.includes(type) && name.toLowerCase() === encoding.toLowerCase()) types.push(type);
  }
  return types;
}

/** The parameters of every `a=fmtp` line for a format, such as "MCPTT". */
export function formatParameters(media: MediaDescription, format: string): Parameters {
  let text = '';
  for (const value of attributeValues(media, 'fmtp')) {
    const { 1: name = '', 2: rest = '' } = /^\s*(\S*)\s*(.*)/s.exec(value) as RegExpExecArray;
    if (name.toLowerCase() === format.toLowerCase()) text = text ? `${text};${rest}` : rest;
  }
  return parseParameters(text.replace(/\s+/g, ' '));
}

export function formatParametersLine(format: string, parameters: Parameters): string {
  return `a=fmtp:${format} ${[...parameters].map(([name, value]) => (value ? `${name}=${value}` : name)).join(';')}`;
}
