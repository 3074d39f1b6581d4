import { holding, type ValueType } from './shape.js';

export const matching = (name: string, pattern: RegExp): ValueType => ({
  name,
  accepts: (text) => pattern.test(text.trim()),
});

export const oneOf = (...words: string[]): ValueType => ({
  name: `one of ${words.join(', ')}`,
  accepts: (text) => words.includes(text),
});

export function integer(least = -Infinity, most = Infinity): ValueType {
  const range = `${least > -Infinity ? ` from ${least}` : ''}${most < Infinity ? ` to ${most}` : ''}`;
  return {
    name: `a whole number${range}`,
    accepts: (text) => /^[+-]?\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most,
  };
}

const DATE_TIME_FORM =
  /^(-?\d{4,})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?$/;

export const DATE_TIME: ValueType = {
  name: 'a date and time such as 2030-01-31T12:00:00Z',
  accepts(text) {
    const [, year, month, day] = DATE_TIME_FORM.exec(text.trim())?.map(Number) ?? [];
    if (year === undefined || month === undefined || day === undefined) return false;
    // Leap years repeat after 400 years.
    return day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
  },
};

export const TEXT: ValueType = { name: 'text', accepts: () => true };
/** XML Schema leaves little out of xs:anyURI: a colon that ends no scheme, a bad escape, a second fragment. */
export const URI: ValueType = {
  name: 'a URI',
  accepts: (text) => !/^(?![a-z][a-z\d+.-]*:)[^:/?#]*:|%(?![\da-f]{2})|#[^#]*#/i.test(text.trim()),
};
export const BOOLEAN = matching('true, false, 1 or 0', /^(true|false|1|0)$/);

export const text = holding(TEXT);
export const anyUri = holding(URI);
export const boolean = holding(BOOLEAN);
export const dateTime = holding(DATE_TIME);
