import type { SipRequest } from '../../protocol/sip/message.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import type { Hop } from '../../protocol/sip/transport.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { UserAgentOptions } from '../../protocol/sip/user-agent.js';
import type { Actor, ActorContext } from '../../simulators/actor.js';
import { Client } from '../../simulators/client/client.js';
import { MediaEndpoint } from '../../simulators/media/endpoint.js';
import { PeerControlling } from '../../simulators/peer/controlling.js';
import { PeerNonControlling } from '../../simulators/peer/non-controlling.js';
import { PeerParticipating, type PeerParticipatingOptions } from '../../simulators/peer/participating.js';
import { readInfo } from '../../simulators/read-body.js';
import type { UserActor } from '../../simulators/user-actor.js';
import type { Directory } from '../setup/directory.js';
import { psisOfPeers } from '../setup/gateway.js';
import { MediaInbox } from '../wire/media-inbox.js';
import { UploadingProtection } from '../protection/client-protection.js';
import { mdsiOf } from '../protection/kms.js';
import type { Legs } from '../protection/legs.js';
import { PartyProtection } from '../protection/party-protection.js';
import { regroupAddressee } from '../setup/regroups.js';
import type { Topology } from '../results/model.js';
import { serverHop } from '../testbed/routing.js';
import type { Setup } from '../setup/setup.js';
import type { Workaround } from '../target/workaround-names.js';
import { functionAddressed, groupFrontedBy, nonControllingOf } from '../setup/temporary-groups.js';
import type { Testbed } from '../testbed/testbed.js';
import { hasClients } from '../topology.js';
import { NotApplicable } from '../verdict.js';
import { Party } from '../wire/party.js';
import type { Recording } from '../wire/recording.js';
import { applyXmlWorkarounds } from '../wire/workarounds.js';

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
  private readonly interests = new Map<string, PeerParticipatingOptions['interest']>();

  constructor(private readonly options: CastOptions) {
    this.testbed = options.testbed;
    this.directory = options.directory;
    this.gms = this.createParty('GMS');
    this.cms = this.createParty('CMS');
    this.scscf = this.createParty('S-CSCF');
    options.recording.markers = options.directory.markers;
    options.recording.addressee = (request) => this.addressee(request);
  }

  async assemble(): Promise<void> {
    const { topology, setup } = this.options;
    for (const name of setup.played) {
      this.users.set(name, await (hasClients(topology) ? this.createClient(name) : this.createPeerParticipating(name)));
    }
    if (topology !== 'server' && topology !== 'controlling') {
      this.controlling = await this.createPeerControlling();
      this.directory.placeholders.set('controlling session', this.controlling.actor.contactUri);
    } else this.directory.hidden.add('controlling session');
    const hasPartnersAlias = [...setup.aliases.values()].some(({ owner }) => owner === 'partner');
    this.aliasOwner = this.controlling ?? (hasPartnersAlias ? await this.createPeerControlling() : undefined);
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
    if (phrase === 'the non-controlling function')
      return this.options.topology === 'participating' ? this.controlling?.party : nonControllingOf(this);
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
      const player =
        regroupAddressee(request, players) ?? players.find(({ actor }) => sameIdentity(actor.user.mcpttId, called));
      if (this.options.topology === 'gateway') return (player ?? this.controlling)?.party;
      return player?.party ?? functionAddressed(request, this, psis);
    }
    if (request.token('event') === 'reg') return this.scscf;
    const client = clients.find(request.uri);
    return players.find(({ actor }) => actor === client)?.party ?? this.controlling?.party;
  }

  private async createClient(name: string): Promise<Player> {
    const { target, core, clients, psis, outboundProxy } = this.testbed;
    const user = this.directory.user(name);
    const { password } = target.server;
    const credentials = password === undefined ? undefined : { username: user.privateId, password };
    const party = this.createParty(name);
    const uploading = this.uploadingProtectionOf(name);
    party.protection = uploading ?? this.protectionOf('client');
    const context = await this.createContext(party, clients.stack, outboundProxy, { identity: user.impu, credentials });
    const client = new Client(context, user, {
      participatingPsi: psis.participating,
      imsDomain: target.identities.imsDomain,
      keyDownloads: uploading,
    });
    client.answerMode = this.options.setup.user(name).answerMode;
    clients.add(client);

    const { workarounds } = this.options;
    core?.registrar.add({
      impu: user.impu,
      sharing: target.capabilities.features['pre-established-session'] ? this.options.setup.sharing : undefined,
      displayName: () => (workarounds.has('no-display-name') ? undefined : name),
      agent: this.testbed.wire.agentFor(this.scscf, this.testbed.stack, {
        identity: `sip:scscf.${target.identities.imsDomain}`,
        firstHop: initialRequestsTo(serverHop(target)),
      }),
      editRegister: (register) => workarounds.has('register-event') && register.set('Event', 'registration'),
      onThirdPartyRegister: (request, response) => {
        this.scscf.actions.push({ method: 'REGISTER', request });
        this.scscf.wake();
        this.thirdPartyRegisters.set(name, response);
      },
    });
    return join(party, client);
  }

  private async createPeerParticipating(name: string): Promise<Player> {
    const { target, stack } = this.testbed;
    const psis = psisOfPeers(this.testbed.psis, this.options.topology, this.options.setup);
    const user = this.directory.user(name);
    const party = this.createParty(name);
    const group = this.options.topology === 'controlling' && groupFrontedBy(name, this.options.setup);
    const ownPsi = group ? psis.peerNonControlling : psis.peerParticipating;
    const context = await this.createContext(party, stack, serverHop(target), { identity: ownPsi });
    const interest = this.interests.get(user.mcpttId) ?? new Map();
    this.interests.set(user.mcpttId, interest);
    const options = { ownPsi, controllingPsi: psis.controlling, nonControllingPsi: psis.nonControlling, interest };
    if (group) return join(party, new PeerNonControlling(context, user, options, this.directory.group(group)));
    return join(party, new PeerParticipating(context, user, options));
  }

  private async createPeerControlling(): Promise<Player<PeerControlling>> {
    const { target, stack } = this.testbed;
    const psis = psisOfPeers(this.testbed.psis, this.options.topology, this.options.setup);
    const party = this.createParty('controlling');
    const context = await this.createContext(party, stack, serverHop(target), { identity: psis.peerControlling });
    return join(
      party,
      new PeerControlling(context, {
        ownPsi: psis.peerControlling,
        partnerPsi: psis.peerParticipating,
        participatingPsi: psis.terminating,
        aliasIds: [...this.directory.aliases.values()],
        users: [...this.directory.users.values()],
      }),
    );
  }

  private async createContext(
    party: Party,
    stack: SipStack,
    firstHop: Hop,
    agent: UserAgentOptions,
  ): Promise<ActorContext> {
    const { environment, target, wire, options } = this.testbed;
    const protection = (party.protection ??= this.protectionOf('server'));
    return {
      agent: wire.agentFor(party, stack, { ...agent, firstHop: initialRequestsTo(firstHop) }),
      contactUri: stack.uri(`${party.name}-${this.directory.unique}`, firstHop.transport),
      media: await MediaEndpoint.open(environment, options.host, target.harness.advertisedHost),
      priorities: {
        emergency: this.directory.resolve('{emergency priority}'),
        imminentPeril: this.directory.resolve('{imminent peril priority}'),
        normal: this.directory.resolve('{normal priority}'),
      },
      seal: (message) => {
        applyXmlWorkarounds(message, this.options.workarounds);
        protection.seal(message);
      },
    };
  }

  private uploadingProtectionOf(name: string): UploadingProtection | undefined {
    const { target, wire, environment, psis, keyMaterial: material } = this.testbed;
    const { uploadsCsk } = this.options.setup.user(name);
    if (uploadsCsk && !material) throw new NotApplicable('the target file has no protection.kms');
    if (!material || (wire.keyring.csk && !uploadsCsk)) return undefined;
    const options = {
      material,
      mcpttId: this.directory.user(name).mcpttId,
      mdsi: mdsiOf(target),
      participatingPsi: psis.participating,
      hideIdentities: target.protection.kms?.hideIdentities ?? false,
    };
    return new UploadingProtection(this.options.legs.client, wire.keyring, environment, options, !uploadsCsk);
  }

  private protectionOf(kind: keyof Legs): PartyProtection {
    const { wire, environment } = this.testbed;
    return new PartyProtection(kind, this.options.legs[kind], wire.keyring, environment.random);
  }
}

function join<A extends Actor>(party: Party, actor: A): Player<A> {
  party.actor = actor;
  actor.onHold = () => party.wake();
  return { party, actor };
}

/** Requests in a dialog follow its route set instead. */
function initialRequestsTo(hop: Hop): UserAgentOptions['firstHop'] {
  return (request) => (request.toTag ? undefined : hop);
}
