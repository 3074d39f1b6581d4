import { identityKey } from '../../../protocol/sip/uri.js';
import type { ControllingFunction } from '../controlling-function.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { isSessionIdentity } from '../session/call.js';
import { AdhocCall } from './adhoc-call.js';
import { receiveAdhocAlert } from './alerts.js';
import { receiveAdhocInvite, receiveAdhocRejoin } from './setup.js';

/** Runs the procedure for an initial request about an ad hoc group. Any other request gives nothing. */
export function dispatchAdhoc(
  controlling: ControllingFunction,
  request: McpttRequest,
): Denial | Promise<Denial | undefined> | undefined {
  const { sip, info, server } = request;
  if (sip.method === 'MESSAGE') {
    return info.getBoolean('adhoc-alert-ind') === undefined ? undefined : receiveAdhocAlert(controlling, request);
  }
  const named = controlling.calls.get(identityKey(sip.uri));
  const call = named instanceof AdhocCall ? named : undefined;
  // Clause 17 has no conference events, and 10.1.3.4.1 allows them only by a group document.
  if (call && sip.method === 'SUBSCRIBE' && sip.token('event') === 'conference') return rejection('10.1.3.4.1', '1 a');
  if (sip.method !== 'INVITE' || (named ? !call : info.get('session-type') !== 'adhoc')) return undefined;
  return isSessionIdentity(server, sip.uri)
    ? receiveAdhocRejoin(request, call)
    : receiveAdhocInvite(controlling, request);
}
