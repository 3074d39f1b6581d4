/** Each workaround, and the fault of a server that it gets past. */
export const WORKAROUNDS = {
  'unprefixed-xml': 'The server ignores XML elements that have a namespace prefix.',
  'bare-booleans': 'The server reads a boolean in mcptt-info only without <mcpttBoolean>.',
  'register-event': 'The server ignores a third-party REGISTER that has no "Event: registration".',
  'no-display-name': 'The server fails on a display name in P-Asserted-Identity.',
} as const;

export type Workaround = keyof typeof WORKAROUNDS;

export const WORKAROUND_NAMES = Object.keys(WORKAROUNDS) as [Workaround, ...Workaround[]];
