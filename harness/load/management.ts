import { formatAddress } from '../../protocol/net/address.js';
import { within } from '../../protocol/net/clock.js';
import type { Environment, Listener } from '../../protocol/net/network.js';
import { SipStack } from '../../protocol/sip/stack.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { Cms } from '../../simulators/cms/cms.js';
import { Gms } from '../../simulators/gms/gms.js';
import { Idms } from '../../simulators/idms/idms.js';
import type { Flow, Links } from '../../simulators/traffic/links.js';
import type { Scanned } from '../../simulators/traffic/scan.js';
import { withAliases } from '../setup/aliases.js';
import { serviceConfigurationOf } from '../setup/documents.js';
import { psisOf } from '../setup/identities.js';
import { hookProvisioner } from '../provisioning/hook.js';
import { type Documents, documentsBy, type Provisioner, type ProvisioningEvent } from '../provisioning/provisioner.js';
import { simulatedProvisioner } from '../provisioning/simulated.js';
import { hopTowardsTarget, tlsOptions } from '../testbed/routing.js';
import type { Target } from '../target/schema.js';
import { signingKeyOf } from '../testbed/tokens.js';
import { documentsFor } from './documents.js';
import type { Assignment } from './generator.js';
import { isInShard, LoadIdentities, type Unit, unitsOf } from './population.js';
import { activitiesIn } from './profile.js';
import { SharedPort } from './shared-port.js';

/** There is a subscription for each user and group, and to end all at once would flood the server. */
const FAREWELLS_AT_ONCE = 32;
const NOTHING: Documents = { users: [], groups: [], profiles: [], aliases: [], essential: {} };

/** The GMS, the CMS and the IdMS of a load run, and the provisioning of its population. */
export class Management {
  /** As the target sees it. */
  readonly origin: string;
  private servers?: { stack: SipStack; gms: Gms; cms: Cms };
  private readonly idms: Idms;
  private sharedPort?: SharedPort;
  /** The batches that the hook has been told of, and how to make them again. */
  private hooked = { count: 0, batches: (): Iterable<Documents> => [] };

  private constructor(
    private readonly environment: Environment,
    private readonly target: Target,
    private readonly http: Listener,
    private readonly hook: Provisioner | undefined,
  ) {
    const { advertisedHost = http.address.host, advertisedHttpPort = http.address.port } = target.harness;
    this.origin = `http://${formatAddress({ host: advertisedHost, port: advertisedHttpPort })}`;
    const options = { url: `${this.origin}/idms`, key: signingKeyOf(target), claims: target.tokens.claims };
    this.idms = new Idms(environment.clock, options);
  }

  static async open(environment: Environment, target: Target, host: string): Promise<Management> {
    const settings = target.provisioning.hook;
    const hook = settings && (await hookProvisioner(environment, settings, target.folder));
    let management: Management | undefined = undefined;
    const http = await environment.network.serveHttp({ host, port: target.harness.httpPort }, (request) => {
      const folder = new URL(request.url).pathname.split('/')[1];
      return (folder === 'gms' || folder === 'cms' ? management?.servers?.[folder] : management?.idms)?.serve(request);
    });
    return (management = new Management(environment, target, http, hook));
  }

