import { type Inspected, inspect } from '../../harness/protection/inspection.js';
import type { PartyProtection } from '../../harness/protection/party-protection.js';
import { mediaTypeOf } from '../../protocol/mime/body.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { bodyName } from '../fields/bodies.js';
import type { Finding } from '../tables/rows.js';

/** For each kind of protection: its words, and the clauses that switch it, form it and choose its key. */
const KINDS = {
  signatures: { done: 'signed', undone: 'unsigned', switched: '6.6.3.3.2', formed: '6.6.3.3.3', keyed: '6.6.3.2' },
  encryption: { done: 'encrypted', undone: 'in clear', switched: '6.6.2.3.2', formed: '6.6.2.3.3', keyed: '6.6.2.2' },
};

/** One finding for each body's signature and each sensitive place of a message that the target sent to a party. */
export function checkProtection(
  message: SipMessage,
  protection: PartyProtection,
  optionalSignatures: readonly string[] = [],
): Finding[] {
  const { signatures, encryption } = inspect(message);
  return [
    ...signatures.map((each): Finding => {
      const finding = judge(each, 'signatures', protection.leg.integrity, protection);
      const isExcused = each.state === 'absent' && optionalSignatures.includes(mediaTypeOf(each.part.type));
      return isExcused && finding.outcome === 'fail' ? { ...finding, level: 'should', outcome: 'advisory' } : finding;
    }),
    ...encryption.map((each) => judge(each, 'encryption', protection.leg.confidentiality, protection)),
  ];
}

function judge(inspected: Inspected, kind: keyof typeof KINDS, isOn: boolean, protection: PartyProtection): Finding {
  const { part, place, state, cause, xpk, keyName } = inspected;
  const { done, undone, switched, formed, keyed } = KINDS[kind];
  const field = place ?? bodyName(mediaTypeOf(part.type));
  const expected = `${field} ${isOn ? `${done} with the ${protection.kind === 'client' ? "client's CSK" : 'SPK'}` : undone}`;
  const finding = (requirement: string, isKept: boolean, actual: string): Finding => ({
    requirement,
    step: null,
    level: 'shall',
    outcome: isKept ? 'pass' : 'fail',
    expected,
    actual,
    field,
  });
  if (state === 'absent' && isOn && kind === 'encryption' && protection.leg.mayCopyClear)
    return { ...finding(switched, false, undone), level: 'should', outcome: 'advisory' };
  if (state === 'absent') return finding(switched, !isOn, undone);
  if (!isOn) return finding(switched, false, done);
  if (cause) return finding(/^[\w-]+\/@/.test(cause) ? '6.6.2.3.4' : formed, false, cause);
  const isOwn = protection.keys.some((key) => key === xpk);
  return finding(
    isOwn ? switched : keyed,
    isOwn,
    `${done} with ${isOwn || keyName === 'SPK' ? 'the' : 'another'} ${keyName}`,
  );
}
