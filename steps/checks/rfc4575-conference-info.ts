import { each, holding, OPAQUE, openToForeign, type Shape, type Structure } from './structure/shape.js';
import { anyUri, boolean, dateTime, integer, oneOf, TEXT, text, URI } from './structure/values.js';

const state = oneOf('full', 'partial', 'deleted');
const count = integer(0, 2 ** 32 - 1);
const word = (words: string): Shape => holding(oneOf(...words.split(' ')));
const event = openToForeign({ 'when?': dateTime, 'reason?': text, 'by?': anyUri });

const endpoint: Shape = {
  ...openToForeign({
    'display-text?': text,
    'referred?': event,
    'status?': word(
      'pending dialing-out dialing-in alerting on-hold connected muted-via-focus disconnecting disconnected',
    ),
    'joining-method?': word('dialed-in dialed-out focus-owner'),
    'joining-info?': event,
    'disconnection-method?': word('departed booted failed busy'),
    'disconnection-info?': event,
    ...each('media* call-info?', OPAQUE),
  }),
  attributes: { entity: TEXT, state },
};

const user: Shape = {
  ...openToForeign({
    'display-text?': text,
    ...each('associated-aors? roles? languages? cascaded-focus?', OPAQUE),
    'endpoint*': endpoint,
  }),
  attributes: { entity: URI, state },
};

/** The parts that MCPTT uses. Of the others only the place is described. */
export const CONFERENCE_INFO: Structure = {
  body: 'conference-info',
  requirement: 'RFC 4575 4.1',
  level: 'shall',
  root: {
    ...openToForeign({
      ...each('conference-description? host-info?', OPAQUE),
      'conference-state?': openToForeign({ 'user-count?': holding(count), 'active?': boolean, 'locked?': boolean }),
      'users?': { ...openToForeign({ 'user*': user }), attributes: { state } },
      ...each('sidebars-by-ref? sidebars-by-val?', OPAQUE),
    }),
    attributes: { 'entity!': URI, state, version: count },
  },
};
