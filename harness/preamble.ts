export * from './performance/preamble.js';
