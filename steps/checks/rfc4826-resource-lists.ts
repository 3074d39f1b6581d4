import {
  EMPTY,
  FOREIGN,
  FOREIGN_ELEMENTS,
  openToForeign,
  sequence,
  type Shape,
  type Structure,
} from './structure/shape.js';
import { TEXT, text, URI } from './structure/values.js';

const named = { 'display-name?': { ...text, attributes: { 'xml:lang': TEXT } } };
const item = (attribute: string): Shape => ({ ...openToForeign(named), attributes: { [attribute]: URI } });

const list: Shape = { ...EMPTY, attributes: { name: TEXT }, open: FOREIGN };
list.places = sequence(
  named,
  [{ 'list*': list, 'external*': item('anchor'), 'entry*': item('uri!'), 'entry-ref*': item('ref!') }],
  FOREIGN_ELEMENTS,
).places;

export const RESOURCE_LISTS: Structure = {
  body: 'resource-lists',
  requirement: 'RFC 4826 3.1',
  level: 'shall',
  root: sequence({ 'list*': list }),
};
