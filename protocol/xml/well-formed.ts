import { ParseOption, XmlDocument, XmlParseError } from 'libxml2-wasm';

// No input provider is registered, so the WebAssembly module has no way to a file or the network either.
const OPTIONS = { option: ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE };
const WARNING = 1;

/** libxml2's first complaint about the document, namespaces included, or undefined if it is well-formed. */
export function wellFormednessError(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'the document is empty';
  try {
    XmlDocument.fromBuffer(bytes, OPTIONS).dispose();
    return undefined;
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    const first = error.details.find(({ level }) => level > WARNING);
    const cause = first ? `line ${first.line}: ${first.message}` : error.message;
    return cause.replace(/\s+/g, ' ').trim();
  }
}
