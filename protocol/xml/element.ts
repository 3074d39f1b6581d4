/** The namespace-aware XML layer: a mutable tree, its reader and its writer. */
export * from './tree.js';
export { parseXml, xmlBytes } from './parse.js';
export { serializeXml } from './serialize.js';
