import { shortLived } from '../../protocol/short-lived.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import { identityKey, parseUri } from '../../protocol/sip/uri.js';
import type { Client } from './client.js';

/** Lets any number of clients share one SIP port. */
export class ClientHost {
  /** By the user part of the contact, and by the public user identity, which some registrars leave in the Request-URI. */
  private readonly clients = new Map<string, Client>();

  constructor(readonly stack: SipStack) {
    stack.onRequest = shortLived((transaction) => {
      const { request } = transaction;
      const client = request.toTag ? undefined : this.find(request.uri);
      if (client) client.receive(transaction);
      else transaction.respond(request.toTag ? 481 : request.method === 'OPTIONS' ? 200 : 404);
    });
  }

  add(client: Client): void {
    for (const key of keysOf(client)) this.clients.set(key, client);
  }

  remove(client: Client): void {
    for (const key of keysOf(client)) this.clients.delete(key);
  }

  find(uri: string): Client | undefined {
    return this.clients.get(identityKey(uri)) ?? this.clients.get(parseUri(uri)?.user ?? '');
  }
}

function keysOf(client: Client): string[] {
  return [identityKey(client.user.impu), parseUri(client.contactUri)?.user ?? ''];
}
