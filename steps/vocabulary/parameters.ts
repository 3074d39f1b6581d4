import { defineParameterType } from '../../harness/define-step.js';
import { parseRequestPhrase, parseResponsePhrase } from '../phrases.js';

const items = (text: string): string[] => text.split(/, | and | or /);
const unquoted = (text: string): string[] => items(text).map((item) => item.slice(1, -1));

defineParameterType({ name: 'user', regexp: /[a-z][a-z0-9]*/, description: 'A name: `alice`.' });

defineParameterType({
  name: 'users',
  regexp: /[a-z][a-z0-9]*(?:(?:, | and )[a-z][a-z0-9]*)*/,
  description: '`alice`, or `alice, bob and carol`.',
  transformer: items,
});

defineParameterType({
  name: 'group',
  regexp: /"[a-z][a-z0-9-]*"/,
  description: 'A name in quotes: `"fire"`.',
  transformer: (text) => text.slice(1, -1),
});

defineParameterType({
  name: 'groups',
  regexp: /"[a-z][a-z0-9-]*"(?:(?:, | and )"[a-z][a-z0-9-]*")*/,
  description: '`"fire"`, or `"fire" and "police"`.',
  transformer: unquoted,
});

defineParameterType({
  name: 'party',
  regexp:
    /the (?:non-)?controlling function|the partner system|the GMS|the S-CSCF|[a-z][a-z0-9]*(?:'s client|'s (?:participating|non-controlling) function)?/,
  description:
    "`alice`, `alice's client`, `alice's participating function`, `alice's non-controlling function`, `the controlling function`, `the non-controlling function`, `the partner system`, `the S-CSCF` or `the GMS`.",
});

defineParameterType({
  name: 'callee',
  regexp: /"[a-z][a-z0-9-]*"|[a-z][a-z0-9]*(?:(?:, | or )[a-z][a-z0-9]*)*/,
  description:
    '`"fire"` for a group call, `bob` or a functional alias such as `"driver"` for a private call, or `bob or carol` for a first-to-answer call.',
  transformer: (text) => (text.startsWith('"') ? { group: text.slice(1, -1) } : { users: items(text) }),
});

defineParameterType({
  name: 'kind',
  regexp: /(?:partner's )?(?:prearranged|chat)/,
  description: "`prearranged` or `chat`, perhaps after `partner's`: a group that the partner system owns.",
});

defineParameterType({
  name: 'priority',
  regexp: /emergency|imminent peril|broadcast/,
  description: '`emergency`, `imminent peril`, or for a new call `broadcast`.',
});

defineParameterType({
  name: 'priorities',
  regexp: /emergency and imminent peril|emergency|imminent peril/,
  description: '`emergency`, `imminent peril` or `emergency and imminent peril`.',
  transformer: items,
});

defineParameterType({
  name: 'state',
  regexp: /not registered|registered but not authorised|authorised/,
  description: '`not registered`, `registered but not authorised` or `authorised`.',
  transformer: (text) => (text === 'not registered' ? 'unregistered' : text.split(' ')[0]),
});

defineParameterType({
  name: 'token',
  regexp:
    /(?: with (?:a (?:valid|not yet valid|wrongly signed) token|an (?:expired|unsigned) token|a token (?:signed with an unknown key|without (?:the MCPTT scope|an MCPTT ID|an expiry time))))?/,
  description:
    'Nothing, or `with` and `a valid token`, `an expired token`, `a not yet valid token`, `a wrongly signed token`, `an unsigned token`, `a token signed with an unknown key`, or `a token without` and `the MCPTT scope`, `an MCPTT ID` or `an expiry time`.',
  transformer: (text) => (text ? text.replace(/^ with an? (token )?| token$/g, '') : undefined),
});

defineParameterType({
  name: 'method',
  regexp: /re-INVITE|[A-Z]{3,}/,
  description: 'A SIP method, or `re-INVITE`.',
});

defineParameterType({
  name: 'about',
  regexp: /(?: (?:to|for|from) [a-z][a-z0-9]*)?/,
  description:
    'Nothing, or `to bob`, `for bob` or `from bob`: whose leg it is, where the controlling function has several.',
  transformer: (text) => text?.split(' ')[2],
});

defineParameterType({
  name: 'request',
  regexp: /(?:re-INVITE|[A-Z]{3,})(?: (?:for|from) [a-z][a-z0-9]*)?/,
  description: '`INVITE`, `re-INVITE`, `BYE` and so on, perhaps with `for bob` or `from bob`.',
  transformer: parseRequestPhrase,
});

defineParameterType({
  name: 'response',
  regexp:
    /(?:(?:a )?refusal|(?:a )?final response|[1-6](?:\d\d|xx)(?:(?:, | or )[1-6](?:\d\d|xx))*)(?: with warning "\d{3}[^"]*"(?: or "\d{3}[^"]*")*| without warning \d{3})?(?: to the (?:re-INVITE|[A-Z]{3,}))?/,
  description:
    '`403`, `4xx`, `403 or 404`, `a refusal` or `a final response`; then perhaps `with warning "150 text"` or `without warning 149`; then perhaps `to the INVITE`.',
  transformer: parseResponsePhrase,
});

