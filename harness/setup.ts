export * from './setup/setup.js';
