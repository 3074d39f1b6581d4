export * from './load/load.js';
