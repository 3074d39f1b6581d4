import type { Row } from '../tables/rows.js';
import type { Excerpt } from './feature-rows.js';

/** What a message is, and what it is judged by. */
export interface Kind {
  /** Such as "a client's prearranged group call". */
  title: string;
  clause: string;
  /** For a server's message. `false` stands for one whose condition does not hold. */
  excerpts?: (Excerpt | false)[];
  /** For a client's message. */
  rows?: Row[];
  /** The response must have the status that this one expects. */
  statusOf?: Excerpt;
  /** The placeholders that the recording gives a value. */
  placeholders?: Record<string, string | undefined>;
}

/** Why a message is not judged. The reason completes "3 messages: …". */
export interface Untold {
  reason: string;
  /** There are checks for it, but the recording does not tell which. */
  isInconclusive?: boolean;
}

export const NO_CHECK: Untold = { reason: 'no check applies to every message of this kind' };
export const UNKNOWN_SENDER: Untold = {
  reason: 'the recording does not tell who sent the request (see --psi and --sender)',
  isInconclusive: true,
};
