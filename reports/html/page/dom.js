/* global document */

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;

export const VERDICT_NAMES = {
  pass: 'Pass',
  fail: 'Fail',
  inconclusive: 'Inconclusive',
  'not-applicable': 'Not applicable',
  error: 'Error',
};

const OUTCOME_NAMES = { ...VERDICT_NAMES, advisory: 'Advisory', 'not-observable': 'Not observable' };

export function printable(text) {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

/** Makes an element from "tag.class.class". Children become text, never markup. */
export function h(selector, properties, ...children) {
  const [tag, ...classes] = selector.split('.').filter(Boolean);
  const element = Object.assign(document.createElement(tag), properties);
  if (classes.length > 0) element.className = classes.join(' ');
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(typeof child === 'string' ? printable(child) : child);
  }
  return element;
}

export function badge(outcome) {
  return h(`span.badge.${outcome}`, null, OUTCOME_NAMES[outcome]);
}

/** A shape as well as a colour. */
export function sign(outcome) {
  return h(`span.sign.${outcome}`, { role: 'img', ariaLabel: OUTCOME_NAMES[outcome], title: OUTCOME_NAMES[outcome] });
}

export function plural(count, noun) {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Lets the up and down keys, Home and End move among the visible matches of `selector`. */
export function moveWithArrows(container, selector, onMove) {
  container.addEventListener('keydown', (event) => {
    if (!['ArrowUp', 'ArrowDown', 'Home', 'End'].includes(event.key) || !event.target.matches(selector)) return;
    const items = [...container.querySelectorAll(selector)].filter((item) => item.offsetParent !== null);
    const at = items.indexOf(event.target);
    const next = items[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: items.length - 1 }[event.key]];
    event.preventDefault();
    if (!next) return;
    next.focus();
    onMove?.(next);
  });
}
