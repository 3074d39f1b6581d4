export * from './testbed/stage.js';
