import { type Address, formatAddress } from '../../protocol/net/address.js';
import { within } from '../../protocol/net/clock.js';
import type { Environment, HttpRequest, HttpResponse } from '../../protocol/net/network.js';
import { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import type { KeyMaterial } from '../../protocol/security/mikey/key-material.js';
import { shortLived } from '../../protocol/short-lived.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import type { Hop } from '../../protocol/sip/transport.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { UserAgent } from '../../protocol/sip/user-agent.js';
import { Cms } from '../../simulators/cms/cms.js';
import { Gms } from '../../simulators/gms/gms.js';
import { Idms } from '../../simulators/idms/idms.js';
import type { SigningKey } from '../../simulators/idms/signing-key.js';
import { ImsCore } from '../../simulators/ims-core/ims-core.js';
import { Kms } from '../../simulators/kms/kms.js';
import { Client } from '../../simulators/client/client.js';
import { ClientHost } from '../../simulators/client/client-host.js';
import { Health } from './health.js';
import { type Psis, psisOf } from '../setup/identities.js';
import { openPorts, type Ports } from './ports.js';
import { Keyring } from '../protection/keyring.js';
import { keyMaterialOf } from '../protection/kms.js';
import { hookProvisioner } from '../provisioning/hook.js';
import type { Provisioner } from '../provisioning/provisioner.js';
import { Provisioning } from '../provisioning/provisioning.js';
import { simulatedProvisioner } from '../provisioning/simulated.js';
import { serverHop } from './routing.js';
import type { Target } from '../target/schema.js';
import { Tokens } from './tokens.js';
import { hasClients } from '../topology.js';
import { messageOf, verdictFor } from '../verdict.js';
import { Wire } from '../wire/wire.js';

export interface TestbedOptions {
  /** The local IP address. */
  host: string;
  key: SigningKey;
  /** The server was started for this testbed and is discarded with it: it needs no examination and no clean-up. */
  isDisposable?: boolean;
  onWarning?: (message: string) => void;
}

/**
 * What surrounds a target for as long as it runs, shared by the scenarios. The core, the management servers and the
 * peer functions have one SIP port between them, and all clients another.
 */
export class Testbed {
  readonly psis: Psis;
  /** The stack of the core, the management servers and the peer functions. */
  readonly stack: SipStack;
  readonly clients: ClientHost;
  /** Only where the harness is the S-CSCF. */
  readonly core?: ImsCore;
  readonly gms: Gms;
  readonly cms: Cms;
  readonly tokens: Tokens;
  readonly provisioning: Provisioning;
  readonly health: Health;
  /** The origin of XCAP and the IdMS, as the target sees it. */
  readonly origin: string;
  private readonly idms: Idms;
  /** Only where the KMS is simulated. */
  private readonly kms?: Kms;

  private constructor(
    readonly environment: Environment,
    readonly target: Target,
    readonly options: TestbedOptions,
    readonly wire: Wire,
    private readonly ports: Ports,
    hook: Provisioner | undefined,
    readonly keyMaterial: KeyMaterial | undefined,
  ) {
    const { server, harness, topologies } = target;
    const stack = (this.stack = ports.network);
    const psis = (this.psis = psisOf(target.identities));
    this.clients = new ClientHost(ports.clients);
    if (server.attachment === 'isc') {
      this.core = new ImsCore(stack, {
        server: serverHop(target),
        serverUri: psis.participating,
        clients: ports.clients.address,
      });
    }

    const http = {
      host: harness.advertisedHost ?? ports.http.host,
      port: harness.advertisedHttpPort ?? ports.http.port,
    };
    const origin = (this.origin = `http://${formatAddress(http)}`);
    this.gms = new Gms(stack, {
      psi: psis.gms,
      xcapRoot: `${origin}/gms/`,
      contact: `<${stack.uri('gms', server.transport)}>`,
    });
    this.cms = new Cms(stack, {
      psi: psis.cms,
      xcapRoot: `${origin}/cms/`,
      contact: `<${stack.uri('cms', server.transport)}>`,
    });
    this.idms = new Idms(environment.clock, { url: `${origin}/idms`, key: options.key, claims: target.tokens.claims });
    if (keyMaterial instanceof KeyIssuer) {
      const identitiesOf = (token: string): string[] => [this.idms.holderOf(token) ?? []].flat();
      this.kms = new Kms(environment.clock, { url: `${origin}/kms`, issuer: keyMaterial, identitiesOf });
    }
    this.tokens = new Tokens(environment.clock, target, this.idms);
    const ways = { simulated: simulatedProvisioner(this.gms, this.cms), hook };
    this.provisioning = new Provisioning(environment, target, ways, () => this.health.trouble !== undefined);

    const prober = new UserAgent(stack, {
      identity: `sip:probe@${target.identities.imsDomain}`,
      firstHop: () => serverHop(target),
    });
    const isControllingOnly = !topologies.some(hasClients);
    this.health = new Health(prober, target, isControllingOnly ? psis.controlling : psis.participating);
    stack.onRequest = shortLived((transaction) => this.dispatch(transaction));
    stack.onAck = shortLived((ack, source) => this.core?.receiveAck(ack, source));
  }

  /** Opens the ports and sees whether the target is there. */
  static async open(environment: Environment, target: Target, options: TestbedOptions): Promise<Testbed> {
    const hookSettings = target.provisioning.hook;
    const hook = hookSettings && (await hookProvisioner(environment, hookSettings, target.folder));
    const keyMaterial = keyMaterialOf(target);
    const wire = new Wire(environment.clock, new Keyring(target.protection));
    const opened: { testbed?: Testbed } = {};
    const ports = await openPorts(environment, target, options.host, wire, (request, from) =>
      opened.testbed?.serve(request, from),
    );
    const testbed = (opened.testbed = new Testbed(environment, target, options, wire, ports, hook, keyMaterial));
    await environment.clock.until(testbed.begin());
    return testbed;
  }

  /** Where a client sends its initial requests. */
  get outboundProxy(): Hop {
    return this.core ? { ...this.stack.address, transport: 'udp' } : serverHop(this.target);
  }

  async close(): Promise<void> {
    const { clock } = this.environment;
    if (this.options.isDisposable) return this.ports.close();
    const farewells = Promise.all([this.gms.close(), this.cms.close()]);
    if (!this.health.trouble) await clock.until(within(clock, this.target.timeouts.response, farewells));
    await this.ports.close();
  }

  private async begin(): Promise<void> {
    let failure: string | undefined;
    await this.provisioning.start().catch((error: unknown) => {
      const advice = verdictFor(error) === 'not-applicable' ? '; set provisioning.serviceConfiguration to static' : '';
      failure = `the service configuration was not provisioned: ${messageOf(error)}${advice}`;
    });
    if (!this.options.isDisposable) await this.health.examine();
    this.health.trouble ??= failure;
  }

  private dispatch(transaction: ServerTransaction): void {
    const { request } = transaction;
    const isFor = (psi: string): boolean => !request.toTag && sameIdentity(request.uri, psi);
    if (isFor(this.psis.gms)) return this.gms.receive(transaction);
    if (isFor(this.psis.cms)) return this.cms.receive(transaction);
    const addressee = request.toTag ? undefined : this.wire.addresseeOf(request)?.actor;
    const peer = addressee instanceof Client ? undefined : addressee;
    if (peer) return peer.receive(transaction);
    if (this.core) return this.core.receive(transaction);
    transaction.respond(request.toTag ? 481 : request.method === 'OPTIONS' ? 200 : 404);
  }

  private serve(request: HttpRequest, remote: Address): HttpResponse | undefined {
    const folder = new URL(request.url).pathname.split('/')[1];
    // Its answers hold private keys, so they go into no trace.
    if (folder === 'kms' && this.kms) return this.kms.serve(request);
    const [name, server] =
      folder === 'gms' ? ['GMS', this.gms] : folder === 'cms' ? ['CMS', this.cms] : ['IdMS', this.idms];
    const response = server.serve(request);
    this.wire.observeHttp(name, { local: this.ports.http, remote }, request, response);
    return response;
  }
}
