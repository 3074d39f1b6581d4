import type { Address } from '../../protocol/net/address.js';
import type { Clock } from '../../protocol/net/clock.js';
import type { Random } from '../../protocol/net/random.js';
import type { Agent } from './agent.js';
import type { MediaPool } from './media-pool.js';
import type { Meters } from './meters.js';
import type { Templates } from './templates.js';
import type { Wheel } from './wheel.js';

/** How the users reach the server, from the target file. */
export interface Access {
  attachment: 'isc' | 'gm';
  authorisation: 'publish' | 'register';
  participatingPsi: string;
  imsDomain: string;
  password?: string;
  /** The address in Contact. */
  contact: Address;
  hasDisplayName: boolean;
  hasRegisterEvent: boolean;
  isAllowedHost(host: string): boolean;
  tokenFor(mcpttId: string): Promise<string>;
}

/** What the users and calls of one worker share. */
export interface World {
  clock: Clock;
  random: Random;
  wheel: Wheel;
  agent: Agent;
  meters: Meters;
  media: MediaPool;
  templates: Templates;
  access: Access;
  /** What follows the user part in a contact URI. */
  contactTail: string;
  /** Milliseconds that anything may take. */
  timeout: number;
}
