import { MCS_SETTINGS_NS } from '../../protocol/xml/poc-settings.js';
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
import { BOOLEAN, boolean, integer, oneOf, TEXT } from './structure/values.js';

const setting = (name: string, shape: Shape): Shape => ({ ...sequence({ [name]: shape }, ANY_ELEMENTS), open: ANY });
const onOrOff: Shape = { ...EMPTY, attributes: { 'active!': BOOLEAN } };

const entity: Shape = {
  ...sequence(
    {
      'isb-settings?': setting('incoming-session-barring', onOrOff),
      'am-settings?': setting('answer-mode', holding(oneOf('automatic', 'manual'))),
      'ipab-settings?': setting('incoming-personal-alert-barring', onOrOff),
      'sss-settings?': setting('simultaneous-sessions-support', onOrOff),
    },
    FOREIGN_ELEMENTS,
  ),
  attributes: { 'id!': TEXT },
  open: ANY,
};

/** RFC 4354 only recommends validity, and the example in 7.4.1.2.2 is not valid. */
export const POC_SETTINGS: Structure = {
  body: 'poc-settings',
  requirement: '7.4.1.2.2',
  level: 'should',
  root: { ...sequence({ 'entity*': entity }, FOREIGN_ELEMENTS), open: ANY },
  extensions: {
    [MCS_SETTINGS_NS]: {
      'selected-user-profile-index': setting('user-profile-index', holding(integer(0))),
      'multiplex-support': boolean,
    },
  },
};
