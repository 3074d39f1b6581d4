import { MCPTT_ICSI, MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import type { HeaderValues } from '../../protocol/sip/message.js';
import type { ServerContext } from '../context.js';

export const METHODS_IN_CALL = 'INVITE, ACK, CANCEL, BYE, PRACK, UPDATE, INFO, OPTIONS';
export const ALLOWED_METHODS = `${METHODS_IN_CALL}, MESSAGE, PUBLISH, SUBSCRIBE`;

export function assertedIdentity(server: ServerContext): HeaderValues {
  return { 'P-Asserted-Identity': `<${server.psis.controlling}>` };
}

/** What every initial request to a participating function has. */
export function serviceHeaders(server: ServerContext): HeaderValues {
  return {
    'Accept-Contact': [`*;${MCPTT_TAG};require;explicit`, `*;${MCPTT_ICSI_TAG};require;explicit`],
    'P-Asserted-Service': MCPTT_ICSI,
    ...assertedIdentity(server),
  };
}

export function focusContact(sessionIdentity: string): string {
  return `<${sessionIdentity}>;${MCPTT_TAG};${MCPTT_ICSI_TAG};isfocus`;
}
