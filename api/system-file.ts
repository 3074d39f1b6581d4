import { z } from 'zod';
import { UsageError } from '../harness/results/usage-error.js';
import { readYaml } from '../harness/target/load.js';
import { formatAddress } from '../protocol/net/address.js';
import { formatXpk, parseXpk } from '../protocol/security/xpk.js';
import { literalHop } from '../protocol/sip/stack.js';
import { parseUri } from '../protocol/sip/uri.js';
import { type Interconnection, REMOVABLE } from '../reference-server/gateway/settings.js';
import { ROLES } from '../reference-server/settings.js';
import type { ServeOptions } from './serve.js';

function textAs<T>(read: (text: string) => T | undefined, message: string) {
  return z.string({ error: message }).transform((text, context) => {
    const value = read(text);
    if (value === undefined) context.addIssue({ code: 'custom', message });
    return value ?? z.NEVER;
  });
}

const hop = textAs((text) => {
  const uri = parseUri(/^sips?:/.test(text) ? text : `sip:${text}`);
  return uri?.port === 0 ? undefined : uri && literalHop(uri);
}, 'must be an IP address and a port, such as 127.0.0.1:5060 or sip:127.0.0.1:5060;transport=tcp');
const key = textAs(parseXpk, 'must be ID:KEY or ID:KEY:RAND, in 8, 32 and 32 hexadecimal digits');
const domain = z
  .string()
  .regex(/^[a-z][a-z\d.-]*$/i, 'must be a domain name')
  .toLowerCase();

const partner = z.strictObject({
  domain,
  gateway: hop.optional(),
  spk: key.optional(),
  remove: z.array(z.enum(REMOVABLE)).optional(),
  outgoing: z.boolean().optional(),
  incoming: z.boolean().optional(),
});

const system = z
  .strictObject({ domain, server: hop, gateway: hop, spk: key.optional(), partners: z.array(partner).min(1) })
  .refine(({ server, gateway }) => formatAddress(server) !== formatAddress(gateway), {
    path: ['gateway'],
    error: 'must be another address than that of the server',
  })
  .refine((each) => new Set([each, ...each.partners].map((one) => one.domain)).size > each.partners.length, {
    path: ['partners'],
    error: "must each have a domain of their own, which is not the system's",
  });

/** The options with what their system file says filled in. One file serves the system's functions and its gateway. */
export function withSystem(options: ServeOptions): ServeOptions & { interconnection?: Interconnection } {
  if (options.system === undefined) return options;
  const { domain, spk, ...interconnection } = readYaml(options.system, system).value;
  if (options.domain !== undefined || options.peerDomain !== undefined)
    throw new UsageError('--system names the domains, so it goes with neither --domain nor --peer-domain');
  const { roles = ROLES.filter((role) => role !== 'gateway') } = options;
  const isGateway = roles.includes('gateway');
  if (isGateway && roles.some((role) => role !== 'gateway'))
    throw new UsageError('with --system the gateway runs alone: start it and the other roles separately');
  return {
    ...options,
    roles,
    domain,
    peerDomain: interconnection.partners[0]?.domain,
    listen: options.listen ?? formatAddress(isGateway ? interconnection.gateway : interconnection.server),
    spk: options.spk ?? (spk && formatXpk(spk)),
    interconnection,
  };
}
