import { formatAddress } from '../../protocol/net/address.js';
import { psisOf } from '../setup/identities.js';
import type { Target } from '../target/schema.js';
import type { CheckupName } from './checkups.js';

/** What to look at when a checkup has failed for `cause`, and nothing that the doctor tried has helped. */
export function adviceFor(name: CheckupName, cause: string, target: Target): string {
  const { server, provisioning, identities } = target;
  const psis = psisOf(identities);
  const route = `The server must route it to harness.sipPort, which should then be a fixed port, and reach harness.httpPort.`;
  if (/provisioning hook/.test(cause))
    return 'Run the hook by hand, with a request on its input; provisioning.hook.timeout gives it longer.';
  if (/tokens\.command/.test(cause)) return 'Run tokens.command by hand, with MCPTT_ID set to an MCPTT ID.';
  if (/to everything/.test(cause))
    return `What listens at ${formatAddress(server.address)} is no MCPTT server. Check server.address.`;
  if (/warning (113|114)/.test(cause) || name === 'provisioning') {
    if (provisioning.groups === 'static')
      return 'Load the export of "mcptt provision" into the server, made with this target file.';
    if (provisioning.groups === 'hook')
      return 'The hook ended well, but the server does not know the group. Check what the hook does with "groups".';
    return `If the server cannot subscribe to an outside GMS, set provisioning.groups to hook or static. Otherwise point it at ${psis.gms}. ${route}`;
  }
  switch (name) {
    case 'reachability':
      return server.transport === 'tls'
        ? 'Check server.address, and under server.tls the ca, the serverName and, if the server demands one, the certificate and key.'
        : 'Check server.address and server.transport. A server that trusts only certain sources needs harness.host and harness.sipPort.';
    case 'registration':
      return /got 40[17]/.test(cause)
        ? 'Set server.password, and identities.privateId if the user name differs. The hook gets each user, to add to the registrar.'
        : `The registrar must know the domain ${identities.imsDomain} (identities.imsDomain) and users of the pattern ${identities.impu} (identities.impu).`;
    case 'authorisation':
      if (/got 404(?! with)/.test(cause))
        return `The server does not know the PSI ${psis.participating}. Set identities.participatingPsi.`;
      return [
        'The server must trust the access token: give it the JWKS of "mcptt provision" with tokens.key set, or the URL /idms/jwks on harness.httpPort, or use tokens.command. tokens.algorithm and tokens.claims change the token.',
        provisioning.profiles === 'simulated'
          ? 'It must also know the user: few servers read profiles from our CMS, so set provisioning.profiles to hook or static.'
          : 'It must also have been given the user profile.',
        'If it needs the MCPTT ID to equal the IMPU, set identities.mcpttId to "{impu}".',
      ].join(' ');
    case 'affiliation':
      return `The server must own groups of the pattern ${identities.groupId} in ${identities.domain} (identities.groupId, identities.domain), and send its NOTIFY to the subscriber's Contact.`;
    default:
      return 'The server must send the INVITE for a member to the S-CSCF at harness.sipPort, or to the registered contact. "mcptt run 10.1.1.4.2 --ladders" shows the messages.';
  }
}
