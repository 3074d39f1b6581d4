import { z } from 'zod';
import { parseSetting, SERVICE_SETTINGS } from '../../protocol/xml/service-configuration.js';
import { TOPOLOGIES } from '../results/model.js';
import { capabilities } from './capabilities.js';
import { protection } from './protection.js';
import { address, command, duration, ipAddress, port, uri } from './values.js';
import { WORKAROUND_NAMES } from './workaround-names.js';

const tls = z.strictObject({
  ca: z.string().optional().describe("PEM file of the authorities that sign the server's certificate."),
  certificate: z.string().optional().describe("PEM file of the harness's certificate, for mutual TLS and to listen."),
  key: z.string().optional().describe("PEM file of that certificate's private key."),
  serverName: z.string().optional().describe("The name to expect in the server's certificate, if not its address."),
  verify: z.boolean().default(true).describe("Whether the server's certificate is verified."),
});

const server = z.strictObject({
  address: address.describe('Where the harness sends SIP: the server (isc), or its registrar or IMS core (gm).'),
  transport: z.enum(['udp', 'tcp', 'tls']).default('udp').describe('The transport towards that address.'),
  attachment: z
    .enum(['isc', 'gm'])
    .default('isc')
    .describe('isc: the harness is the S-CSCF in front of the server. gm: its clients register at the address.'),
  largeRequests: z
    .enum(['tcp', 'udp'])
    .default('tcp')
    .describe('With udp transport, whether a request over 1300 bytes moves to TCP (RFC 3261 18.1.1) or stays on UDP.'),
  authorisation: z
    .enum(['publish', 'register'])
    .default('publish')
    .describe('How a precondition authorises a user: with the token in PUBLISH (7.3.3) or in REGISTER (7.3.2).'),
  password: z.string().optional().describe("gm: every user's password for digest authentication."),
  otherHosts: z
    .array(ipAddress)
    .default([])
    .describe("Further IP addresses that the server's Contact, Record-Route or SDP may send the harness to."),
  tls: tls.prefault({}).describe('Files are relative to the target file.'),
});

const harness = z.strictObject({
  host: ipAddress.optional().describe('The local IP address. By default the one that faces the server.'),
  advertisedHost: z.string().optional().describe('The address written in Via, Contact, SDP and URLs, behind NAT.'),
  sipPort: port.default(0).describe('The port of the S-CSCF, GMS, CMS and peer functions. 0 takes a free one.'),
  advertisedSipPort: port.optional().describe('That port as the server sees it.'),
  clientPort: port.default(0).describe("The clients' SIP port."),
  advertisedClientPort: port.optional().describe('That port as the server sees it.'),
  httpPort: port.default(0).describe('The port of XCAP, the JWKS and token introspection.'),
  advertisedHttpPort: port.optional().describe('That port as the server sees it.'),
});

const identities = z.strictObject({
  imsDomain: z.string().default('ims.example.com').describe('The domain at which clients register.'),
  domain: z.string().default('mcptt.example.com').describe('The domain of the users and groups that the server owns.'),
  peerDomain: z
    .string()
    .default('partner.example.com')
    .describe("The domain of the users and groups that the harness's peer functions own."),
  participatingPsi: uri.default('sip:participating@{domain}').describe('The originating participating function.'),
  terminatingPsi: uri.optional().describe('The terminating participating function, if it has a PSI of its own.'),
  preEstablishedPsi: uri
    .default('sip:pre-established@{domain}')
    .describe('Where a client sets up a pre-established session.'),
  controllingPsi: uri.default('sip:controlling@{domain}').describe('The controlling function.'),
  nonControllingPsi: uri.default('sip:non-controlling@{domain}').describe('The non-controlling function.'),
  gatewayPsi: uri.default('sip:gateway@{domain}').describe('The gateway server.'),
  peerParticipatingPsi: uri
    .default('sip:participating@{peerDomain}')
    .describe('The simulated participating function. The server routes it to harness.sipPort.'),
  peerControllingPsi: uri
    .default('sip:controlling@{peerDomain}')
    .describe('The simulated controlling function. The server routes it to harness.sipPort.'),
  peerNonControllingPsi: uri
    .default('sip:non-controlling@{peerDomain}')
    .describe('The simulated non-controlling function. The server routes it to harness.sipPort.'),
  gmsPsi: uri.default('sip:gms@{domain}').describe('The simulated group management server.'),
  cmsPsi: uri.default('sip:cms@{domain}').describe('The simulated configuration management server.'),
  impu: uri.default('sip:{name}-{unique}@{imsDomain}').describe("The pattern of a client's public user identity."),
  privateId: z.string().default('{name}-{unique}@{imsDomain}').describe('gm: the pattern of the digest user name.'),
  mcpttId: uri.default('sip:{name}-{unique}@{domain}').describe('The pattern of an MCPTT ID; {impu} makes them equal.'),
  clientId: uri.default('urn:uuid:{uuid}').describe('The pattern of an MCPTT client ID.'),
  groupId: uri.default('sip:{name}-{unique}@{domain}').describe('The pattern of an MCPTT group ID.'),
  aliasId: uri.default('sip:{name}-{unique}@{domain}').describe('The pattern of a functional alias.'),
});

