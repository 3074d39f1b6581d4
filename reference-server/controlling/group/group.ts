import type { Timer } from '../../../protocol/net/clock.js';
import type { Notifier } from '../../../protocol/sip/notifier.js';
import { PublicationStore } from '../../../protocol/sip/publication.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import type { ServerContext } from '../../context.js';
import type { CallPriority } from '../../media/conference.js';
import type { ControllingFunction } from '../controlling-function.js';
import { releaseSession } from '../session/release.js';
import type { GroupCall } from './group-call.js';
import { membersOf } from './group-rules.js';

/** An MCPTT user information entry (9.2.2.3.2). */
export interface Affiliation {
  clients: string[];
  expiry: number;
}

/** What the function knows of one group. It is forgotten when it has no call, no affiliation and no subscriber. */
export class Group {
  readonly server: ServerContext;
  readonly id: string;
  /** By MCPTT ID. */
  readonly affiliations = new Map<string, Affiliation>();
  readonly publications: PublicationStore;
  /** Each subscription to affiliation status, with the MCPTT ID that it is about. */
  readonly affiliationSubscribers = new Map<Notifier, string>();
  /** Each subscription to the dynamic data. */
  readonly dataSubscribers = new Set<Notifier>();
  call?: GroupCall;
  /** Those who have initiated an emergency call. The in-progress emergency state is "true" while there is one. */
  readonly emergencyUsers = new Set<string>();
  /** Likewise for the in-progress imminent peril state. */
  readonly imminentPerilUsers = new Set<string>();
  /** Those who have an outstanding emergency alert. */
  readonly alertUsers = new Set<string>();
  tng2?: Timer;

  constructor(
    readonly controlling: ControllingFunction,
    public document: GroupDocument,
  ) {
    this.server = controlling.server;
    this.id = identityKey(document.id);
    this.publications = new PublicationStore(this.server.clock, this.server.random);
  }

  get isInEmergency(): boolean {
    return this.emergencyUsers.size > 0;
  }

  get isInImminentPeril(): boolean {
    return this.imminentPerilUsers.size > 0;
  }

  get priority(): CallPriority {
    if (this.isInEmergency) return 'emergency';
    return this.isInImminentPeril ? 'imminent-peril' : 'normal';
  }

  get affiliatedMembers(): string[] {
    return [...membersOf(this.document).keys()].filter((userId) => this.affiliations.has(userId));
  }

  /** How many more the call may take. An invitation holds a place until it is refused. */
  get freePlaces(): number {
    const limit = this.document.settings['on-network-max-participant-count'] ?? Infinity;
    return Math.max(0, limit - (this.call?.users.length ?? 0));
  }

  /** Whether a call needs the member's answer (6.3.3.3). */
  isRequired(userId: string): boolean {
    return membersOf(this.document).get(userId)?.['on-network-required'] === true;
  }

  /** Call it after each change of the dynamic data: the affiliations, the priority state, or whether a call is on. */
  changed(): void {
    for (const notifier of this.dataSubscribers) void notifier.notify();
    this.keepOrForget();
  }

  keepOrForget(): void {
    const { groups } = this.controlling;
    const hasSubscribers = this.affiliationSubscribers.size + this.dataSubscribers.size > 0;
    if (this.call || this.affiliations.size > 0 || hasSubscribers) return void groups.set(this.id, this);
    groups.delete(this.id);
    this.dispose();
  }

  /** A group whose document is gone no longer exists, and neither does anything in it. */
  replaceDocument(document: GroupDocument | undefined): void {
    if (document) {
      const previous = this.document;
      this.document = document;
      return this.call?.onDocumentChange(previous);
    }
    if (this.call) releaseSession(this.call);
    this.affiliations.clear();
    for (const notifier of [...this.affiliationSubscribers.keys(), ...this.dataSubscribers]) {
      void notifier.terminate('noresource');
    }
    this.keepOrForget();
  }

  /** Stops the group's timers. */
  dispose(): void {
    this.tng2?.cancel();
    this.publications.dispose();
  }
}
