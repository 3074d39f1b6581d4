export * from './load/export.js';
