import { type Inspected, inspect } from '../../harness/protection/inspection.js';
import { sealedFormOf } from '../../harness/protection/keyring.js';
import { type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { MIKEY_TYPE } from '../../protocol/security/mikey/key-transport.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { MCPTT_INFO_ELEMENTS } from '../../protocol/xml/mcptt-info.js';
import { UPLOAD_DEPARTURES } from '../../simulators/protection/client-key.js';
import { depart, type Departure } from '../../simulators/protection/departures.js';
import { placeName } from '../../simulators/protection/sensitive.js';
import { bodyName, XML_KINDS } from './bodies.js';
import { type Field, readOnly } from './field.js';

const KEYS = ['wrong key', 'unknown key ID', 'CSK', 'SPK', 'downloaded CSK'];
const without = (names: string): string[] => names.split(' ').map((name) => `without ${name}`);
const WAYS: Record<Departure['of'], string[]> = {
  csk: UPLOAD_DEPARTURES,
  signature: [
    ...['valid', 'absent', 'changed', 'changed body', ...KEYS],
    ...without('SignatureValue SignedInfo Reference DigestValue KeyInfo'),
  ],
  encryption: [
    ...['valid', 'absent', 'changed', ...KEYS],
    ...without('EncryptedData CipherData CipherValue EncryptionMethod KeyInfo iv key-id'),
  ],
};

/** `signature`, `encryption` and `key`, each perhaps for one body or one element of mcptt-info, as in `signature/pidf`. */
export function protectionField(name: string): Field | undefined {
  if (name === 'csk') return { read: readDownload, write: writer(name, 'csk', () => true) };
  const [, of, scope] = /^(signature|encryption|key)(?:\/([\w-]+))?$/.exec(name) ?? [];
  const isElement = of !== 'signature' && Object.hasOwn(MCPTT_INFO_ELEMENTS, scope ?? '');
  if (!of || (scope && !isElement && !Object.hasOwn(XML_KINDS, scope))) return undefined;
  const covers = (part: BodyPart, place: string | undefined): boolean =>
    !scope || scope === (isElement ? place : bodyName(mediaTypeOf(part.type)));
  const among = (all: Inspected[]): Inspected[] => all.filter(({ part, place }) => covers(part, place));

  if (of !== 'signature' && of !== 'encryption') {
    const read = (message: SipMessage): string[] => {
      const { signatures, encryption } = inspect(message);
      return [...new Set(among([...signatures, ...encryption]).flatMap(({ keyName }) => keyName ?? []))];
    };
    return { read, write: readOnly(name) };
  }
  return {
    read(message) {
      const found = among(inspect(message)[of === 'signature' ? 'signatures' : 'encryption']);
      if (found.every(({ state }) => state === 'absent')) return [];
      return [...new Set(found.map(describe))];
    },
    write: writer(name, of, (part, place) => covers(part, place && placeName(place))),
  };
}

function writer(name: string, of: Departure['of'], covers: Departure['covers']): Field['write'] {
  return (message, value = 'absent') => {
    const how = value || 'valid';
    if (!WAYS[of].includes(how)) throw new Error(`${name} cannot be "${how}"; it can be ${WAYS[of].join(', ')}`);
    depart(message, { of, how, covers });
  };
}

function readDownload(message: SipMessage): string[] {
  if (!message.bodyOfType(MIKEY_TYPE)) return [];
  const download = sealedFormOf(message)?.download ?? 'sent to a party that has uploaded no CSK';
  return [typeof download === 'string' ? download : 'valid'];
}

function describe({ part, place, state, cause }: Inspected): string {
  if (state !== 'absent') return cause ?? state;
  return place ? `${place} in clear` : `${bodyName(mediaTypeOf(part.type))} unsigned`;
}
