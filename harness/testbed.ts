export * from './testbed/testbed.js';
