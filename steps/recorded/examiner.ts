import { NotApplicable } from '../../harness/verdict.js';
import { mcpttWarningsOf } from '../../protocol/mcptt-warning.js';
import { type SipMessage, SipResponse } from '../../protocol/sip/message.js';
import { checkWarningForm } from '../checks/4.4-warning.js';
import { documentIn, structureOf } from '../checks/body-structure.js';
import type { OfficialSchemas } from '../checks/official-schemas.js';
import { checkSyntax } from '../checks/second-opinion.js';
import { findField } from '../fields/find-field.js';
import { citationsIn } from '../tables/citation.js';
import { type Finding, judgeRow, type Row, type RowContext } from '../tables/rows.js';
import { checkDocument } from './documents.js';
import { EXCERPTS } from './excerpts.js';
import { FeatureRows } from './feature-rows.js';
import type { Kind } from './kind.js';
import { has } from './values.js';

const NEEDS_MORE = 'not judged: it needs what the recording does not tell';

/** Applies the checks to one recorded message. */
export class Examiner {
  readonly features = new FeatureRows();

  constructor(readonly schemas?: OfficialSchemas) {}

  /** What its kind demands. */
  byKind(message: SipMessage, { excerpts = [], rows = [], statusOf, placeholders }: Kind): Finding[] {
    const quoted = excerpts.flatMap((excerpt) => (excerpt ? this.features.expectationOf(excerpt).rows : []));
    const findings = judgeRows([...quoted, ...rows], message, placeholders);
    if (!statusOf || !(message instanceof SipResponse)) return findings;
    const { status: expected = '', citation, clause } = this.features.expectationOf(statusOf);
    const actual = String(message.status);
    const outcome = actual === expected ? 'pass' : 'fail';
    return citationsIn(citation, clause)
      .map((cited): Finding => ({ ...cited, level: 'shall', outcome, expected, actual, field: 'status' }))
      .concat(findings);
  }

  /** What holds whoever sent it. */
  inGeneral(message: SipMessage): Finding[] {
    const { severalBodies, sdpFirst } = EXCERPTS;
    const { bodies } = message;
    // The S-CSCF builds a third-party REGISTER, and 6.5 does not bind it.
    const isMultipart = bodies.length > 1 && bodies.some(({ type }) => /3gpp\.mcptt/i.test(type));
    const excerpts = isMultipart ? [severalBodies, has(message, 'sdp') && sdpFirst] : [];
    const codes = message instanceof SipResponse ? mcpttWarningsOf(message).map(({ mcpttCode }) => mcpttCode) : [];
    return [
      ...this.byKind(message, { title: 'several bodies', clause: '6.5', excerpts }),
      ...bodies.flatMap((part) => {
        const isEncoded = part.headers?.some(
          ([name, value]) => /^content-transfer-encoding$/i.test(name) && /base64|quoted/i.test(value),
        );
        const structure = structureOf(part);
        if (isEncoded || (!structure && !(this.schemas && /xml\s*(;|$)/i.test(part.type)))) return [];
        return checkDocument(documentIn(part), structure, this.schemas);
      }),
      ...(message instanceof SipResponse ? checkWarningForm(message, codes) : []),
      ...checkSyntax(message),
    ];
  }
}

function judgeRows(rows: Row[], message: SipMessage, placeholders: Kind['placeholders'] = {}): Finding[] {
  const lack = (): never => {
    throw new NotApplicable(NEEDS_MORE);
  };
  const resolve = (text: string): string =>
    text.replace(/\{([^{}]+)\}/g, (_whole, name: string) => placeholders[name] ?? lack());
  // No row that is judged here asks for the time.
  const context: RowContext<SipMessage> = {
    resolve,
    now: NaN,
    findField: (name) => findField(name, resolve),
    sentBy: lack,
  };
  return rows
    .flatMap((row) => judgeRow(row, message, context))
    .map((finding) => (finding.outcome === 'not-observable' ? { ...finding, actual: NEEDS_MORE } : finding));
}
