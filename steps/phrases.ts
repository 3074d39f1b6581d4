import { mcpttWarningsOf } from '../protocol/mcptt-warning.js';
import { type SipMessage, SipRequest, type SipResponse } from '../protocol/sip/message.js';

export interface RequestPhrase {
  /** "re-INVITE" is one of its own. */
  method: string;
  /** The user whom it must be about. */
  user?: string;
}

export interface ResponsePhrase {
  /** Such as "403" and "4xx". */
  statuses: string[];
  /** Any one of these will do. Each starts with its code. */
  warnings: string[];
  withoutWarning?: string;
  /** The method that it answers. */
  method?: string;
  /** As a check shows it: "403 with warning 150". */
  text: string;
}

const CLASSES: Record<string, string[]> = {
  refusal: ['4xx', '5xx', '6xx'],
  'final response': ['2xx', '3xx', '4xx', '5xx', '6xx'],
};

export function parseRequestPhrase(text: string): RequestPhrase {
  const [method = '', , user] = text.split(' ');
  return { method, user };
}

export function parseResponsePhrase(phrase: string): ResponsePhrase {
  const [, head = '', tail = '', method] =
    /^(.+?)( with(?:out)? warning .+?)?(?: to the ([\w-]+))?$/.exec(phrase) ?? [];
  return {
    statuses: CLASSES[head.replace(/^a /, '')] ?? head.split(/, | or /),
    warnings: [...tail.matchAll(/"([^"]*)"/g)].map(([, warning = '']) => warning),
    withoutWarning: /^ without warning (\d+)/.exec(tail)?.[1],
    method,
    text: head + tail.replace(/"(\d{3})[^"]*"/g, '$1'),
  };
}

export function hasStatus({ statuses }: ResponsePhrase, { status }: SipResponse): boolean {
  return statuses.some((each) => each === String(status) || each === `${Math.floor(status / 100)}xx`);
}

export function fitsResponse(phrase: ResponsePhrase, response: SipResponse): boolean {
  const codes = mcpttWarningsOf(response).map(({ mcpttCode }) => mcpttCode);
  const hasWarning =
    phrase.warnings.length === 0 || phrase.warnings.some((warning) => codes.includes(warning.slice(0, 3)));
  return hasStatus(phrase, response) && hasWarning && !codes.includes(phrase.withoutWarning ?? '');
}

/** A message as steps name it: its method, "re-INVITE" or its status. */
export function nameOf(message: SipMessage): string {
  if (!(message instanceof SipRequest)) return String(message.status);
  return message.method === 'INVITE' && message.toTag ? 're-INVITE' : message.method;
}
