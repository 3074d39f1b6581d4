import { shortLived } from '../../protocol/short-lived.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { Actor } from '../../simulators/actor.js';
import { Client } from '../../simulators/client/client.js';
import type { PeerControlling } from '../../simulators/peer/controlling.js';
import { readInfo } from '../../simulators/read-body.js';
import type { UserActor } from '../../simulators/user-actor.js';
import type { Directory } from '../setup/directory.js';
import { MediaInbox } from '../wire/media-inbox.js';
import type { Legs } from '../protection/legs.js';
import { regroupAddressee } from '../setup/regroups.js';
import type { Topology } from '../results/model.js';
import type { Setup } from '../setup/setup.js';
import type { Workaround } from '../target/workaround-names.js';
import { constituentAddressed, functionAddressed, nonControllingOf } from '../setup/temporary-groups.js';
import type { Testbed } from '../testbed/testbed.js';
import { hasClients } from '../topology.js';
import { NotApplicable } from '../verdict.js';
import { Party } from '../wire/party.js';
import type { Recording } from '../wire/recording.js';
import { Casting } from './casting.js';

/** A party with the simulator that plays it. */
export interface Player<A extends Actor = UserActor> {
  party: Party;
  actor: A;
}

export interface CastOptions {
  testbed: Testbed;
  topology: Topology;
  setup: Setup;
  directory: Directory;
  legs: Legs;
  recording: Recording;
  workarounds: ReadonlySet<Workaround>;
}

/** Who plays what in one scenario, as its topology decides. */
export class Cast {
  readonly users = new Map<string, Player>();
  /** Only where the controlling function is not under test. */
  controlling?: Player<PeerControlling>;
  /** That one, or in the `controlling` topology the partner system, if it owns a functional alias. */
  aliasOwner?: Player<PeerControlling>;
  readonly gms: Party;
  readonly scscf: Party;
  /** The response to each user's latest third-party REGISTER. */
  readonly thirdPartyRegisters = new Map<string, Promise<unknown>>();
  readonly mediaInboxes = new Map<Party, MediaInbox>();
  /** Requests for the clean-up, which undo what steps have left on the target. */
  readonly undoings: (() => Promise<unknown>)[] = [];
  readonly directory: Directory;
  private readonly cms: Party;
  private readonly testbed: Testbed;

  constructor(private readonly options: CastOptions) {
    this.testbed = options.testbed;
    this.directory = options.directory;
    this.gms = this.createParty('GMS');
    this.cms = this.createParty('CMS');
    this.scscf = this.createParty('S-CSCF');
    options.recording.markers = options.directory.markers;
    options.recording.addressee = shortLived((request) => this.addressee(request));
  }

  async assemble(): Promise<void> {
    const { topology, setup } = this.options;
    const casting = new Casting(this, this.options);
    for (const name of setup.played) {
      this.users.set(name, await (hasClients(topology) ? casting.client(name) : casting.peerParticipating(name)));
    }
    if (topology !== 'server' && topology !== 'controlling') {
      this.controlling = await casting.peerControlling();
      this.directory.placeholders.set('controlling session', this.controlling.actor.contactUri);
    } else this.directory.hidden.add('controlling session');
    const hasPartnersAlias = [...setup.aliases.values()].some(({ owner }) => owner === 'partner');
    this.aliasOwner = this.controlling ?? (hasPartnersAlias ? await casting.peerControlling() : undefined);
    for (const { party, actor } of this.players)
      this.mediaInboxes.set(party, new MediaInbox(party, actor, this.testbed));
  }

  mediaOf(party: Party): MediaInbox {
    const inbox = this.mediaInboxes.get(party);
    if (!inbox) throw new Error(`${party.name} has no media`);
    return inbox;
  }

  get players(): Player<Actor>[] {
    return [...this.users.values(), ...(this.aliasOwner ? [this.aliasOwner] : [])];
  }

  user(name: string): Player {
    const player = this.users.get(name);
    if (!player) throw new Error(`no Given step has declared a user ${name}`);
    return player;
  }

