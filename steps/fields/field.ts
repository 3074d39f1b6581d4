import type { SipMessage } from '../../protocol/sip/message.js';

/** Turns the placeholders in a text into their values. */
export type Resolve = (text: string) => string;

/** A part of a message that a table can check. */
export interface ReadableField<Message> {
  /** Its values; none if it is absent. Throws an Unreadable where the message is too faulty to tell. */
  read(message: Message): string[];
  /** Whether a value means what a table says. By default `sameValue`. */
  matches?(actual: string, expected: string): boolean;
  /** Whether one matching value is enough for "be". */
  hasAliases?: boolean;
  /** What is wrong with how the message spells it, short of a failure. */
  advise?(message: Message): string | undefined;
}

/** A part of a SIP message that a table can check and change. */
export interface Field extends ReadableField<SipMessage> {
  /** `undefined` removes it, and '' adds it with no value. */
  write(message: SipMessage, value: string | undefined): void;
}

/** The message names what is wrong, such as "a pidf body that is not well-formed". */
export class Unreadable extends Error {}

export function readOnly(name: string): Field['write'] {
  return () => {
    throw new Error(`the field ${name} can be checked but not set`);
  };
}
