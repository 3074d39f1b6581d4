import type { Xpk } from '../../protocol/security/xpk.js';
import type { Hop } from '../../protocol/sip/transport.js';

/** What local policy can keep from a partner (6.8.4). */
export const REMOVABLE = ['functional-alias', 'location'] as const;
export type Removable = (typeof REMOVABLE)[number];

/** An interconnected MCPTT system. */
export interface Partner {
  domain: string;
  /** Its entry point. Without one, its functions are reached through the SIP core. */
  gateway?: Hop;
  /** With it, all XML and floor control to and from the partner is protected, whatever the service configuration says. */
  spk?: Xpk;
  remove?: readonly Removable[];
  /** False refuses requests to it (179), or from it (180). */
  outgoing?: boolean;
  incoming?: boolean;
}

/** One system with a gateway server. Its functions and its gateway have the same settings. */
export interface Interconnection {
  /** Where the gateway reaches the system's functions. */
  server: Hop;
  /** Where the functions reach the gateway. */
  gateway: Hop;
  partners: readonly Partner[];
}
