export * from './testbed/routing.js';
