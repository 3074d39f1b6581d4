import type { Place } from '../../protocol/security/xml-encryption.js';

/** By namespace: the elements and the attributes that hold the data of 4.8 (F.1.3, F.3.3, 9.3.1.2). */
const SENSITIVE = new Map(
  Object.entries({
    'urn:3gpp:ns:mcpttInfo:1.0': [
      'mcptt-access-token',
      'mcptt-request-uri',
      'mcptt-calling-user-id',
      'mcptt-called-party-id',
      'mcptt-calling-group-id',
      'emergency-ind',
      'alert-ind',
      'imminentperil-ind',
      'originated-by',
      'mcptt-client-id',
      'functional-alias-URI',
      'called-functional-alias-URI',
      'non-acknowledged-user',
      'associated-group-id',
      'partner-mcptt-id',
    ],
    'urn:3gpp:ns:mcpttLocationInfo:1.0': [
      'CurrentServingEcgi',
      'NeighbouringEcgi',
      'MbmsSaId',
      'MbsfnArea',
      'longitude',
      'latitude',
      'altitude',
      'horizontalaccuracy',
      'verticalaccuracy',
    ],
    'urn:ietf:params:xml:ns:pidf': ['presence entity', 'tuple id'],
    'urn:3gpp:ns:mcpttPresInfo:1.0': ['affiliation group', 'affiliation client', 'groupStatus ModifiedBy'],
    'urn:3gpp:ns:mcpttPresInfoFA:1.0': ['functionalAlias functionalAliasID', 'functionalAlias user'],
    'urn:ietf:params:xml:ns:resource-lists': ['entry uri'],
    'urn:ietf:params:xml:ns:conference-info': ['conference-info entity', 'user entity', 'endpoint entity'],
  }).map(([ns, places]) => [ns, new Set(places)]),
);

export function isSensitive({ element, attribute }: Place): boolean {
  return SENSITIVE.get(element.ns)?.has(attribute ? `${element.name} ${attribute}` : element.name) ?? false;
}
