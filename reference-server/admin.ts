import type { HttpHandler } from '../protocol/net/network.js';
import { percentDecode } from '../protocol/syntax.js';
import { XmlError } from '../protocol/xml/element.js';
import type { DocumentStore } from './documents/store.js';

/** `POST /documents` stores the XML document in its body, and `DELETE /documents/ID` removes that of a group or user. */
export function adminEndpoint(store: DocumentStore): HttpHandler {
  return ({ method, url, headers, body }) => {
    // A web page could otherwise reach a loopback port through the user's browser.
    if (headers?.['origin'] !== undefined) return { status: 403 };
    const [, folder, id] = new URL(url).pathname.split('/');
    if (folder !== 'documents' || method !== (id ? 'DELETE' : 'POST')) return { status: 404 };
    try {
      if (id) store.delete(percentDecode(id));
      else store.put(body ?? '');
      return { status: 204 };
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      return { status: 400, headers: { 'content-type': 'text/plain' }, body: Buffer.from(error.message) };
    }
  };
}
