import { identityKey, parseUri } from '../../../protocol/sip/uri.js';
import type { ServerContext } from '../../context.js';
import type { ControllingFunction } from '../controlling-function.js';
import type { AdhocCall } from './adhoc-call.js';
import type { Selection } from './members.js';

/** A group without a document. It lasts as long as its call or its emergency alert. */
export class AdhocGroup {
  readonly server: ServerContext;
  readonly id: string;
  /** The implicitly affiliated users, the creator first. */
  readonly members: Set<string>;
  /** Those by which the members were chosen, unless they were listed. */
  readonly criteria?: string[];
  call?: AdhocCall;
  /** The creator's emergency alert is outstanding. */
  hasAlert = false;

  /** `proposedId` is taken unless another ad hoc group has it. */
  constructor(
    readonly controlling: ControllingFunction,
    readonly creator: string,
    { users, criteria }: Selection,
    proposedId?: string,
  ) {
    const { server, adhocGroups } = controlling;
    this.server = server;
    this.id =
      proposedId && !adhocGroups.has(proposedId)
        ? proposedId
        : identityKey(`sip:adhoc-${server.random.token(16)}@${server.routes.domain}`);
    this.members = new Set([creator, ...users]);
    this.criteria = criteria;
    adhocGroups.set(this.id, this);
  }

  othersThan(userId: string): string[] {
    return [...this.members].filter((each) => each !== userId);
  }

  forgetIfIdle(): void {
    if (!this.call && !this.hasAlert) this.controlling.adhocGroups.delete(this.id);
  }
}

/** 17.4.2.2 step 10. By local policy an identity is acceptable if it is in this domain and is nobody else's. */
export async function acceptableIdentity({ routes, documents }: ServerContext, id: string) {
  if (parseUri(id)?.host !== routes.domain) return undefined;
  const [{ document }, profile] = await Promise.all([documents.group(id), documents.profile(id)]);
  return (document ?? profile) ? undefined : id;
}
