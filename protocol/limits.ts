/** How much the other side may make us hold. docs/limits.md says what happens beyond each. */

/** The start line and header fields of a SIP or HTTP message, and the header fields of a MIME part. */
export const MAX_HEADER_SIZE = 64 * 1024;
export const MAX_HEADER_FIELDS = 1000;
export const MAX_BODY_SIZE = 4 * 1024 * 1024;
/** In one message, with nested multiparts flattened. */
export const MAX_BODY_PARTS = 1000;
export const MAX_XML_DEPTH = 64;
/** Declared on an element and those above it. Writing and signing copy them for each element that adds one. */
export const MAX_NAMESPACES = 128;
/** References in the signatures of one message, and transforms in each. They are worked through before any key is tried. */
export const MAX_SIGNED_REFERENCES = 32;
export const MAX_TRANSFORMS = 4;
/** One document can hold the functional aliases of every user. */
export const MAX_HTTP_BODY_SIZE = 64 * 1024 * 1024;

/** Accepted at one port. Each of 100,000 users can have a connection. */
export const MAX_CONNECTIONS = 120_000;
/** Milliseconds for a TLS handshake, and from a message's first byte to its last. By then its sender has given up. */
export const MAX_SENDING_TIME = 32_000;
/** Bytes that wait on one connection for the other side to read them. */
export const MAX_UNSENT = 64 * 1024 * 1024;
