import type { SipMessage } from './message.js';

/**
 * Something that one module knows of a message, and not of its clones. V8 keeps the values of a WeakMap through a
 * collection of the young generation, and for good if they lead back to their keys. These die with the message.
 */
export class MessageNotes<T> {
  get(message: SipMessage): T | undefined {
    return message.notes?.get(this) as T | undefined;
  }

  set(message: SipMessage, value: T): void {
    (message.notes ??= new Map()).set(this, value);
  }
}
