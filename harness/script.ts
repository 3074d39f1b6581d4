export * from './setup/script.js';
