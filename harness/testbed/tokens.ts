import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Clock } from '../../protocol/net/clock.js';
import type { Idms, TokenFlaw } from '../../simulators/idms/idms.js';
import { generateKey, importKey, keyFromSeed, type SigningKey } from '../../simulators/idms/signing-key.js';
import { runCommand } from '../command.js';
import { readText, withFiles } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import type { Target } from '../target/schema.js';
import { Inconclusive, messageOf, NotApplicable } from '../verdict.js';

const COMMAND_TIMEOUT = 30_000;

/** The IdMS's key: that of the target file, which is made on first use, or else one for this run alone. */
export function signingKeyOf({ tokens, folder }: Target, seed?: string): SigningKey {
  const { algorithm } = tokens;
  if (!tokens.key)
    return seed !== undefined && algorithm === 'ES256' ? keyFromSeed(seed) : importKey(generateKey(algorithm));
  const isText = tokens.key.includes('-----BEGIN');
  const file = resolve(folder, tokens.key);
  if (!isText && !existsSync(file))
    withFiles(`cannot write ${file}`, () => writeFileSync(file, generateKey(algorithm), { mode: 0o600 }));
  const pem = isText ? tokens.key : readText(file);
  let key: SigningKey;
  try {
    key = importKey(pem);
  } catch {
    throw new UsageError(`tokens.key: ${isText ? 'the text' : file} holds no P-256 or RSA private key in PEM`);
  }
  if (key.algorithm !== algorithm)
    throw new UsageError(`tokens.key is a key for ${key.algorithm}, but tokens.algorithm is ${algorithm}`);
  return key;
}

/** Access tokens, from the simulated IdMS or from the user's command. */
export class Tokens {
  constructor(
    private readonly clock: Clock,
    private readonly target: Target,
    private readonly idms: Idms,
  ) {}

  async issue(mcpttId: string, flaw?: TokenFlaw): Promise<string> {
    const { tokens, folder, secrets } = this.target;
    if (!tokens.command) return this.idms.issue(mcpttId, flaw);
    if (flaw && flaw !== 'wrongly signed') throw new NotApplicable(`tokens.command gives no token that is ${flaw}`);
    const running = runCommand(tokens.command, { folder, timeout: COMMAND_TIMEOUT, variables: { MCPTT_ID: mcpttId } });
    const output = await this.clock.track(running).catch((error: unknown) => {
      throw new Inconclusive(`tokens.command failed: ${messageOf(error)}`);
    });
    const genuine = output.trim();
    if (!/^\S+$/.test(genuine)) throw new Inconclusive('tokens.command must print one token and nothing else');
    // The last character of base64 has bits that do not count.
    const token = flaw ? genuine.replace(/.(?=.{4}$)/, (character) => (character === 'A' ? 'B' : 'A')) : genuine;
    secrets.push(token);
    return token;
  }
}
