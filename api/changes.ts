/** What a module of a change request imports as "mcptt-conformance/changes". */
import type { Rejection } from '../reference-server/rejection.js';

export { type BodyPart, bodyPart } from '../protocol/mime/body.js';
export { type Content, type HeaderValues, type SipMessage, SipRequest, SipResponse } from '../protocol/sip/message.js';
export { ServerTransaction } from '../protocol/sip/server-transaction.js';
export { MCPTT_INFO_TYPE, McpttInfo } from '../protocol/xml/mcptt-info.js';
export { infoIn } from '../reference-server/changes/conditions.js';
export { transactionIn } from '../reference-server/changes/makers.js';
export type { ServerContext } from '../reference-server/context.js';
export type { Denial } from '../reference-server/controlling/rejections.js';
export type { McpttRequest } from '../reference-server/controlling/request.js';
export type { ParticipatingFunction } from '../reference-server/participating/participating-function.js';
export type { Scope } from '../reference-server/procedure.js';
export type { Rejection };

/** What takes the place of the procedure P. It gets the original, and then the procedure's own parameters. */
export type Wrapper<P extends (...parameters: never[]) => unknown> = (
  original: P,
  ...parameters: Parameters<P>
) => ReturnType<P>;

/** A module's default export: a wrapper for each procedure, by its clause. */
export type Procedures = Record<string, (original: never, ...parameters: never[]) => unknown>;

/** Names a step that refuses: one of the server's, or one under `refusals` in cr.yaml. */
export function rejection(clause: string, step: string): Rejection {
  return { clause, step };
}
