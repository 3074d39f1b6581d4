import { nearest } from '../../protocol/nearest.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import { MCPTT_INFO_ELEMENTS } from '../../protocol/xml/mcptt-info.js';
import { STRUCTURE_FIELDS, wholeBody, XML_KINDS } from './bodies.js';
import type { Field, Resolve } from './field.js';
import { headerField, parameterField, requestUri } from './header-field.js';
import { nestedField } from './nested-field.js';
import { protectionField } from './protection-field.js';
import { resourceShareField } from './resource-share-field.js';
import { sdpField } from './sdp-field.js';
import { infoField, pathField } from './xml-field.js';

/** The field that a table names. A name that stands for nothing is an error, so that no check on it can pass. */
export function findField(name: string, resolve: Resolve): Field {
  const [, inner] = /^nested\/(.+)/.exec(name) ?? [];
  if (inner) return nestedField(inner, findField(inner, resolve));
  const field = fieldNamed(name, resolve) ?? protectionField(name) ?? resourceShareField(name);
  if (field) return field;
  const suggestion = nearest(name, [MCPTT_INFO_ELEMENTS, XML_KINDS, STRUCTURE_FIELDS].flatMap(Object.keys));
  throw new Error(`"${name}" is no field${suggestion ? `; did you mean ${suggestion}?` : ''}`);
}

function fieldNamed(name: string, resolve: Resolve): Field | undefined {
  if (name === 'Request-URI') return requestUri;
  if (Object.hasOwn(STRUCTURE_FIELDS, name)) return STRUCTURE_FIELDS[name];
  if (Object.hasOwn(MCPTT_INFO_ELEMENTS, name)) return infoField(name);
  const [, header, parameter] = /^([A-Z][\w-]*)(?:;([\w.+-]+))?$/.exec(name) ?? [];
  if (header) return parameter ? parameterField(header, parameter) : headerField(header);

  const [, body = '', path = ''] = /^([\w-]+)(\/.*)?$/.exec(name) ?? [];
  if (body === 'sdp') return path ? sdpField(path.slice(1)) : wholeBody(SDP_TYPE);
  if (body === 'mcptt-info' && /^\/[\w-]+$/.test(path) && path !== '/mcptt-Params') return infoField(path.slice(1));
  const kind = Object.hasOwn(XML_KINDS, body) ? XML_KINDS[body] : undefined;
  if (kind) return path ? pathField(kind, path, resolve) : wholeBody(kind.type);
  return /^(application|text|message)\/[\w.+-]+$/.test(name) ? wholeBody(name) : undefined;
}
