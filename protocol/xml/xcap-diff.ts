import { attribute, childrenOf, element, expectRoot, type XmlElement } from './element.js';

export const XCAP_DIFF_TYPE = 'application/xcap-diff+xml';
export const XCAP_DIFF_NS = 'urn:ietf:params:xml:ns:xcap-diff';

/** A new document has only `newEtag`, a changed one both, and a removed one only `previousEtag`. */
export interface XcapDiffDocument {
  /** The document selector, relative to the XCAP root. */
  sel: string;
  newEtag?: string;
  previousEtag?: string;
}

/** RFC 5874 without patches: the subscriber fetches a document that has changed. */
export interface XcapDiff {
  xcapRoot: string;
  documents: XcapDiffDocument[];
}

export function buildXcapDiff({ xcapRoot, documents }: XcapDiff): XmlElement {
  const content = documents.map(({ sel, newEtag, previousEtag }) =>
    element(XCAP_DIFF_NS, 'document', { sel, 'new-etag': newEtag, 'previous-etag': previousEtag }),
  );
  return element(XCAP_DIFF_NS, 'xcap-diff', { 'xcap-root': xcapRoot }, content);
}

export function readXcapDiff(root: XmlElement): XcapDiff {
  expectRoot(root, XCAP_DIFF_NS, 'xcap-diff');
  return {
    xcapRoot: attribute(root, 'xcap-root') ?? '',
    documents: childrenOf(root, XCAP_DIFF_NS, 'document').map((document) => ({
      sel: attribute(document, 'sel') ?? '',
      newEtag: attribute(document, 'new-etag'),
      previousEtag: attribute(document, 'previous-etag'),
    })),
  };
}
