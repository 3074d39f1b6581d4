import { parseWarning, type Warning } from './sip/headers.js';
import type { SipMessage } from './sip/message.js';

/** A Warning value with the three-digit MCPTT code that its text starts with (TS 24.379 4.4.2). */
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
