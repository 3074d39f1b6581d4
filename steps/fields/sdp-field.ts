import { formatAddress } from '../../protocol/net/address.js';
import {
  attributeValues,
  formatParameters,
  formatParametersLine,
  isControlChannel,
  isSpeech,
  mediaAddress,
  type MediaDescription,
  parseSdp,
  SDP_TYPE,
  serializeSdp,
  type SessionDescription,
} from '../../protocol/sdp/sdp.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { replaceBody } from './bodies.js';
import { type Field, readOnly } from './field.js';
import { sameToken } from './values.js';

interface Part<Owner> {
  read(owner: Owner, sdp: SessionDescription): string[];
  write?(owner: Owner, value: string | undefined): void;
}

type Lines = { lines: string[] };

/** RFC 4566 5. */
const LINE_ORDER = 'vosiuepcbtrzka';

/** `prefix` is such as "i=" or "a=ptime". */
function line(prefix: string): Part<Lines> {
  const isAttribute = prefix.startsWith('a=');
  const isOurs = (text: string): boolean =>
    isAttribute ? text === prefix || text.startsWith(`${prefix}:`) : text.startsWith(prefix);
  return {
    read: (owner) =>
      (isAttribute
        ? attributeValues(owner, prefix.slice(2))
        : owner.lines.filter(isOurs).map((text) => text.slice(2))
      ).map((text) => text.trim()),
    write(owner, value) {
      const kept = owner.lines.filter((text) => !isOurs(text));
      const added = value === undefined ? [] : [`${prefix}${isAttribute && value ? ':' : ''}${value}`];
      const later = kept.findIndex((text) => LINE_ORDER.indexOf(text.charAt(0)) > LINE_ORDER.indexOf(prefix.charAt(0)));
      owner.lines = kept.toSpliced(later < 0 ? kept.length : later, 0, ...added);
    },
  };
}

function formatParameter(name: string): Part<MediaDescription> {
  const key = name.toLowerCase();
  return {
    read: (media) => [...formatParameters(media, 'MCPTT')].filter(([each]) => each === key).map(([, value]) => value),
    write(media, value) {
      const parameters = formatParameters(media, 'MCPTT');
      if (value === undefined) parameters.delete(key);
      else parameters.set(key, value);
      media.lines = [
        ...media.lines.filter((text) => !text.startsWith('a=fmtp:MCPTT')),
        formatParametersLine('MCPTT', parameters),
      ];
    },
  };
}

const SECTION_PARTS: Record<string, Part<MediaDescription>> = {
  address: { read: (media, sdp) => [mediaAddress(sdp, media)?.host ?? []].flat() },
  port: { read: ({ port }) => [String(port)], write: (media, value) => void (media.port = Number(value ?? 0)) },
  endpoint: { read: (media, sdp) => [mediaAddress(sdp, media) ?? []].flat().map(formatAddress) },
  protocol: { read: ({ protocol }) => [protocol], write: (media, value = '') => void (media.protocol = value) },
  attributes: { read: ({ lines }) => lines.filter((text) => text.startsWith('a=')).map(normalAttribute) },
  'payload-type': {
    read: ({ formats }) => formats,
    write(media, value = '') {
      const first = new RegExp(`^(a=(?:rtpmap|fmtp):)${media.formats[0]}(?= )`);
      media.lines = media.lines.map((text) => text.replace(first, (_whole, head: string) => head + value));
      media.formats = media.formats.with(0, value);
    },
  },
  codec: {
    read: (media) =>
      attributeValues(media, 'rtpmap')
        .map((value) => value.trim().split(/\s+/))
        .flatMap(([type = '', codec = '']) => (media.formats.includes(type) ? [codec.replace(/\/1$/, '')] : [])),
    write(media, value = '') {
      media.lines = [
        ...media.lines.filter((text) => !/^a=(rtpmap|fmtp):/.test(text)),
        `a=rtpmap:${media.formats[0]} ${value}`,
      ];
    },
  },
};

/** Spaces after semicolons, and a single channel, mean nothing. */
function normalAttribute(text: string): string {
  return text.replace(/;\s+/g, ';').replace(/^(a=rtpmap:.*\/\d+)\/1$/, '$1');
}

const MEDIA: Part<SessionDescription> = {
  read: ({ media }) => media.filter(({ port }) => port !== 0).map(({ type }) => type),
  write: (sdp, value) => void sdp.media.push(...parseSdp(`m=${value}`).media),
};

function anywhere(part: Part<Lines>): Part<SessionDescription> {
  return {
    read: (sdp) => [sdp, ...sdp.media].flatMap((owner) => part.read(owner, sdp)),
    write: (sdp, value) =>
      [sdp, ...sdp.media].forEach((owner) => part.write?.(owner, owner === sdp ? value : undefined)),
  };
}

function inSection(
  isOurs: (media: MediaDescription) => boolean,
  name: string | undefined,
): Part<SessionDescription> | undefined {
  const sectionsOf = ({ media }: SessionDescription): MediaDescription[] =>
    media.filter((each) => isOurs(each) && each.port !== 0);
  if (name === undefined) {
    return {
      read: (sdp) =>
        sectionsOf(sdp).map(({ type, port, protocol, formats }) => [type, port, protocol, ...formats].join(' ')),
      write: (sdp, value) =>
        void (sdp.media = value === undefined ? sdp.media.filter((media) => !isOurs(media)) : sdp.media),
    };
  }
  const part = name.startsWith('fmtp/')
    ? formatParameter(name.slice(5))
    : name[1] === '='
      ? line(name)
      : SECTION_PARTS[name];
  const write = part?.write;
  return (
    part && {
      read: (sdp) => sectionsOf(sdp).flatMap((media) => part.read(media, sdp)),
      write: write && ((sdp, value) => sectionsOf(sdp).forEach((media) => write(media, value))),
    }
  );
}

const raised = new WeakSet<SipRequest>();

/** RFC 3264 8: an offer that differs from the one before has the next version, however many rows change it. */
function raiseVersion(request: SipRequest, sdp: SessionDescription): void {
  raised.add(request);
  sdp.lines = sdp.lines.map((text) =>
    text.replace(/^(o=\S+ \S+ )(\d+)/, (_whole, head: string, version: string) => head + (BigInt(version) + 1n)),
  );
}

/** `path` is what follows "sdp/". */
export function sdpField(path: string): Field | undefined {
  const [, section, rest] = /^(audio|control)(?:\/(.+))?$/.exec(path) ?? [];
  const isLine = path[1] === '=';
  const part = section
    ? inSection(section === 'audio' ? isSpeech : isControlChannel, rest)
    : isLine
      ? anywhere(line(path))
      : path === 'media'
        ? MEDIA
        : undefined;
  return (
    part && {
      read(message) {
        const sdp = parseSdp(message.bodyOfType(SDP_TYPE)?.content ?? '');
        return part.read(sdp, sdp);
      },
      write(message, value) {
        const body = message.bodyOfType(SDP_TYPE);
        if (!part.write) return readOnly(`sdp/${path}`)(message, value);
        if (!body) throw new Error(`the message has no SDP in which to set sdp/${path}`);
        const sdp = parseSdp(body.content);
        part.write(sdp, value);
        if (message instanceof SipRequest && message.toTag && !raised.has(message)) raiseVersion(message, sdp);
        replaceBody(message, SDP_TYPE, serializeSdp(sdp));
      },
      // Keys are base64.
      matches: path.includes('key-mgmt') ? undefined : sameToken,
    }
  );
}
