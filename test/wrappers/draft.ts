import type { Random } from '../../protocol/net/random.js';
import { headerKey } from '../../protocol/sip/headers.js';
import type { SipMessage } from '../../protocol/sip/message.js';

export interface Line {
  readonly key: string;
  name: string;
  colon: string;
  value: string;
}

/** A message as it will be spelt on the wire. Unlike a SipMessage, it keeps any spelling of any field. */
export class Draft {
  lines: Line[];
  private readonly startLine: string;
  private readonly body: Buffer;

  constructor(message: SipMessage) {
    this.startLine = message.startLine;
    this.body = message.body;
    const fields = message.clone().set('Content-Length', message.body.length).fields;
    this.lines = fields.map(({ name, value }) => ({ key: headerKey(name), name, colon: ': ', value }));
  }

  toBuffer() {
    const head = this.lines.map(({ name, colon, value }) => `${name}${colon}${value}\r\n`).join('');
    return Buffer.concat([Buffer.from(`${this.startLine}\r\n${head}\r\n`), this.body]);
  }
}

/** Something that a server may do differently and still conform. */
export interface Variation {
  /** Changes what the message holds. */
  edit?(message: SipMessage, random: Random): void;
  /** Changes how its header fields are written, after every `edit`. */
  spell?(draft: Draft, random: Random): void;
  /** Messages to send before it. */
  precede?(message: SipMessage): SipMessage[];
  /** Gives a Request-URI back the form that the server knows it by. */
  restoreUri?(uri: string): string;
  /** Each request leaves from a new UDP port or on a new connection. */
  newSourcePorts?: boolean;
  /** The delay of each copy of a datagram that arrives, in either direction: none if it is lost. */
  copies?(random: Random, mayBeLost: boolean): number[];
}

export const pick = <T>(random: Random, ...choices: T[]) => choices[random.uint32() % choices.length]!;
