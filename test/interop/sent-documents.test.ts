import { expect, it } from 'vitest';
import { loadEvidence } from '../../harness/results/store.js';
import type { TraceEntry } from '../../harness/results/model.js';
import { mediaTypeOf } from '../../protocol/mime/body.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { findEmptyLine } from '../../protocol/syntax.js';
import { childElements, parseXml, textOf, type XmlElement } from '../../protocol/xml/element.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { validateWithXmllint } from './schemas.js';
import { wholeRun } from './whole-run.js';

function documentsIn({ protocol, bytes }: TraceEntry): Buffer[] {
  if (protocol === 'sip') return documentsInMessage(bytes);
  const content = protocol === 'http' ? bytes.subarray(findEmptyLine(bytes)?.end) : undefined;
  return content?.toString().startsWith('<') ? [content] : [];
}

function documentsInMessage(bytes: Buffer): Buffer[] {
  return parseMessage(bytes).bodies.flatMap(({ type, content }) =>
    mediaTypeOf(type) === 'message/sip'
      ? documentsInMessage(content)
      : mediaTypeOf(type).endsWith('+xml')
        ? [content]
        : [],
  );
}

/** Each ciphertext would make a shape of its own, and that of a token is masked. */
function withoutCiphertext(text: string): string {
  return text
    .replace(/(<CipherValue>)[\w+/=*]+/g, '$1AAAA')
    .replace(/"sip:[\w-]+;iv=[\w-]+;key-id=[\w-]+/g, '"sip:A;iv=A;key-id=A');
}

/** F.1.3 has this element encrypted, while the schema makes it a string (docs/interpretations.md). */
function withoutDisputedForm(text: string): string {
  return text.replace(/<associated-group-id type="Encrypted">.*?<\/associated-group-id>/s, '');
}

/** A keyword stays as it is. Of an identity, number or date only the punctuation counts. */
function kindOf(text: string): string {
  if (text === 'true' || text === 'false') return 'boolean';
  return /^[a-z-]*$/i.test(text)
    ? text
    : [...new Set(text.replace(/[a-z]/gi, 'x').replace(/\d/g, '0'))]
        .sort()
        .join('')
        .replace(/0(?=.*x)/, '');
}

/** Equal for documents that differ only in their identities, numbers, truth values or repetitions. */
function shapeOf(element: XmlElement): string {
  const attributes = element.attributes.map(({ name, value }) => `${name}=${kindOf(value)}`);
  const children = childElements(element)
    .map(shapeOf)
    .filter((shape, index, all) => shape !== all[index - 1]);
  return `${element.ns} ${element.name}[${attributes}](${kindOf(textOf(element))}${children})`;
}

/** A row that has a simulator send an incomplete or broken document, to see it refused. */
const FAULTY_ROW = /^(signature|encryption)\S* without|^mcptt-info <mcpttinfo$/;

it('each shape of document that the simulators and the server send in a whole run is valid', () => {
  const { results, traces } = loadEvidence(wholeRun().out);
  const faultyOnPurpose = results.scenarios
    .filter(({ steps }) => steps.some(({ table }) => table?.some((row) => FAULTY_ROW.test(row.join(' ')))))
    .map(({ id }) => `${id}@`);
  const senders = new Map<string, string>();
  for (const [key, trace] of traces) {
    const isFaulty = faultyOnPurpose.some((id) => key.startsWith(id));
    for (const entry of trace.filter(({ from }) => !isFaulty || from === 'server')) {
      for (const document of documentsIn(entry))
        senders.set(withoutDisputedForm(withoutCiphertext(document.toString())), `${entry.from} in ${key}`);
    }
  }
  const shapes = new Map(
    [...senders.keys()].map((text) => [wellFormednessError(Buffer.from(text)) ?? shapeOf(parseXml(text)), text]),
  );
  const faultsIn = (text: string) => [wellFormednessError(Buffer.from(text)) ?? validateWithXmllint(text)].flat();
  expect(
    [...shapes.values()].flatMap((text) => faultsIn(text).map((fault) => `${senders.get(text)}: ${fault}`)),
  ).toEqual([]);

  const roots = [...shapes.values()].map((text) => parseXml(text).name);
  expect(roots).toEqual(
    expect.arrayContaining(['mcpttinfo', 'presence', 'conference-info', 'group', 'mcptt-user-profile', 'xcap-diff']),
  );
}, 600_000);
