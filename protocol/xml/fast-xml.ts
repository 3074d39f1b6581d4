import { createRequire } from 'node:module';
import type * as FastXmlParser from 'fast-xml-parser';

// The CommonJS bundle is one file, and loads several times faster than the ES module sources.
export const { XMLBuilder, XMLParser } = createRequire(import.meta.url)('fast-xml-parser') as typeof FastXmlParser;

export const TEXT = '#text';
export const ATTRIBUTES = ':@';
export const ATTRIBUTE_MARK = '@';

/** A node of the library's ordered form: one key names the element and holds its children, or is TEXT. */
export interface OrderedNode {
  [key: string]: OrderedNode[] | Record<string, string> | string | undefined;
  [TEXT]?: string;
  [ATTRIBUTES]?: Record<string, string>;
}
