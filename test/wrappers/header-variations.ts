import { headerKey } from '../../protocol/sip/headers.js';
import { type SipMessage, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { splitOutsideQuotes } from '../../protocol/syntax.js';
import { type Line, pick, type Variation } from './draft.js';

const COMPACT_FORMS = new Map([...'abcdefijklmorstuvx'].map((letter) => [headerKey(letter), letter]));
const LISTS =
  /^(via|(record-)?route|accept(-contact)?|supported|require|allow|p-asserted-identity|warning|resource-priority)$/;
const WITH_PARAMETERS = /^(via|from|to|contact|accept-contact|content-type|event|subscription-state|session-expires)$/;
const CASELESS_VALUES = /^(subscription-state|session-expires|(priv-)?answer-mode|supported|require)$/;

function respellParameters(line: Line, separator: string, respell: (parameter: string) => string) {
  if (!WITH_PARAMETERS.test(line.key)) return;
  const items = splitOutsideQuotes(line.value, ',').map((item) => {
    const [first, ...parameters] = splitOutsideQuotes(item, ';');
    return [first, ...parameters.map(respell)].join(separator);
  });
  line.value = items.join(', ');
}

function provisionalBefore(final: SipResponse, status: number): SipMessage {
  const response = new SipResponse(status);
  response.fields = final.fields.filter(({ key }) => /^(via|from|to|call-id|cseq|record-route|contact)$/.test(key));
  return response;
}

/** RFC 3261 7.3 and 25.1, unless another source is given. */
export const HEADER_VARIATIONS = {
  'split or joined lists': {
    edit(message, random) {
      for (const { name, key } of new Map(message.fields.map((field) => [field.key, field])).values()) {
        const values = message.list(key);
        if (LISTS.test(key) && values.length > 1)
          message.set(name, pick<string | string[]>(random, values, values.join(',')));
      }
    },
  },
  'extra header fields': {
    edit(message) {
      message.add(message instanceof SipRequest ? 'User-Agent' : 'Server', 'Example/1.0 (a, b; c)');
      message.add('X-Note', '"é, <sip:x@example.com>";tag=1');
      // It is no list, so a message may have only one.
      if (!message.has('subject')) message.add('Subject', '');
      if (message.has('warning')) message.prepend('Warning', '307 example.com "Parameter a, b not understood"');
      if (message.has('supported')) message.add('Supported', 'histinfo');
    },
  },
  'display names': {
    edit(message) {
      for (const name of ['P-Asserted-Identity', 'Contact', ...(message instanceof SipRequest ? ['From'] : [])]) {
        message.set(
          name,
          message.list(name).map((value) => value.replace(/^</, '"Doe, \\"J\\" <x>;y" <')),
        );
      }
    },
  },
  'no default port': {
    restoreUri: (uri) => uri.replace(/@127\.0\.0\.1(?!:)/, '$&:5060'),
    edit(message) {
      message.set(
        'Contact',
        message.getAll('contact').map((value) => value.replace(/:5060(?=[;>])/, '')),
      );
      if (message instanceof SipRequest) message.prepend('Via', message.shift('via')!.replace(':5060;', ';'));
    },
  },
  'other reason phrases': {
    edit(message, random) {
      if (message instanceof SipResponse) message.reason = pick(random, '', 'Très bien', '200 or not');
    },
  },
  'extra provisional responses': {
    precede(message) {
      if (!(message instanceof SipResponse) || !message.isFinal || message.cseq.method !== 'INVITE') return [];
      return [provisionalBefore(message, 100), provisionalBefore(message, message.isSuccess ? 180 : 182)];
    },
  },
  'header order': {
    spell(draft, random) {
      // Fields of one name keep their order among themselves.
      const places = draft.lines.map(({ key }) => ({ key, rank: random.uint32() })).sort((a, b) => a.rank - b.rank);
      const rest = [...draft.lines];
      draft.lines = places.flatMap(({ key }) =>
        rest.splice(
          rest.findIndex((line) => line.key === key),
          1,
        ),
      );
    },
  },
  'compact forms': {
    spell(draft) {
      for (const line of draft.lines) line.name = COMPACT_FORMS.get(line.key) ?? line.name;
    },
  },
  'letter case': {
    spell(draft, random) {
      for (const line of draft.lines) {
        line.name = pick(random, line.name.toUpperCase(), line.name.toLowerCase());
        respellParameters(line, ';', (parameter) => parameter.replace(/^[^=]+/, (name) => name.toUpperCase()));
        if (CASELESS_VALUES.test(line.key)) line.value = line.value.toUpperCase();
        if (line.key === 'content-type') line.value = line.value.replace(/^[^;]+/, (type) => type.toUpperCase());
      }
    },
  },
  'folding and white space': {
    spell(draft, random) {
      for (const line of draft.lines) {
        line.colon = pick(random, ':', ' :\t', ':\r\n ');
        const equals = pick(random, '=', ' = ');
        respellParameters(line, pick(random, ' ; ', '\r\n\t;'), (parameter) => parameter.replace('=', equals));
        if (line.key === 'cseq') line.value = line.value.replace(' ', '\r\n  ');
      }
    },
  },
} satisfies Record<string, Variation>;
