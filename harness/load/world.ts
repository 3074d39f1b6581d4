import { type Address, formatAddress } from '../../protocol/net/address.js';
import type { Environment } from '../../protocol/net/network.js';
import { parseUri } from '../../protocol/sip/uri.js';
import { Idms } from '../../simulators/idms/idms.js';
import { Agent } from '../../simulators/traffic/agent.js';
import type { Links } from '../../simulators/traffic/links.js';
import { MediaPool } from '../../simulators/traffic/media-pool.js';
import { Meters } from '../../simulators/traffic/meters.js';
import { templatesOf } from '../../simulators/traffic/templates.js';
import { Wheel } from '../../simulators/traffic/wheel.js';
import type { World } from '../../simulators/traffic/world.js';
import { serviceConfigurationOf } from '../setup/documents.js';
import { psisOf } from '../setup/identities.js';
import { hopTowardsTarget, isAllowedHost, serverHop } from '../testbed/routing.js';
import type { Target } from '../target/schema.js';
import { signingKeyOf, Tokens } from '../testbed/tokens.js';
import { applyXmlWorkarounds } from '../wire/workarounds.js';
import type { Assignment } from './generator.js';

/** The first worker's SIP address, as the server sees it. */
export function frontOf({ harness, server }: Target, bound: Address): Address {
  const port = server.attachment === 'isc' ? harness.advertisedSipPort : harness.advertisedClientPort;
  return { host: harness.advertisedHost ?? bound.host, port: port ?? bound.port };
}

const prefixOf = (runId: string, worker: number): string => `${runId}w${worker}x`;

/** What the target file comes to for one worker. */
export function worldOf(environment: Environment, assignment: Assignment, links: Links): World {
  const { profile, target, runId, worker, host } = assignment;
  const { server, harness, identities } = target;
  const { clock, random } = environment;
  const front = assignment.front ?? frontOf(target, links.address);
  // Behind NAT only the first worker can be reached. And a server knows its S-CSCF by one address.
  const isHidden = (harness.advertisedHost ?? harness.advertisedSipPort ?? harness.advertisedClientPort) !== undefined;
  const contact = isHidden ? front : links.address;
  const timeout = profile.timeout ?? target.timeouts.response;
  const [wheel, meters] = [new Wheel(clock), new Meters()];
  const workarounds = new Set(target.workarounds);
  const { settings } = serviceConfigurationOf(target);
  const priorities = {
    emergency: settings['emergency-resource-priority'] ?? '',
    imminentPeril: settings['imminent-peril-resource-priority'] ?? '',
    normal: settings['normal-resource-priority'] ?? '',
  };
  const agent = new Agent(environment, links, wheel, meters, {
    server: serverHop(target),
    resolve(text) {
      const uri = parseUri(text);
      return uri ? hopTowardsTarget(target, uri) : serverHop(target);
    },
    largeRequestsOverTcp: server.largeRequests === 'tcp',
    sentBy: server.attachment === 'isc' ? front : contact,
    prefix: prefixOf(runId, worker),
    timeout,
  });
  return {
    clock,
    random,
    wheel,
    meters,
    agent,
    timeout,
    media: new MediaPool(environment, host, harness.advertisedHost ?? host, profile.talk === undefined),
    templates: templatesOf(priorities, (message) => applyXmlWorkarounds(message, workarounds)),
    contactTail: `@${formatAddress(contact)}${server.transport === 'udp' ? '' : `;transport=${server.transport}`}`,
    access: {
      attachment: server.attachment,
      authorisation: server.authorisation,
      participatingPsi: psisOf(identities).participating,
      imsDomain: identities.imsDomain,
      password: server.password,
      contact,
      hasDisplayName: !workarounds.has('no-display-name'),
      hasRegisterEvent: workarounds.has('register-event'),
      isAllowedHost: (other) => other === server.address.host || isAllowedHost(target, other),
      tokenFor: tokensOf(environment, assignment),
    },
  };
}

/** A command is too slow to run under load, so its tokens are kept. */
function tokensOf({ clock }: Environment, { target, origin }: Assignment): (mcpttId: string) => Promise<string> {
  const idms = new Idms(clock, { url: `${origin}/idms`, key: signingKeyOf(target), claims: target.tokens.claims });
  const tokens = new Tokens(clock, target, idms);
  if (!target.tokens.command) return (mcpttId) => tokens.issue(mcpttId);
  const kept = new Map<string, Promise<string>>();
  return (mcpttId) => {
    const token = kept.get(mcpttId) ?? tokens.issue(mcpttId);
    kept.set(mcpttId, token);
    return token;
  };
}
