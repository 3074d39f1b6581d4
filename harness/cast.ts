export * from './performance/cast.js';
