import type { Content, SipRequest } from '../../protocol/sip/message.js';
import { PublicationStore } from '../../protocol/sip/publication.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { McpttInfo } from '../../protocol/xml/mcptt-info.js';
import type { ProfileSettings } from '../../protocol/xml/user-profile.js';
import type { McpttFunction, ServerContext } from '../context.js';
import type { Rejection } from '../rejection.js';
import { Affiliations } from './affiliation/affiliations.js';
import { GROUP_OWNER } from './affiliation/group-owner.js';
import { isAffiliated } from './affiliation/status.js';
import { Aliases } from './alias/aliases.js';
import { type Binding, Bindings } from './bindings.js';
import type { Call } from './calls/call.js';
import { dispatch } from './dispatch.js';
import { FEATURE_TAGS, requiredElement } from './messages.js';
import { IdentityMultimap } from './multimap.js';
import { OverloadControl } from './overload.js';
import { OwnerLinks } from './owner-links.js';
import { namesPreEstablishedSession, type PreEstablishedSession } from './pre-established/session.js';
import { ServedRegroups } from './regroup/regroups.js';
import { SessionIdentities } from './session-identities.js';
import { unbind } from './settings/authorisation.js';
import { ClientKeys } from './settings/client-keys.js';
import { SettingsPublications } from './settings/publication.js';
import { Registrations } from './settings/registrations.js';
import { Side } from './side.js';
import { Watchers } from './watchers.js';

/** The participating MCPTT function: all that it knows of the users whom it serves. Its procedures call it `pf`. */
export class ParticipatingFunction implements McpttFunction {
  readonly originating: Side;
  readonly terminating: Side;
  /** The value of Contact where there is no session identity. */
  readonly contact: string;
  readonly registrations: Registrations;
  readonly bindings = new Bindings();
  readonly keys = new ClientKeys(this);
  readonly settings: SettingsPublications;
  readonly settingsWatchers: Watchers;
  readonly affiliations: Affiliations;
  readonly affiliationPublications: PublicationStore;
  readonly affiliationWatchers: Watchers;
  readonly ownerLinks = new OwnerLinks(this, GROUP_OWNER);
  readonly aliases: Aliases;
  readonly regroups = new ServedRegroups(this);
  /** By the served user's MCPTT ID. */
  readonly calls = new IdentityMultimap<Call>();
  /** Likewise. */
  readonly preEstablished = new IdentityMultimap<PreEstablishedSession>();
  readonly sessionIdentities: SessionIdentities;
  readonly overload: OverloadControl;

  constructor(
    readonly server: ServerContext,
    maxSetups?: number,
  ) {
    const { clock, random, psis } = server;
    this.originating = new Side(server, psis.participating);
    this.terminating = new Side(server, psis.terminating);
    this.contact = `<${server.contactUri('participating')}>;${FEATURE_TAGS}`;
    this.registrations = new Registrations(clock, (impu) => {
      for (const binding of this.bindings.at(impu)) unbind(this, binding);
    });
    this.settings = new SettingsPublications(this);
    this.settingsWatchers = new Watchers(this.contact);
    this.affiliations = new Affiliations(clock, (entry) => {
      this.affiliationWatchers.notify(entry.mcpttId);
      this.ownerLinks.dropIfIdle(entry.mcpttId, entry.groupId);
    });
    this.affiliationPublications = new PublicationStore(clock, random);
    this.affiliationWatchers = new Watchers(this.contact);
    this.aliases = new Aliases(this);
    this.sessionIdentities = new SessionIdentities(server);
    this.overload = new OverloadControl(server, maxSetups);
    server.protection.clients = this.keys;
  }

  get counts(): Record<string, number> {
    return {
      registrations: this.registrations.size,
      bindings: this.bindings.size,
      'affiliated users': this.affiliations.size,
      'links to group owners': this.ownerLinks.size,
      'functional aliases': this.aliases.size,
      regroups: this.regroups.size,
      'watched users': this.settingsWatchers.size + this.affiliationWatchers.size,
      'users in calls': this.calls.size,
      'users with pre-established sessions': this.preEstablished.size,
      'session identities': this.sessionIdentities.size,
      'waiting calls': this.overload.size,
    };
  }

  owns({ method, uri }: SipRequest): boolean {
    const isPsi = [this.originating.psi, this.terminating.psi, this.server.psis.preEstablished].some((psi) =>
      sameIdentity(psi, uri),
    );
    return (
      isPsi || method === 'REGISTER' || this.sessionIdentities.isHostedHere(uri) || namesPreEstablishedSession(uri)
    );
  }

  async receive(transaction: ServerTransaction): Promise<void> {
    const { request } = transaction;
    const mayBeginCall = request.method === 'INVITE' || request.method === 'REFER';
    const turn = mayBeginCall && this.sideOf(request) === this.originating && this.overload.turnOf(transaction);
    if (turn) await turn;
    // A CANCEL may have come meanwhile.
    if (!transaction.isAnswered) await dispatch(this, transaction);
  }

  close(): void {
    this.overload.close();
    this.registrations.close();
    this.settings.close();
    this.keys.close();
    for (const { control } of this.preEstablished.all()) control.reset();
    this.affiliations.close();
    this.aliases.close();
    this.affiliationPublications.dispose();
  }

  sideOf({ uri }: SipRequest): Side {
    return sameIdentity(uri, this.terminating.psi) ? this.terminating : this.originating;
  }

  refuse(transaction: ServerTransaction, rejection: Rejection, content?: Content): void {
    transaction.respond(...this.server.refusal(rejection, content));
  }

  /** A user without a profile has no permissions and no limits. */
  async profile(mcpttId: string): Promise<ProfileSettings> {
    return (await this.server.documents.profile(mcpttId)) ?? {};
  }

  /** The client that sent a request, with its user's profile. None if it is unknown, or logs off while that is fetched. */
  async sender(
    request: SipRequest,
    info: McpttInfo,
  ): Promise<{ binding: Binding; profile: ProfileSettings } | undefined> {
    const binding = this.bindings.ofSender(request, info.get('mcptt-client-id'));
    const sender = binding && { binding, profile: await this.profile(binding.mcpttId) };
    return sender && this.bindings.has(sender.binding) ? sender : undefined;
  }

  /** The client that a terminating request goes to: the called user's latest, of those affiliated to the group if any are. */
  calledClient(info: McpttInfo): Binding | undefined {
    const bindings = this.bindings.of(requiredElement(info, 'mcptt-request-uri'));
    const groupId = info.get('mcptt-calling-group-id') ?? '';
    return bindings.findLast((binding) => isAffiliated(this, binding, groupId)) ?? bindings.at(-1);
  }
}
