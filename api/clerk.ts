import { TOOL } from '../harness/package-info.js';
import { type Clerk, clerkOf } from '../harness/runner/clerk.js';
import { targetNameOf } from '../harness/runner/suite.js';
import type { Target } from '../harness/target/schema.js';
import { rendererFor } from '../reports/render.js';

/** Plain data, from which each thread makes the same clerk. */
export interface Filing {
  masks?: boolean;
  /** Only in virtual time, where the work delays no scenario. */
  renders?: boolean;
}

export function clerkFor(target: Target, { masks, renders }: Filing = {}): Clerk {
  return clerkOf({
    secrets: masks ? target.secrets : undefined,
    render: renders ? rendererFor(TOOL, targetNameOf(target)) : undefined,
  });
}
