import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bodyPart, joinBodies, splitBody, splitMultipart } from '../../protocol/mime/body.js';

const split = (text: string) => {
  const { parts, closed } = splitMultipart(Buffer.from(text), 'b');
  return { parts: parts.map(({ type, content }) => `${type}|${content}`), closed };
};

it.for([
  [
    'a preamble, padding and an epilogue',
    'pre\r\n--b \t\r\ncontent-type: a/b\r\n\r\nx\r\n\r\n--b--\r\nepi',
    ['a/b|x\r\n'],
  ],
  ['a part without header fields', '--b\r\n\r\nx\r\n--b--', ['|x']],
  ['a part without content', '--b\r\nContent-Type: a/b\r\n\r\n--b--', ['a/b|']],
  ['lines that only look like the boundary', '--b\r\n\r\nx--b\r\n--bb\r\n--b--', ['|x--b\r\n--bb']],
  ['bare LF line ends', '--b\nContent-Type: a/b\n\nx\n--b--\n', ['a/b|x']],
] as const)('a multipart may have %s', ([, text, parts]) => {
  expect(split(text)).toEqual({ parts, closed: true });
});

it('a multipart that is not closed keeps its last part', () => {
  expect(split('--b\r\n\r\nx')).toEqual({ parts: ['|x'], closed: false });
});

it('nested multiparts are flattened', () => {
  const inner = joinBodies([bodyPart('a/a', '1'), bodyPart('b/b', '2')])!;
  expect(splitBody(joinBodies([inner, bodyPart('c/c', '3')])!).map(({ type }) => type)).toEqual(['a/a', 'b/b', 'c/c']);
});

it('any parts survive joining and splitting', () => {
  const piece = fc.oneof(
    fc.constantFrom('\r\n', '\r', '\n', '--', '--boundary', '--1-boundary').map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 }),
  );
  const part = fc.array(piece).map((pieces) => ({
    ...bodyPart('application/octet-stream', Buffer.concat(pieces)),
    headers: [['Content-ID', '<1@example.com>']] as [string, string][],
  }));
  const property = fc.property(fc.array(part, { minLength: 2, maxLength: 4 }), (parts) => {
    expect(splitBody(joinBodies(parts)!)).toEqual(parts);
  });
  fc.assert(property, { seed: 2046, numRuns: 300 });
});