  /** Where the generator is the S-CSCF, the servers share its port. */
  async listen(links: Links): Promise<void> {
    const { target, environment } = this;
    const { harness, server } = target;
    this.sharedPort = server.attachment === 'isc' ? new SharedPort(links) : undefined;
    const network = this.sharedPort ?? environment.network;
    const stack = await SipStack.start(
      { ...environment, network, random: environment.random.fork('management') },
      {
        listen: { host: links.address.host, port: harness.sipPort },
        advertised: { host: harness.advertisedHost, port: harness.advertisedSipPort },
        tls: tlsOptions(target),
        resolve: (uri) => hopTowardsTarget(target, uri),
        largeRequestsOverTcp: () => server.largeRequests === 'tcp',
      },
    );
    const psis = psisOf(target.identities);
    const optionsOf = (name: 'gms' | 'cms') => ({
      psi: psis[name],
      xcapRoot: `${this.origin}/${name}/`,
      contact: `<${stack.uri(name, server.transport)}>`,
    });
    const [gms, cms] = [new Gms(stack, optionsOf('gms')), new Cms(stack, optionsOf('cms'))];
    stack.onRequest = (transaction) => {
      const { toTag, uri, method } = transaction.request;
      if (!toTag && sameIdentity(uri, psis.gms)) gms.receive(transaction);
      else if (!toTag && sameIdentity(uri, psis.cms)) cms.receive(transaction);
      else transaction.respond(toTag ? 481 : method === 'OPTIONS' ? 200 : 404);
    };
    this.servers = { stack, gms, cms };
  }

  /** Says whether the servers are on this port. */
  receive(message: Scanned, flow: Flow): boolean {
    this.sharedPort?.deliver(message, flow);
    return this.sharedPort !== undefined;
  }

  /**
   * A server knows one GMS and one CMS, and has one service configuration. So each shard serves the documents of all,
   * and sends the aliases of all; a hook hears of each user from that user's shard.
   */
  async provision({ profile, shard, identityKey }: Assignment, signal?: AbortSignal): Promise<void> {
    const { target, servers, environment } = this;
    if (!servers) return;
    const { groups, profiles } = target.provisioning;
    const identities = new LoadIdentities(target.identities, identityKey);
    const batchesOf = (units: Unit[]): Iterable<Documents> => documentsFor(profile, units, target, identities);
    const simulated = simulatedProvisioner(servers.gms, servers.cms);
    const serve = (documents: Documents): Promise<void> =>
      within(
        environment.clock,
        target.timeouts.response,
        simulated('before', documentsBy('simulated', documents, target)),
      );
    const units = unitsOf(profile);
    const aliases: Documents['aliases'] = [];
    if (groups === 'simulated' || profiles === 'simulated' || activitiesIn(profile).includes('alias-change')) {
      for (const batch of batchesOf(units)) {
        aliases.push(...batch.aliases);
        await serve(batch);
      }
    }
    const plain = serviceConfigurationOf(target);
    const serviceConfiguration = withAliases(plain, aliases);
    await serve({ ...NOTHING, serviceConfiguration });
    if (!this.hook) return;
    await this.tell('start', { ...NOTHING, serviceConfiguration: plain });
    this.hooked.batches = () => batchesOf(units.filter((unit) => isInShard(unit, shard)));
    for (const batch of this.hooked.batches()) {
      if (signal?.aborted) return;
      const isFirst = this.hooked.count++ === 0;
      await this.tell('before', isFirst && aliases.length > 0 ? { ...batch, serviceConfiguration } : batch);
    }
  }

  /** Has the hook undo what it was told. */
  async unprovision(): Promise<void> {
    const serviceConfiguration = serviceConfigurationOf(this.target);
    for (const batch of this.hooked.batches()) {
      if (this.hooked.count-- <= 0) return;
      const isLast = this.hooked.count === 0 && batch.aliases.length > 0;
      await this.tell('after', isLast ? { ...batch, serviceConfiguration } : batch);
    }
  }

  /** Ends the server's subscriptions, so that it does not keep the documents. */
  async takeLeave(): Promise<void> {
    const { servers, environment, target } = this;
    for (const server of servers ? [servers.gms, servers.cms] : []) {
      let left: number | undefined;
      do left = await within(environment.clock, target.timeouts.response, server.endSubscriptions(FAREWELLS_AT_ONCE));
      while (left);
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.servers?.stack.close(), this.http.close()]);
  }

  private async tell(event: ProvisioningEvent, documents: Documents): Promise<void> {
    await this.hook?.(event, documentsBy('hook', documents, this.target), event === 'start' ? undefined : 'load');
  }
}
