import { z } from 'zod';
import { parseAddress } from '../../protocol/net/address.js';
import { parseDuration } from '../../protocol/duration.js';
import { TOPOLOGIES } from '../results/model.js';
import { WORKAROUND_NAMES } from './workaround-names.js';

const address = z.string().transform((text, context) => {
  const parsed = parseAddress(text, 5060);
  if (parsed && parsed.port > 0) return parsed;
  context.addIssue({ code: 'custom', message: `"${text}" is not HOST:PORT, such as 127.0.0.1:5060 or [::1]:5060` });
  return z.NEVER;
});

const duration = z.string().transform((text, context) => {
  const milliseconds = parseDuration(text);
  if (milliseconds !== undefined) return milliseconds;
  context.addIssue({ code: 'custom', message: `"${text}" is not a duration, such as 500ms or 2s` });
  return z.NEVER;
});

const port = z.int().min(0).max(65535);
const uri = z.string().regex(/^[a-z][a-z0-9+.-]*:\S+$/i, 'must be a URI, such as sip:mcptt@example.com');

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
    .array(z.string())
    .default([])
    .describe("Further IP addresses that the server's Contact, Record-Route or SDP may send the harness to."),
  tls: tls.prefault({}).describe('Files are relative to the target file.'),
});

const harness = z.strictObject({
  host: z.string().optional().describe('The local IP address. By default loopback; needed for a server elsewhere.'),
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
  controllingPsi: uri.default('sip:controlling@{domain}').describe('The controlling function.'),
  peerParticipatingPsi: uri
    .default('sip:participating@{peerDomain}')
    .describe('The simulated participating function. The server routes it to harness.sipPort.'),
  peerControllingPsi: uri
    .default('sip:controlling@{peerDomain}')
    .describe('The simulated controlling function. The server routes it to harness.sipPort.'),
  gmsPsi: uri.default('sip:gms@{domain}').describe('The simulated group management server.'),
  cmsPsi: uri.default('sip:cms@{domain}').describe('The simulated configuration management server.'),
  impu: uri.default('sip:{name}-{unique}@{imsDomain}').describe("The pattern of a client's public user identity."),
  privateId: z.string().default('{name}-{unique}@{imsDomain}').describe('gm: the pattern of the digest user name.'),
  mcpttId: uri.default('sip:{name}-{unique}@{domain}').describe('The pattern of an MCPTT ID; {impu} makes them equal.'),
  clientId: uri.default('urn:uuid:{uuid}').describe('The pattern of an MCPTT client ID.'),
  groupId: uri.default('sip:{name}-{unique}@{domain}').describe('The pattern of an MCPTT group ID.'),
});

const timeouts = z.strictObject({
  response: duration.prefault('4s').describe('How long the harness waits for a message that must come.'),
  quiet: duration.prefault('500ms').describe('How long it waits to see that a message does not come.'),
  tolerance: duration.prefault('500ms').describe("How early or late the server's timers may fire."),
});

export const targetSchema = z.strictObject({
  name: z.string().optional().describe('What reports call the server.'),
  server,
  topologies: z.array(z.enum(TOPOLOGIES)).min(1).default(['server']).describe('The topologies that the server offers.'),
  harness: harness.prefault({}),
  identities: identities.prefault({}),
  timeouts: timeouts.prefault({}),
  workarounds: z
    .array(z.enum(WORKAROUND_NAMES))
    .default([])
    .describe("Ways past known faults of the server. A fault's own scenario ignores its workaround."),
});

/** A target file as it is written. */
export type TargetFile = z.input<typeof targetSchema>;

/** A target file with its defaults filled in and durations in milliseconds. */
export type Target = z.output<typeof targetSchema>;
