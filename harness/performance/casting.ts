import { shortLived } from '../../protocol/short-lived.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import type { Hop } from '../../protocol/sip/transport.js';
import type { UserAgentOptions } from '../../protocol/sip/user-agent.js';
import type { Actor, ActorContext } from '../../simulators/actor.js';
import { Client } from '../../simulators/client/client.js';
import { MediaEndpoint } from '../../simulators/media/endpoint.js';
import { PeerControlling } from '../../simulators/peer/controlling.js';
import { PeerNonControlling } from '../../simulators/peer/non-controlling.js';
import { PeerParticipating, type PeerParticipatingOptions } from '../../simulators/peer/participating.js';
import { UploadingProtection } from '../protection/client-protection.js';
import { mdsiOf } from '../protection/kms.js';
import type { Legs } from '../protection/legs.js';
import { PartyProtection } from '../protection/party-protection.js';
import type { Directory } from '../setup/directory.js';
import { psisOfPeers } from '../setup/gateway.js';
import { groupFrontedBy } from '../setup/temporary-groups.js';
import { serverHop } from '../testbed/routing.js';
import type { Testbed } from '../testbed/testbed.js';
import { NotApplicable } from '../verdict.js';
import type { Party } from '../wire/party.js';
import { applyXmlWorkarounds } from '../wire/workarounds.js';
import type { Cast, CastOptions, Player } from './cast.js';

/** Makes the simulator for each part in a cast, and connects it to the testbed. */
export class Casting {
  private readonly testbed: Testbed;
  private readonly directory: Directory;
  private readonly interests = new Map<string, PeerParticipatingOptions['interest']>();

  constructor(
    private readonly cast: Cast,
    private readonly options: CastOptions,
  ) {
    this.testbed = options.testbed;
    this.directory = options.directory;
  }

  async client(name: string): Promise<Player> {
    const { target, core, clients, psis, outboundProxy } = this.testbed;
    const user = this.directory.user(name);
    const { password } = target.server;
    const credentials = password === undefined ? undefined : { username: user.privateId, password };
    const party = this.cast.createParty(name);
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
      agent: this.testbed.wire.agentFor(this.cast.scscf, this.testbed.stack, {
        identity: `sip:scscf.${target.identities.imsDomain}`,
        firstHop: initialRequestsTo(serverHop(target)),
      }),
      editRegister: (register) => workarounds.has('register-event') && register.set('Event', 'registration'),
      onThirdPartyRegister: (request, response) => {
        this.cast.scscf.actions.push({ method: 'REGISTER', request });
        this.cast.scscf.wake();
        this.cast.thirdPartyRegisters.set(name, response);
      },
    });
    return join(party, client);
  }

  async peerParticipating(name: string): Promise<Player> {
    const { target, stack } = this.testbed;
    const psis = psisOfPeers(this.testbed.psis, this.options.topology, this.options.setup);
    const user = this.directory.user(name);
    const party = this.cast.createParty(name);
    const group =
      ['controlling', 'gateway'].includes(this.options.topology) && groupFrontedBy(name, this.options.setup);
    const ownPsi = group ? psis.peerNonControlling : psis.peerParticipating;
    const context = await this.createContext(party, stack, serverHop(target), { identity: ownPsi });
    const interest = this.interests.get(user.mcpttId) ?? new Map();
    this.interests.set(user.mcpttId, interest);
    const options = { ownPsi, controllingPsi: psis.controlling, nonControllingPsi: psis.nonControlling, interest };
    if (group) return join(party, new PeerNonControlling(context, user, options, this.directory.group(group)));
    return join(party, new PeerParticipating(context, user, options));
  }

  async peerControlling(): Promise<Player<PeerControlling>> {
    const { target, stack } = this.testbed;
    const psis = psisOfPeers(this.testbed.psis, this.options.topology, this.options.setup);
    const party = this.cast.createParty('controlling');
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
  actor.onHold = shortLived(() => party.wake());
  return { party, actor };
}

/** Requests in a dialog follow its route set instead. */
function initialRequestsTo(hop: Hop): UserAgentOptions['firstHop'] {
  return (request) => (request.toTag ? undefined : hop);
}
