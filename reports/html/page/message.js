/* global TextDecoder */
import { h } from './dom.js';

// A message is handled as one character for each byte, so that marks, which count bytes, need no translation.

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const MULTIBYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const XML_TOKEN = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<[^<>]*>|[^<]+|</g;
const MAX_LINES = 5000;
const MAX_DEPTH = 20;

/** Valid UTF-8 as its characters, and any other byte by its code. */
function decode(text) {
  return text.replaceAll('\t', '    ').replace(MULTIBYTE, (sequence) => {
    const bytes = Uint8Array.from(sequence, (character) => character.charCodeAt(0));
    try {
      return UTF8.decode(bytes);
    } catch {
      return [...bytes].map((byte) => `\\x${byte.toString(16)}`).join('');
    }
  });
}

/** A line is { depth, pieces }, and a piece { kind, start, end }. */
function linesOf(text, isLaidOut) {
  const lines = [];
  let at = 0;
  while (at < text.length && lines.length <= MAX_LINES) {
    const next = text.indexOf('\n', at) + 1 || text.length;
    const line = text.slice(at, next).replace(/\r?\n$/, '');
    if (isLaidOut && /^(\xef\xbb\xbf)?\s*<[?\w]/.test(line)) {
      const boundary = text.slice(at).search(/\r?\n--/);
      const end = boundary < 0 ? text.length : at + boundary;
      addXmlLines(lines, text.slice(at, end), at);
      at = text.indexOf('\n', end) + 1 || text.length;
      continue;
    }
    const name = at === 0 ? '' : (/^[\w.' -]+:(?= )|^[\w.-]+:|^[a-z]=/.exec(line)?.[0] ?? '');
    const kind = at === 0 ? 'start' : line.startsWith('--') ? 'faint' : '';
    const pieces = [
      { kind: 'name', start: at, end: at + name.length },
      { kind, start: at + name.length, end: at + line.length },
    ];
    lines.push({ depth: 0, pieces });
    at = next;
  }
  return lines;
}

/** One element a line, indented. It goes by tokens, so a document that is not well-formed is laid out too. */
function addXmlLines(lines, xml, offset) {
  let depth = 0;
  let isLeafOpen = false;
  for (const { 0: token, index } of xml.matchAll(XML_TOKEN)) {
    if (token.trim() === '') continue;
    const isText = !/^<(?!!\[).+>$/s.test(token);
    const isEnd = !isText && token.startsWith('</');
    const isStart = !isText && !isEnd && !/^<[?!]|\/>$/.test(token);
    if (isEnd) depth = Math.max(depth - 1, 0);
    if (!isLeafOpen || !(isText || isEnd)) lines.push({ depth: Math.min(depth, MAX_DEPTH), pieces: [] });
    let start = offset + index;
    for (const part of isText ? [token] : token.split(/("[^"]*")/)) {
      const kind = isText ? 'value' : part.startsWith('"') ? 'quoted' : 'tag';
      lines.at(-1).pieces.push({ kind, start, end: (start += part.length), isXml: true });
    }
    if (isStart) depth++;
    isLeafOpen = isStart || (isText && isLeafOpen);
  }
}

function textView(text, marks, isLaidOut) {
  const lines = linesOf(text, isLaidOut);
  const rows = lines.slice(0, MAX_LINES).map(({ depth, pieces }) => {
    const mark = marks.find(({ start, end }) => pieces.some((piece) => start < piece.end && end > piece.start));
    const spans = pieces.map(({ kind, start, end, isXml }) => {
      const piece = text.slice(start, end);
      return h(`span.${kind}`, null, decode(isXml ? piece.replace(/\r?\n[ \t]*/g, ' ') : piece));
    });
    const row = mark ? h(`mark.line.${mark.outcome}`, null, spans) : h('div.line', null, spans);
    row.style.setProperty('--depth', depth);
    return row;
  });
  return lines.length > MAX_LINES ? [...rows, h('div.line.faint', null, '… the rest is in the capture')] : rows;
}

function hexView(text) {
  return (text.match(/[^]{1,16}/g) ?? []).slice(0, MAX_LINES).map((row, index) => {
    const hex = [...row].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join(' ');
    const offset = h('span.faint', null, `${(index * 16).toString(16).padStart(4, '0')}  `);
    return h('div.line.hex', null, offset, hex.padEnd(49), h('span.name', null, row.replace(/[^ -~]/g, '.')));
  });
}

function addressOf({ host, port }) {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Fills `pane` with a message, the faults found in it, and a choice of views. */
export function showMessage(pane, entry, faults) {
  const marks = faults.flatMap(({ marks = [], outcome }) => marks.map(([start, end]) => ({ start, end, outcome })));
  const textViews = {
    'Laid out': () => textView(entry.text, marks, true),
    'As sent': () => textView(entry.text, marks, false),
  };
  const protectedViews = {
    Decrypted: () => textView(entry.clearText, marks, true),
    'Laid out': () => textView(entry.text, [], true),
    'As sent': () => textView(entry.text, [], false),
  };
  const mediaViews = { Decoded: () => textView(entry.decoded, marks, false) };
  const views = {
    ...(entry.decoded ? mediaViews : entry.clear ? protectedViews : textViews),
    Hex: () => hexView(entry.text),
  };
  const body = h('div.bytes', { tabIndex: 0, role: 'region', ariaLabel: 'Content of the message' });
  const buttons = Object.keys(views).map((name) => h('button', { onclick: () => show(name) }, name));
  const show = (name) => {
    for (const button of buttons) button.ariaPressed = button.textContent === name;
    body.replaceChildren(...views[name]());
    const mark = body.querySelector('mark.fail') ?? body.querySelector('mark');
    body.scrollTop = mark ? mark.offsetTop - body.clientHeight / 2 : 0;
  };
  const route = `${entry.from} ${addressOf(entry.source)} → ${entry.to} ${addressOf(entry.destination)}`;
  pane.replaceChildren(
    h(
      'div.heading',
      null,
      h('h3', null, entry.label),
      h('div.choice', null, buttons),
      h('small', null, `${route} · ${entry.transport.toUpperCase()} · ${entry.bytes} bytes`),
    ),
    ...faults
      .slice(0, 3)
      .map(({ outcome, clause, expected, actual }) =>
        h(`p.fault.${outcome}`, null, h('b', null, clause), ` expected ${expected}, got ${actual}`),
      ),
    body,
  );
  show(Object.keys(views)[0]);
}
