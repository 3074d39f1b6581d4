// Finds the conditions in the reference server's source, and routes the value of each through a probe.
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { PACKAGE_ROOT } from '../../harness/package-info.js';

export const PROBE = '__condition';

const SERVER = join(PACKAGE_ROOT, 'reference-server');
/** No clause describes these, and no feature can reach them. */
const MACHINERY = /^((changes|faults)\/|(admin|procedure)\.ts$)/;

export interface Condition {
  /** Within reference-server/. */
  file: string;
  line: number;
  text: string;
  /** Stays the same while other lines change. */
  id: string;
  /** A comparison or a negation, whose operator can be inverted. */
  hasOperator: boolean;
}

export interface Instrumented {
  /** The probe is given an index into these. */
  conditions: Condition[];
  /** JavaScript, by the file's name within dist/reference-server/. */
  modules: Record<string, string>;
}

const { SyntaxKind: Kind } = ts;
const COMPARISONS = new Set([
  Kind.EqualsEqualsEqualsToken,
  Kind.ExclamationEqualsEqualsToken,
  Kind.LessThanToken,
  Kind.LessThanEqualsToken,
  Kind.GreaterThanToken,
  Kind.GreaterThanEqualsToken,
]);

const isLogical = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && [Kind.AmpersandAmpersandToken, Kind.BarBarToken].includes(node.operatorToken.kind);
const isNegation = (node: ts.Node): boolean =>
  ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken;
const hasOperator = (node: ts.Node): boolean =>
  isNegation(node) || (ts.isBinaryExpression(node) && COMPARISONS.has(node.operatorToken.kind));

/** Whether only the truth of the expression is used. */
function isTested(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isParenthesizedExpression(parent)) return isTested(parent, checker) || isNegation(parent.parent);
  if (!isLogical(parent) || parent.operatorToken === node) return false;
  return isTested(parent, checker) || (checker.getTypeAtLocation(parent).flags & ts.TypeFlags.BooleanLike) !== 0;
}

/** Of the files whose path in reference-server/ has one of these beginnings. */
export function instrument(beginnings = ['']): Instrumented {
  const nameOf = (path: string): string => relative(SERVER, path).replaceAll(sep, '/');
  const paths = readdirSync(SERVER, { recursive: true, encoding: 'utf8' })
    .map((name) => join(SERVER, name))
    .filter((path) => path.endsWith('.ts') && !MACHINERY.test(nameOf(path)))
    .filter((path) => beginnings.some((beginning) => nameOf(path).startsWith(beginning)))
    .sort();
  const options = { strict: true, target: ts.ScriptTarget.ES2023, verbatimModuleSyntax: true };
  const program = ts.createProgram(paths, { ...options, module: ts.ModuleKind.NodeNext, types: ['node'] });
  const checker = program.getTypeChecker();
  const conditions: Condition[] = [];
  const modules: Record<string, string> = {};

  for (const path of paths) {
    const source = program.getSourceFile(path) as ts.SourceFile;
    const file = nameOf(path);
    const seen = new Map<string, number>();
    let probed = '';
    let copied = 0;
    const insert = (position: number, text: string): void => {
      probed += source.text.slice(copied, position) + text;
      copied = position;
    };
    const visit = (node: ts.Node): void => {
      const isCondition = hasOperator(node) || (!ts.isParenthesizedExpression(node) && isTested(node, checker));
      if (isCondition) {
        const text = node.getText().replace(/\s+/g, ' ');
        seen.set(text, (seen.get(text) ?? 0) + 1);
        const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
        insert(node.getStart(), `${PROBE}(${conditions.length}, `);
        conditions.push({ file, line, text, id: `${file} ${text} ${seen.get(text)}`, hasOperator: hasOperator(node) });
      }
      node.forEachChild(visit);
      if (isCondition) insert(node.getEnd(), ')');
    };
    source.forEachChild(visit);
    insert(source.text.length, '');
    const compilerOptions = { ...options, module: ts.ModuleKind.ESNext };
    modules[file.replace(/ts$/, 'js')] = ts.transpileModule(probed, { compilerOptions }).outputText;
  }
  return { conditions, modules };
}
