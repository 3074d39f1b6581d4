import { z } from 'zod';
import { PROTECTED_DOMAIN } from '../../protocol/security/xml-encryption.js';
import { parseXpk } from '../../protocol/security/xpk.js';
import type { Capabilities } from './capabilities.js';
import { duration } from './values.js';

const xpk = z
  .string()
  .refine((text) => parseXpk(text) !== undefined, 'must be ID:KEY or ID:KEY:RAND, in 8, 32 and 32 hexadecimal digits');

const kms = z
  .strictObject({
    seed: z.string().min(16).optional().describe('The secret of the simulated KMS, from which all its keys follow.'),
    uri: z.string().default('kms.example.com').describe('The KMS URI of the simulated KMS.'),
    files: z
      .array(z.string())
      .default([])
      .describe("In its place, the lab's own KMS responses (TS 33.180 D.3): its certificate and each user's key set."),
    transportKey: z
      .string()
      .regex(/^[\da-f]{64}$/i, 'must be 64 hexadecimal digits')
      .optional()
      .describe('The TrK, if the keys in those files are wrapped.'),
    mdsi: z.string().optional().describe("The server's identity in key management. By default its participating PSI."),
    hideIdentities: z.boolean().default(false).describe('Whether an upload has UIDs in the place of URIs.'),
  })
  .refine(({ seed, files }) => seed !== undefined || files.length > 0, 'needs a seed or files');

export const protection = z.strictObject({
  enabled: z.boolean().default(false).describe('Runs every scenario protected, as "run --protected" does.'),
  csk: xpk.optional().describe('A CSK that the server has for every client, as ID:KEY or ID:KEY:RAND in hexadecimal.'),
  spk: xpk.optional().describe('The SPK between the server and the peer functions, likewise.'),
  kms: kms.optional().describe('For MIKEY-SAKKE. Without a csk, every client uploads a CSK of its own.'),
  cskLifetime: duration.optional().describe('How long after an upload the server sends the client a new CSK (7.3.7).'),
  floorControl: z
    .boolean()
    .default(true)
    .describe('Whether floor control is under SRTCP where signalling is protected.'),
  domain: z.string().default(PROTECTED_DOMAIN).describe('The domain of the encrypted URIs that the harness sends.'),
});

/** Each key, as the file has it and as a message could. */
export function secretsIn({ csk, spk, kms }: z.output<typeof protection>): string[] {
  const keys = [csk, spk].flatMap((text) => {
    const key = parseXpk(text ?? '')?.key;
    return key ? [key.toString('hex'), key.toString('hex').toUpperCase(), key.toString('base64')] : [];
  });
  return [...keys, ...[kms?.seed, kms?.transportKey].filter((secret) => secret !== undefined)];
}

/** The elements of the service configuration that a protected run sets. */
export function switchesOf({ floorControl }: z.output<typeof protection>): Record<string, string> {
  return {
    'confidentiality-protection': 'true',
    'integrity-protection': 'true',
    'allow-signalling-protection': 'true',
    'allow-floor-control-protection': String(floorControl),
  };
}

/** The capabilities, without those that cannot be tested for want of keys. */
export function withinKeys(declared: Capabilities, settings: z.output<typeof protection>): Capabilities {
  const { csk, spk, kms, cskLifetime, floorControl } = settings;
  const features = { ...declared.features };
  features['signalling-protection'] &&= (csk ?? spk ?? kms) !== undefined;
  features['csk-upload'] &&= features['signalling-protection'] && kms !== undefined;
  features['csk-download'] &&= features['csk-upload'] && cskLifetime !== undefined;
  features['floor-control-protection'] &&= features['signalling-protection'] && floorControl;
  return { ...declared, features };
}
