import { createCipheriv, createDecipheriv, createHmac } from 'node:crypto';
import { parseUri } from '../../protocol/sip/uri.js';
import type { ServerContext } from '../context.js';

const PREFIX = 'gw-';
const IV_LENGTH = 12;
const TAG_LENGTH = 16;

/** A URI, and the partner's domain if it is a partner's. */
export interface Revealed {
  uri: string;
  partner?: string;
}

/**
 * URIs of the gateway's own that stand for those on its other side. Each holds the original, encrypted, so that a
 * session identity can be used to rejoin a call when no dialog is left to remember it. One URI always gives the same.
 */
export class HiddenUris {
  private keys?: { cipher: Buffer; iv: Buffer };

  constructor(private readonly server: ServerContext) {}

  isHidden(uri: string): boolean {
    return (parseUri(uri)?.user?.startsWith(PREFIX) ?? false) && this.server.stack.isLocal(uri);
  }

  hide({ uri, partner = '' }: Revealed): string {
    const { random, stack, routes } = this.server;
    const keys = (this.keys ??= { cipher: random.bytes(16), iv: random.bytes(16) });
    const text = `${partner} ${uri}`;
    const iv = createHmac('sha256', keys.iv).update(text).digest().subarray(0, IV_LENGTH);
    const cipher = createCipheriv('aes-128-gcm', keys.cipher, iv);
    const sealed = Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
    return stack.uri(
      PREFIX + sealed.toString('base64url'),
      (routes.interconnection?.gateway ?? routes.core)?.transport,
    );
  }

  reveal(hidden: string): Revealed | undefined {
    if (!this.keys) return undefined;
    const sealed = Buffer.from(parseUri(hidden)?.user?.slice(PREFIX.length) ?? '', 'base64url');
    try {
      const iv = sealed.subarray(0, IV_LENGTH);
      const decipher = createDecipheriv('aes-128-gcm', this.keys.cipher, iv, { authTagLength: TAG_LENGTH });
      decipher.setAuthTag(sealed.subarray(-TAG_LENGTH));
      const text = Buffer.concat([
        decipher.update(sealed.subarray(IV_LENGTH, -TAG_LENGTH)),
        decipher.final(),
      ]).toString();
      const space = text.indexOf(' ');
      return { partner: text.slice(0, space) || undefined, uri: text.slice(space + 1) };
    } catch {
      return undefined;
    }
  }
}
