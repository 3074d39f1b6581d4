import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCapture } from '../../protocol/capture/capture.js';
import { encodeFloorMessage } from '../../protocol/floor/message.js';
import { FIRST_SECOND, ipv4, ipv6, LINK_LAYERS, pcap, pcapng, TCP, tcp, UDP, udp } from '../support/packets.js';

const sip = (n: number, body = `body ${n}`) =>
  `MESSAGE sip:bob@example.com SIP/2.0\r\nCall-ID: ${n}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
const read = (frames: Buffer[], options = {}) => readCapture([pcap(frames, options)]);
const textsOf = ({ messages }: ReturnType<typeof read>) => messages.map(({ bytes }) => bytes.toString());
const counts = (tally: Map<string, number>) => Object.fromEntries(tally);

describe.for(Object.entries(LINK_LAYERS))('%s', ([, [link, wrap]]) => {
  it.for([
    [pcap, false],
    [pcap, true],
    [pcapng, false],
    [pcapng, true],
  ] as const)('is read in format %#', ([format, bigEndian]) => {
    const file = format([ipv4(UDP, udp(sip(1))), ipv6(TCP, tcp(9, sip(2)))].map(wrap), { link, bigEndian });
    const capture = readCapture([...file].map((byte) => Buffer.of(byte)));
    expect(textsOf(capture)).toEqual([sip(1), sip(2)]);
    expect(capture.messages).toMatchObject([
      { frame: 1, transport: 'udp', source: { host: '192.0.2.1', port: 5062 }, destination: { port: 5060 } },
      { frame: 2, transport: 'tcp', destination: { host: '2001:db8::2', port: 5060 } },
    ]);
    expect(capture.messages[1]!.time).toBeCloseTo(FIRST_SECOND * 1000 + 1, 1);
  });
});

describe.for([ipv4, ipv6])('fragments %#', (ip) => {
  const message = sip(1, 'x'.repeat(3000));
  const [a, b, c] = [0, 1200, 2400].map((offset) =>
    ip(UDP, udp(message).subarray(offset, offset + 1200), { offset, more: offset < 2400 }),
  ) as [Buffer, Buffer, Buffer];

  it('are joined in any order, and copies are no loss', () => {
    for (const frames of [
      [a, b, c],
      [c, a, b],
      [a, a, b, b, c, c],
    ]) {
      const capture = read(frames);
      expect([textsOf(capture), capture.lost.size, capture.passedOver.size]).toEqual([[message], 0, 0]);
    }
  });

  it('are a loss where one is missing', () => {
    const capture = read([a, c]);
    expect([textsOf(capture), counts(capture.lost)]).toEqual([[], { 'SIP datagrams that lack an IP fragment': 1 }]);
  });
});

describe('TCP', () => {
  const messages = [sip(1), sip(2, sip(9)), sip(3, ''), sip(4)];
  const stream = `${messages[0]}\r\n\r\n${messages.slice(1).join('')}`;
  const segment = (from: number, to?: number, first = 100) => ipv4(TCP, tcp(first + from, stream.slice(from, to)));
  const syn = (first = 100) => ipv4(TCP, tcp(first - 1, '', { syn: true }));

  it('gives each message once, however the segments are cut, repeated, reordered or numbered', () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: stream.length - 1 }), { maxLength: 30 });
    const cases = cuts.chain((points) => {
      const edges = [0, ...points.sort((x, y) => x - y), stream.length];
      const pieces = edges.slice(1).flatMap((end, index) => [
        [edges[index]!, end],
        [Math.max(0, end - 7), end],
      ]);
      return fc.shuffledSubarray(pieces, { minLength: pieces.length });
    });
    const property = fc.property(cases, fc.constantFrom(100, 2 ** 31 - 50, 2 ** 32 - 50), (pieces, first) => {
      const capture = read([syn(first), ...pieces.map(([from, to]) => segment(from!, to, first))]);
      expect([textsOf(capture).sort(), capture.lost.size]).toEqual([messages, 0]);
    });
    fc.assert(property, { seed: 1 });
  });

  it('starts amid a message', () => {
    const capture = read([segment(20, 90), segment(90)]);
    expect([textsOf(capture), capture.lost.size]).toEqual([messages.slice(1), 0]);
    expect([...capture.passedOver.keys()]).toEqual([expect.stringContaining('start or end')]);
  });

  it('drops the message that a gap is in, and goes on', () => {
    const at = stream.indexOf(messages[2]!);
    const capture = read([syn(), segment(0, at + 10), segment(at + 20)]);
    expect(textsOf(capture)).toEqual([messages[0], messages[1], messages[3]]);
    expect(counts(capture.lost)).toEqual({ 'gaps in TCP streams that carry SIP': 1 });
  });

  it('goes on after a wrong Content-Length', () => {
    const capture = read([ipv4(TCP, tcp(1, `${sip(1)} and more\r\n${sip(2)}`))]);
    expect([textsOf(capture), [...capture.lost.values()]]).toEqual([[sip(1), sip(2)], [1]]);
  });

  it('tells a new connection between the same ports from a repeated SYN', () => {
    const capture = read([syn(), syn(), segment(0), syn(7), segment(0, undefined, 7)]);
    expect(textsOf(capture)).toEqual([...messages, ...messages]);
  });

  it('reads on after a gap that is never filled, in a long stream', () => {
    const size = sip(1).length;
    const capture = read(Array.from({ length: 30_000 }, (_, n) => ipv4(TCP, tcp((n + Math.sign(n)) * size, sip(1)))));
    expect([capture.messages.length, [...capture.lost.values()]]).toEqual([30_000, [1]]);
  });
});

it('counts what is not SIP', () => {
  const floor = encodeFloorMessage({ name: 'Floor Request', ssrc: 1, fields: {} });
  const capture = read([
    ipv4(UDP, udp(floor)),
    ipv4(UDP, udp('\r\n\r\n')),
    ipv4(50, Buffer.alloc(40)),
    ipv4(TCP, tcp(1, Buffer.of(22, 3, 1, 0, 0))),
    ipv4(TCP, tcp(1, 'GET / HTTP/1.1\r\n\r\n', { from: 40001 })),
  ]);
  expect(counts(capture.passedOver)).toEqual({
    'floor control packets': 1,
    'packets of other protocols': 1,
    'IPsec packets': 1,
    'TLS streams': 1,
    'TCP streams without SIP': 1,
  });
});

it('does not take what the snapshot length or an unknown link hides for a message', () => {
  const frames = [ipv4(UDP, udp(sip(1))), ipv4(TCP, tcp(1, sip(2)))];
  const cut = read(frames, { snap: 100 });
  expect([cut.messages, counts(cut.lost)]).toEqual([[], { 'SIP messages that the snapshot length has cut': 2 }]);
  expect(counts(read(frames, { link: 105 }).lost)).toEqual({ 'frames of link type 105, which cannot be read': 2 });
});

it.for([pcap, pcapng])('keeps what comes before the end of a truncated file, and survives damage %#', (format) => {
  const file = format([ipv4(UDP, udp(sip(1))), ipv6(TCP, tcp(1, sip(2)))]);
  const truncated = readCapture([file.subarray(0, -5)]);
  expect([textsOf(truncated), truncated.damage]).toEqual([[sip(1)], 'ends in the middle of a record']);
  for (let at = 4; at < file.length; at++) {
    for (const byte of [0, 0x2c, 0xff]) {
      const damaged = Buffer.from(file).fill(byte, at, at + 1);
      expect(readCapture([damaged]).messages.length).toBeLessThanOrEqual(2);
    }
    expect(readCapture([file.subarray(0, at)]).messages.length).toBeLessThan(2);
  }
});
