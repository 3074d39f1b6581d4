import { FUNCTIONAL_ALIAS_NS } from '../../protocol/xml/alias-pidf.js';
import { MCPTT_PRESENCE_NS } from '../../protocol/xml/pidf.js';
import {
  ANY,
  ANY_ELEMENTS,
  EMPTY,
  FOREIGN_ELEMENTS,
  holding,
  sequence,
  type Shape,
  type Structure,
} from './structure/shape.js';
import { anyUri, BOOLEAN, boolean, DATE_TIME, dateTime, matching, oneOf, TEXT, text, URI } from './structure/values.js';

const note: Shape = { ...text, attributes: { 'xml:lang': TEXT } };
const priority = matching('a number from 0 to 1 with at most three decimals', /^(0(\.\d{0,3})?|1(\.0{0,3})?)$/);

const tuple: Shape = {
  ...sequence(
    { status: sequence({ 'basic?': holding(oneOf('open', 'closed')) }, FOREIGN_ELEMENTS) },
    FOREIGN_ELEMENTS,
    {
      'contact?': { ...anyUri, attributes: { priority } },
      'note*': note,
      'timestamp?': dateTime,
    },
  ),
  // RFC 3863 makes it an xs:ID, but 9.3.1.2 puts a URI there.
  attributes: { 'id!': URI },
};

const expiring = (attributes: Shape['attributes']): Shape => ({
  ...sequence(ANY_ELEMENTS),
  attributes: { ...attributes, expires: DATE_TIME },
  open: ANY,
});

export const PIDF: Structure = {
  body: 'pidf',
  requirement: '9.3.1.2',
  level: 'shall',
  root: { ...sequence({ 'tuple*': tuple, 'note*': note }, FOREIGN_ELEMENTS), attributes: { 'entity!': URI } },
  extensions: {
    [MCPTT_PRESENCE_NS]: {
      'p-id': text,
      groupStatus: { ...text, open: ANY },
      additionalData: { ...EMPTY, attributes: { groupCallOngoing: BOOLEAN }, open: ANY },
      affiliation: expiring({ group: URI, client: URI, status: oneOf('affiliating', 'affiliated', 'deaffiliating') }),
      functionalAlias: expiring({ functionalAliasID: URI }),
    },
    [FUNCTIONAL_ALIAS_NS]: {
      'p-id-fa': text,
      'take-over': boolean,
      functionalAlias: expiring({
        functionalAliasID: URI,
        user: URI,
        status: oneOf('activating', 'activated', 'deactivating', 'take-over-possible'),
      }),
    },
  },
};
