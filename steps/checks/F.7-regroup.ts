import { disputed, extensible, type Structure } from './structure/shape.js';
import { anyUri, text } from './structure/values.js';

export const REGROUP: Structure = {
  body: 'regroup',
  requirement: 'F.7',
  level: 'shall',
  root: extensible({
    'mcpttregroup-Params?': extensible({
      'preconfig-group-id': extensible({ 'preconfigured-group?': anyUri }),
      // F.7.3 has the URI in this element itself.
      'mcptt-regroup-uri': disputed(extensible({ 'mcptt-regroup-uri': anyUri })),
      'groups-for-regroup?': extensible({ 'group+': anyUri }),
      'users-for-regroup?': extensible({ 'user+': anyUri }),
      'regroup-action': text,
    }),
  }),
};
