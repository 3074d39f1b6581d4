export * from './setup/documents.js';
