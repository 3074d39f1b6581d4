export const MUTATIONS = ['dropped', 'changed', 'flipped', 'identity', 'withheld', 'misdirected'] as const;
export type Mutation = (typeof MUTATIONS)[number];

/** A message, such as "403 to INVITE, warning 119", and the clause whose procedure sends it. */
export interface Site {
  clause: string;
  message: string;
}

export interface Fault {
  /** "status", "Contact", "mcptt-info/mcptt-Params/alert-ind", "sdp/audio/a=rtpmap", or "message" for all of it. */
  field: string;
  mutation: Mutation;
}

export type Mutant = Site & Fault;

/** Is offered each fault that a message can have, with the value that it would spoil, and says whether to commit it. */
export type Chooser = (field: string, mutation: Mutation, value: string) => boolean;

export const siteKey = ({ clause, message }: Site): string => `${clause} | ${message}`;
export const faultKey = ({ field, mutation }: Fault): string => `${field} | ${mutation}`;
export const mutantKey = (mutant: Mutant): string => `${siteKey(mutant)} | ${faultKey(mutant)}`;

export const STRANGER = 'sip:stranger@example.com';

/** The header fields of transactions and dialogs, which every message has whatever its clause. */
export const CORE_HEADERS = ['Via', 'From', 'To', 'Call-ID', 'CSeq', 'Max-Forwards', 'Route', 'Record-Route'];

export const PARTS = ['whole message', 'status, warning', 'SIP core header', 'other header', 'XML', 'SDP'] as const;

export function partOf({ field }: Fault): (typeof PARTS)[number] {
  if (field === 'message' || field === 'Request-URI') return 'whole message';
  if (field === 'status' || field === 'Warning') return 'status, warning';
  if (/^[A-Z]/.test(field)) return CORE_HEADERS.includes(field) ? 'SIP core header' : 'other header';
  return /^sdp\b/.test(field) ? 'SDP' : 'XML';
}
