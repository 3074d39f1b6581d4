export * from './performance/performance.js';