defineParameterType({
  name: 'duration',
  regexp: /\d+(?:\.\d+)?(?:ms|s|min)|\{\w+\}/,
  description: '`500ms`, `3s`, or a timer such as `{TNG1}`.',
});

defineParameterType({
  name: 'after',
  regexp: /(?:after (?:\d+(?:\.\d+)?(?:ms|s|min)|\{\w+\}) )?/,
  description: 'Nothing, or such as `after 3s` or `after {TNG1}`: neither earlier nor later.',
  transformer: (text) => text?.split(' ')[1],
});

defineParameterType({
  name: 'for',
  regexp: /(?: for (?:\d+(?:\.\d+)?(?:ms|s|min)|\{\w+\}))?/,
  description: 'Nothing, or such as `for 3s`.',
  transformer: (text) => text?.split(' ')[2],
});

defineParameterType({
  name: 'citation',
  regexp: /(?: \([^()]+\))?/,
  description: 'Nothing, or such as `(step 5 a)` or `(6.3.5.2 step 5 a)`.',
  transformer: (text) => text?.slice(2, -1) ?? '',
});

defineParameterType({ name: 'not', regexp: /(?: not)?/, description: 'Nothing, or `not`.', transformer: Boolean });

defineParameterType({
  name: 'count',
  regexp: /\d+(?: or \d+)?/,
  description: '`2`, or `2 or 3`.',
  transformer: (text) => items(text).map(Number),
});

defineParameterType({
  name: 'affiliated',
  regexp: /(?:affiliated )?/,
  description: 'Nothing, or `affiliated`.',
  transformer: Boolean,
});

defineParameterType({
  name: 'affiliates',
  regexp: /(?:de-)?affiliates?/,
  description: '`affiliate(s)` or `de-affiliate(s)`.',
  transformer: (text) => !text.startsWith('de-'),
});

defineParameterType({
  name: 'retrieval',
  regexp: /subscription|fetch/,
  description: '`subscription` (xcap-diff) or `fetch` (XCAP).',
  transformer: (text) => (text === 'fetch' ? 'xcap' : 'subscribe'),
});

defineParameterType({
  name: 'outcome',
  regexp: /[3-6]\d\d|silence/,
  description: 'A status, or `silence`.',
  transformer: (text) => (text === 'silence' ? 'silent' : Number(text)),
});

defineParameterType({
  name: 'filter',
  regexp: /(?: at that client)?/,
  description: "Nothing, or `at that client` for a filter on the user's client ID.",
  transformer: Boolean,
});

defineParameterType({
  name: 'in',
  regexp: /(?: in "[a-z][a-z0-9-]*")?/,
  description: 'Nothing, or `in "fire"`.',
  transformer: (text) => text?.split('"')[1],
});

defineParameterType({
  name: 'parties',
  regexp:
    /the (?:non-)?controlling function|the partner system|[a-z][a-z0-9]*(?:'s client|'s (?:participating|non-controlling) function|(?:(?:, | and )[a-z][a-z0-9]*)*)/,
  description: 'A party, or several users.',
  transformer: items,
});
