import { type Evidence, resultKey, type ScenarioResult, type TraceEntry } from './model.js';
import { Sieve } from './sieve.js';

/** A shorter secret is masked only as a whole word, or it would take pieces out of everything. */
const DISTINCTIVE_LENGTH = 8;

/** Most messages have none of these, and need no closer look. */
const HINT = /eyJ|token|authoriz|bearer|rspauth|secret|password|inline:|\nk=/i;

const TOKEN_ELEMENT =
  /(<(?:[\w.-]+:)?mcptt-access-token(?:\s[^<>]*)?(?<!\/)>)([^]*?)(?=<\/(?:[\w.-]+:)?mcptt-access-token|\r?\n--|$)/g;
const MARKUP_OR_TEXT = /<!\[CDATA\[([^]*?)(?:\]\]>|$)|<[^<>]*>|([^<]+)/g;
const JWT = /eyJ[\w-]{8,}(?:\.[\w-]+)*/g;

/** Whatever one of the CREDENTIALS matches has one of these. Most tokens stand in XML, and have none. */
const CREDENTIAL_HINT = /authorization|bearer|response[ \t]*=|rspauth|token["=]|client_[sa]|password|inline:|\nk=/i;

/** In each, the first group stays and the second is the secret. */
const CREDENTIALS = [
  /(authorization"?[ \t]*:\s*"?(?:Bearer|Basic)\s+)([^\s"]+)/gi,
  /(\bBearer[ \t]+)([\w.~+/-]{16,}=*)(?![\w"=])/g,
  /([\s,](?:response|rspauth)[ \t]*=[ \t]*"?)([\da-f]{16,})/gi,
  /((?:^|[\n?&])(?:(?:access_|refresh_|id_)?token|client_secret|client_assertion|password)=)([^&\s"<]+)/g,
  /("(?:(?:access_|refresh_|id_)?token|client_secret|password)"\s*:\s*")((?:[^"\\]|\\.)+)/g,
  /([ ;]inline:)([\w+/=]{16,})/g,
  /(\nk=(?:clear|base64):)([^\r\n]+)/g,
];

/**
 * A copy with asterisks for access tokens, credentials, SDP keys and the given secrets. Each byte of a message is
 * replaced by one byte, so Content-Length stays true.
 */
export function maskEvidence({ results, traces }: Evidence, secrets: string[]): Evidence {
  const masker = new Masker(secrets);
  const masked = new Map<string, TraceEntry[]>();
  const scenarios = results.scenarios.map((given) => {
    const key = resultKey(given);
    const { result, trace } = masker.scenario(given, traces.get(key) ?? []);
    if (traces.has(key)) masked.set(key, trace);
    return result;
  });
  const { trouble } = results.run;
  const run = trouble === undefined ? results.run : { ...results.run, trouble: masker.text(trouble) };
  return { results: { ...results, run, scenarios }, traces: masked };
}

/** Masks a run piece by piece, as `maskEvidence` does the whole. */
export class Masker {
  private readonly literals: Literals | undefined;

  constructor(secrets: string[]) {
    this.literals = literalsOf(secrets.flatMap(spellingsOf));
  }

  scenario(result: ScenarioResult, trace: TraceEntry[]): { result: ScenarioResult; trace: TraceEntry[] } {
    const mask = new Mask(this.literals);
    // The messages come first, as they reveal the tokens that a check may quote.
    const masked = mask.trace(trace);
    return { result: maskResult(result, mask), trace: masked };
  }

  text(text: string): string {
    return new Mask(this.literals).text(text);
  }
}

function maskResult(result: ScenarioResult, mask: Mask): ScenarioResult {
  const maskRow = (row: string[]): string[] =>
    row.map((cell, column) =>
      /access-token$/.test(row[column - 1] ?? '') && /^\S{16,}$/.test(cell) ? stars(cell) : mask.text(cell),
    );
  return {
    ...result,
    reason: result.reason && mask.text(result.reason),
    checks: result.checks.map((check) => ({
      ...check,
      expected: mask.text(check.expected),
      actual: mask.text(check.actual),
    })),
    steps: result.steps.map((step) => ({
      ...step,
      text: mask.text(step.text),
      ...(step.table && { table: step.table.map(maskRow) }),
    })),
  };
}

/** Works on bytes read as Latin-1. It remembers the opaque tokens that it finds, as a target may echo one anywhere. */
class Mask {
  private readonly found = new Set<string>();

  constructor(private readonly literals: Literals | undefined) {}

  trace(trace: TraceEntry[]): TraceEntry[] {
    // Every token must have been found before any message is searched for them.
    const begin = (bytes: Buffer): (() => Buffer) => {
      const original = bytes.toString('latin1');
      const withoutCredentials = this.byContext(original);
      return () => {
        const text = this.byValue(withoutCredentials);
        return text === original ? bytes : Buffer.from(text, 'latin1');
      };
    };
    return trace
      .map((entry) => [entry, begin(entry.bytes), entry.clear && begin(entry.clear)] as const)
      .map(([entry, maskBytes, maskClear]) => {
        const [bytes, clear] = [maskBytes(), maskClear?.()];
        return bytes === entry.bytes && clear === entry.clear ? entry : { ...entry, bytes, clear };
      });
  }

  text(text: string): string {
    const bytes = asBytes(text);
    const masked = this.byValue(this.byContext(bytes));
    return masked === bytes ? text : Buffer.from(masked, 'latin1').toString();
  }

  private byContext(text: string): string {
    if (!HINT.test(text)) return text;
    let masked = text
      .replace(JWT, (token) => (token.includes('.') ? stars(token) : token))
      .replace(TOKEN_ELEMENT, (_, tag: string, content: string) => tag + this.elementContent(content));
    if (!CREDENTIAL_HINT.test(masked)) return masked;
    for (const pattern of CREDENTIALS) {
      masked = masked.replace(pattern, (_, before: string, secret: string) => before + this.hide(secret));
    }
    return masked;
  }

  private elementContent(content: string): string {
    return content.replace(MARKUP_OR_TEXT, (whole, cdata?: string, text?: string) => {
      if (cdata !== undefined) return `<![CDATA[${this.hide(cdata)}${whole.slice('<![CDATA['.length + cdata.length)}`;
      return text === undefined ? whole : this.hide(text);
    });
  }

  private hide(secret: string): string {
    const value = secret.trim();
    if (value.length >= DISTINCTIVE_LENGTH && !value.startsWith('*')) this.found.add(value);
    return stars(secret);
  }

  private byValue(text: string): string {
    let masked = this.literals?.sieve.mayHold(text) ? text.replace(this.literals.pattern, stars) : text;
    for (const token of this.found) if (masked.includes(token)) masked = masked.replaceAll(token, stars(token));
    return masked;
  }
}

function stars(secret: string): string {
  return secret.replace(/[^\r\n\t ]+/g, (run) => '*'.repeat(run.length));
}

function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

/** As it stands, and as XML, JSON, a URL and a form write it. */
function spellingsOf(secret: string): string[] {
  const xml = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const form = new URLSearchParams({ s: secret }).toString().slice('s='.length);
  return [secret, xml, JSON.stringify(secret).slice(1, -1), form, form.replaceAll('+', '%20')].map(asBytes);
}

interface Literals {
  pattern: RegExp;
  sieve: Sieve;
}

function literalsOf(secrets: string[]): Literals | undefined {
  const words = [...new Set(secrets)].filter((secret) => secret.trim() !== '');
  const alternatives = words
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      return secret.length >= DISTINCTIVE_LENGTH
        ? literal
        : `(?<![A-Za-z\\d]|Content-Length: )${literal}(?![A-Za-z\\d])`;
    });
  return words.length > 0 ? { pattern: new RegExp(alternatives.join('|'), 'g'), sieve: new Sieve(words) } : undefined;
}
