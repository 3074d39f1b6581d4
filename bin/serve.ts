import { type Command, Option } from 'commander';
import type { ServeCommandOptions } from '../api/serve-command.js';
import { ROLES } from '../reference-server/settings.js';
import { changeRequestOption, collect, collectOneOf, editionOption, wholeNumber } from './options.js';
import { interruption } from './signals.js';

export function registerServe(program: Command): void {
  program
    .command('serve')
    .description('run the reference server')
    .option('--listen <host:port>', 'for UDP and TCP; port 0 takes a free one (default: 127.0.0.1:5060)')
    .option('--advertise <host>', 'the address for Via, Contact and SDP, if it is another')
    .option('--role <name>', `only this one of ${ROLES.join(', ')}`, collectOneOf(ROLES))
    .option('--system <file>', 'the addresses, partners and keys of a system that has a gateway')
    .addOption(editionOption())
    .addOption(changeRequestOption())
    .option('--fault <id>', 'be wrong in this way, on purpose; may be repeated', collect)
    .option('--list-faults', 'list the faults and the scenarios that catch them, and exit')
    .option('--write-target <file>', 'write a target file for this server')
    .option('--core <host:port>', 'the SIP core (default: whoever last sent an initial request)')
    .option('--domain <name>', 'the domain of its users and groups (default: mcptt.example.com)')
    .option('--peer-domain <name>', 'that of the partner system (default: partner.example.com)')
    .option('--jwks <file or url>', "the IdMS's keys (default: the token issuer's, if that is on loopback)")
    .option('--introspection <url>', 'ask this RFC 7662 endpoint about tokens instead')
    .option('--load <dir>', 'documents that "mcptt provision" has exported')
    .option('--admin <[host:]port>', 'an HTTP endpoint through which a hook can store documents')
    .option(
      '--max-setups <n>',
      'refuse calls while so many wait to be set up; 0 never does (default: 200)',
      wholeNumber(0),
    )
    .addOption(new Option('--csk <id:key>', 'a CSK for every client (default: a new one)').env('MCPTT_CSK'))
    .addOption(new Option('--spk <id:key>', 'the SPK towards other servers (default: a new one)').env('MCPTT_SPK'))
    .addOption(new Option('--kms-seed <text>', "the simulated KMS's secret (default: a new one)").env('MCPTT_KMS_SEED'))
    .option('--tls-certificate <file>', 'speak only TLS, with this PEM certificate')
    .option('--tls-key <file>', 'its private key')
    .option('--tls-ca <file>', 'demand client certificates that this authority has signed')
    .action(async (flags: ServeCommandOptions & { listFaults?: boolean }) => {
      if (flags.listFaults) return console.log((await import('../api/faults.js')).faultList());
      const signal = interruption(0);
      const { serveCommand } = await import('../api/serve-command.js');
      (await import('./engine.js')).tuneServerEngine();
      await serveCommand(flags, signal);
    });
}