const timeouts = z.strictObject({
  response: duration.prefault('4s').describe('How long the harness waits for a message that must come.'),
  quiet: duration.prefault('500ms').describe('How long it waits to see that a message does not come.'),
  tolerance: duration.prefault('500ms').describe("How early or late the server's timers may fire."),
});

const way = (what: string) => z.enum(['simulated', 'hook', 'static']).default('simulated').describe(what);

const hook = z
  .strictObject({
    command: command.optional().describe("Run in the target file's folder, with the request on its standard input."),
    url: z
      .url({ protocol: /^https?$/ })
      .optional()
      .describe('Gets each request by POST.'),
    headers: z
      .record(z.string(), z.string())
      .default({})
      .describe('HTTP header fields for the URL, such as Authorization.'),
    module: z.string().optional().describe('A JavaScript module whose default export is called with each request.'),
    timeout: duration.prefault('30s').describe('How long one call may take.'),
  })
  .refine(
    ({ command, url, module }) => [command, url, module].filter(Boolean).length === 1,
    'must have one of command, url and module',
  );

const provisioning = z
  .strictObject({
    groups: way('How group documents reach the server.'),
    profiles: way('How user profiles reach it.'),
    serviceConfiguration: way('How the service configuration reaches it.'),
    hook: hook.optional().describe('Needed where a kind of document goes by hook.'),
  })
  .refine(
    ({ hook, ...ways }) => hook || !Object.values(ways).includes('hook'),
    'needs a hook with a command, url or module',
  );

const tokens = z.strictObject({
  algorithm: z.enum(['ES256', 'RS256']).default('ES256').describe('How access tokens are signed.'),
  key: z
    .string()
    .optional()
    .describe('PEM file of the signing key, made if it is missing. Without it each run has a new key.'),
  claims: z.record(z.string(), z.json()).default({}).describe('Claims to add or replace, such as iss and aud.'),
  command: command.optional().describe('Prints a token for the user in MCPTT_ID, in place of the simulated IdMS.'),
});

const serviceConfiguration = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String))
  .check(({ value, issues }) => {
    for (const [name, cell] of Object.entries(value)) {
      try {
        parseSetting(SERVICE_SETTINGS, name, cell);
      } catch (error) {
        issues.push({ code: 'custom', path: [name], input: cell, message: (error as Error).message });
      }
    }
  });

export const targetSchema = z.strictObject({
  $schema: z.string().optional().describe('For editors; it is ignored.'),
  name: z.string().optional().describe('What reports call the server.'),
  server,
  topologies: z.array(z.enum(TOPOLOGIES)).min(1).default(['server']).describe('The topologies that the server offers.'),
  harness: harness.prefault({}),
  identities: identities
    .prefault({})
    .describe(
      'Patterns may hold {name}, {unique} (8 letters and digits that set a scenario apart), {number} (10 digits, for tel: URIs), {uuid}, {domain}, {peerDomain} and {imsDomain}.',
    ),
  provisioning: provisioning
    .prefault({})
    .describe(
      'simulated: the server reads our GMS and CMS. hook: your code tells it. static: you load the export of "mcptt provision".',
    ),
  serviceConfiguration: serviceConfiguration
    .default({})
    .describe(
      'Elements of the service configuration for the whole run, such as "emergency-resource-priority: mcpttp.15".',
    ),
  tokens: tokens.prefault({}),
  protection: protection.prefault({}).describe('Keys for protected signalling; see security.md.'),
  capabilities: capabilities
    .prefault({})
    .describe(
      'What the server offers, and what it chooses where the text lets it. This decides what is not-applicable.',
    ),
  timeouts: timeouts.prefault({}),
  workarounds: z
    .array(z.enum(WORKAROUND_NAMES))
    .default([])
    .describe("Ways past known faults of the server. A fault's own scenario ignores its workaround."),
});

/** A target file as it is written. */
export type TargetFile = z.input<typeof targetSchema>;

/** A target file with its defaults filled in and durations in milliseconds. */
export type Target = z.output<typeof targetSchema> & {
  /** What its files and commands are relative to. */
  folder: string;
  /** What no output may show: its password, and what it took from the environment for a password, key or header. */
  secrets: string[];
};
