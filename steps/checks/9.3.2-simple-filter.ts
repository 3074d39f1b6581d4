import {
  EMPTY,
  FOREIGN,
  FOREIGN_ELEMENTS,
  openToForeign,
  sequence,
  type Shape,
  type Structure,
} from './structure/shape.js';
import { BOOLEAN, matching, oneOf, TEXT, text, URI } from './structure/values.js';

const selector: Shape = { ...text, attributes: { type: oneOf('xpath', 'namespace') }, open: FOREIGN };
const changed: Shape = {
  ...text,
  attributes: { from: TEXT, to: TEXT, by: matching('a decimal number', /^[+-]?(\d+(\.\d*)?|\.\d+)$/) },
  open: FOREIGN,
};

const filter: Shape = {
  ...openToForeign({
    'what?': sequence({ 'include*': selector, 'exclude*': selector }, FOREIGN_ELEMENTS),
    'trigger*': sequence({ 'changed*': changed, 'added*': text, 'removed*': text }, FOREIGN_ELEMENTS),
  }),
  attributes: { 'id!': TEXT, uri: URI, domain: TEXT, remove: BOOLEAN, enabled: BOOLEAN },
};

/** RFC 4661 demands validity. */
export const SIMPLE_FILTER: Structure = {
  body: 'simple-filter',
  requirement: '9.3.2.2',
  level: 'shall',
  root: {
    ...sequence({
      'ns-bindings?': sequence({ 'ns-binding+': { ...EMPTY, attributes: { 'prefix!': TEXT, 'urn!': URI } } }),
      'filter+': filter,
    }),
    attributes: { package: TEXT },
    open: FOREIGN,
  },
};
