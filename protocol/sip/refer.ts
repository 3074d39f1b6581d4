import type { BodyPart } from '../mime/body.js';
import { parseParameterised, percentDecode } from '../syntax.js';
import type { Dialog } from './dialog.js';
import { SipRequest } from './message.js';

/** RFC 3261 19.1.5: the request that a URI asks for, with the header fields and the body of its headers portion. */
export function requestFromUri(uri: string): SipRequest {
  const mark = uri.indexOf('?', uri.indexOf('@') + 1);
  const target = mark < 0 ? uri : uri.slice(0, mark);
  const [parameter = '', method = 'INVITE'] = /;method=([^;]*)/i.exec(target.slice(target.lastIndexOf('@') + 1)) ?? [];
  const request = new SipRequest(method, target.replace(parameter, ''));
  for (const header of mark < 0 ? [] : uri.slice(mark + 1).split('&')) {
    const [name = '', ...rest] = header.split('=').map(percentDecode);
    const value = rest.join('=');
    if (name.toLowerCase() === 'body') request.body = Buffer.from(value);
    // A line break would smuggle in a further header field.
    else if (/^[\w.-]+$/.test(name) && !/[\r\n]/.test(value)) request.add(name, value);
  }
  return request;
}

export function uriFromRequest({ method, uri, fields, body }: SipRequest): string {
  const headers = [...fields, ...(body.length > 0 ? [{ name: 'body', value: body.toString() }] : [])];
  const portion = headers.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`).join('&');
  return `${uri}${method === 'INVITE' ? '' : `;method=${method}`}${portion && `?${portion}`}`;
}

/** A part's Content-ID, without its brackets. */
export function contentIdIn(headers: BodyPart['headers']): string | undefined {
  const value = headers?.find(([name]) => name.toLowerCase() === 'content-id')?.[1];
  return value?.trim().replace(/^<?(?:cid:)?|>$/gi, '');
}

/** RFC 5368: the body that the "cid" URL in Refer-To points to. A lone body has its Content-ID in the header. */
export function referredBody(refer: SipRequest): BodyPart | undefined {
  const [, id] = /^cid:(.+)/i.exec(refer.addresses('refer-to')[0]?.uri ?? '') ?? [];
  const own: BodyPart['headers'] =
    refer.bodies.length === 1 ? refer.fields.map(({ name, value }) => [name, value]) : [];
  return id ? refer.bodies.find(({ headers }) => contentIdIn(headers ?? own) === percentDecode(id)) : undefined;
}

/** RFC 4538 7. The tags are local and remote as the recipient sees them. */
export function targetDialogOf({ callId, localTag, remoteTag }: Dialog): string {
  return `${callId};local-tag=${remoteTag};remote-tag=${localTag}`;
}

export function namesDialog(targetDialog: string, { callId, localTag, remoteTag }: Dialog): boolean {
  const { value, parameters } = parseParameterised(targetDialog);
  return value === callId && parameters.get('local-tag') === localTag && parameters.get('remote-tag') === remoteTag;
}
