import { ANY_EXT, extensible, FOREIGN_ELEMENTS, sequence, type Structure } from './structure/shape.js';
import { anyUri } from './structure/values.js';

const command = extensible({ 'group+': anyUri });

export const AFFILIATION_COMMAND: Structure = {
  body: 'affiliation-command',
  requirement: 'F.4',
  level: 'shall',
  root: sequence({ 'affiliate?': command, 'de-affiliate?': command }, ANY_EXT, FOREIGN_ELEMENTS),
};
