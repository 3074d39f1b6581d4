import { mcpttWarningsOf } from '../protocol/mcptt-warning.js';
import type { SipResponse } from '../protocol/sip/message.js';

/** Such as "403 with warning 150". */
export function describeResponse(response: SipResponse): string {
  if (response.localFailure) return `no response (${response.localFailure})`;
  const codes = mcpttWarningsOf(response).map((warning) => warning.mcpttCode);
  return codes.length > 0 ? `${response.status} with warning ${codes.join(', ')}` : String(response.status);
}
