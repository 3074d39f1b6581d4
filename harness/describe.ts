import { parseWarning, type Warning } from '../protocol/sip/headers.js';
import type { SipMessage, SipResponse } from '../protocol/sip/message.js';

/** A Warning value with the three-digit MCPTT code that its text starts with (4.4.2). */
export interface McpttWarning extends Warning {
  mcpttCode: string;
}

export function mcpttWarningsOf(message: SipMessage): McpttWarning[] {
  return message.list('warning').flatMap((value) => {
    const warning = parseWarning(value);
    const mcpttCode = warning && /^\s*(\d{3})\b/.exec(warning.text)?.[1];
    return warning && mcpttCode ? [{ ...warning, mcpttCode }] : [];
  });
}

/** Such as "403 with warning 150". */
export function describeResponse(response: SipResponse): string {
  if (response.localFailure) return `no response (${response.localFailure})`;
  const codes = mcpttWarningsOf(response).map((warning) => warning.mcpttCode);
  return codes.length > 0 ? `${response.status} with warning ${codes.join(', ')}` : String(response.status);
}