  client(name: string): Player<Client> {
    const { party, actor } = this.user(name);
    if (actor instanceof Client) return { party, actor };
    throw new NotApplicable(`the ${this.options.topology} topology has no clients`);
  }

  peerControlling(): Player<PeerControlling> {
    if (this.controlling) return this.controlling;
    throw new NotApplicable(
      `the harness does not play the controlling function in the ${this.options.topology} topology`,
    );
  }

  /** A party that can act on the affiliations of any user: a client or the partner system. */
  agentFor(phrase: string): Player<Client | PeerControlling> {
    return phrase.startsWith('the ') ? this.peerControlling() : this.client(phrase.replace(/'s client$/, ''));
  }

  /** A party as a step names it, or `undefined` where the topology or the attachment hides its leg. */
  party(phrase: string): Party | undefined {
    if (phrase === 'the controlling function') return this.controlling?.party;
    const playsBoth = ['participating', 'gateway'].includes(this.options.topology);
    if (phrase === 'the non-controlling function')
      return nonControllingOf(this) ?? (playsBoth ? this.controlling?.party : undefined);
    if (phrase === 'the partner system') return this.aliasOwner?.party;
    const isGmsRead =
      this.testbed.target.provisioning.groups === 'simulated' && this.options.topology !== 'participating';
    if (phrase === 'the GMS') return isGmsRead ? this.gms : undefined;
    if (phrase === 'the S-CSCF') return this.testbed.core && hasClients(this.options.topology) ? this.scscf : undefined;
    const [name = '', side] = phrase.split("'s ");
    const { party, actor } = this.user(name);
    return side === undefined || (side === 'client') === actor instanceof Client ? party : undefined;
  }

  /** A party that has a simulator to act for it. */
  player(phrase: string): Player<Actor> {
    const party = this.party(phrase);
    if (!party) throw new NotApplicable(`the harness does not play ${phrase} in the ${this.options.topology} topology`);
    if (!party.actor) throw new Error(`${phrase} acts by itself only`);
    return { party, actor: party.actor };
  }

  /** A party with an inbox of its own, for what the harness asks on its own account. */
  createParty(name: string): Party {
    return new Party(name, this.options.recording, this.testbed.environment.clock);
  }

  async dismiss(): Promise<void> {
    for (const { party, actor } of this.players) {
      actor.dispose();
      party.protection?.dispose?.();
      if (!(actor instanceof Client)) continue;
      this.testbed.clients.remove(actor);
      this.testbed.core?.registrar.remove(actor.user.impu);
    }
    await Promise.all(this.players.map(({ actor }) => actor.media.close()));
  }

  private addressee(request: SipRequest): Party | undefined {
    const { psis, clients } = this.testbed;
    if (sameIdentity(request.uri, psis.gms)) return this.gms;
    if (sameIdentity(request.uri, psis.cms)) return this.cms;
    if (this.aliasOwner && sameIdentity(request.uri, psis.peerControlling)) return this.aliasOwner.party;
    const players = [...this.users.values()];
    if (!hasClients(this.options.topology)) {
      // Whatever the Request-URI, which is for a check to judge.
      const called = readInfo(request)?.get('mcptt-request-uri');
      // A request for a regroup lists users as its notice does, and a gateway passes on both.
      const mayBeNotice =
        this.options.topology !== 'gateway' ||
        this.controlling?.party.actions.some(({ method }) => method === 'MESSAGE');
      const player =
        (mayBeNotice ? regroupAddressee(request, players) : undefined) ??
        players.find(({ actor }) => sameIdentity(actor.user.mcpttId, called));
      if (this.options.topology === 'gateway')
        return player?.party ?? constituentAddressed(request, this) ?? this.controlling?.party;
      return player?.party ?? functionAddressed(request, this, psis);
    }
    if (request.token('event') === 'reg') return this.scscf;
    const client = clients.find(request.uri);
    return players.find(({ actor }) => actor === client)?.party ?? this.controlling?.party;
  }
}
