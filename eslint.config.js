import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** Each layer and the layers that it may import (docs/architecture.md). */
const mayImport = {
  protocol: [],
  simulators: ['protocol'],
  harness: ['protocol', 'simulators'],
  steps: ['protocol', 'simulators', 'harness'],
  'reference-server': ['protocol'],
  reports: ['protocol', 'harness/results'],
};

function importRule(layer, allowed) {
  const others = [...Object.keys(mayImport), 'api', 'bin'].filter((name) => name !== layer).join('|');
  const exceptions = allowed.length > 0 ? `(?!(${allowed.join('|')})/)` : '';
  const message = `${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
  const patterns = [{ regex: `^(\\.\\./)+${exceptions}(${others})/`, message }];
  return { files: [`${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** protocol/short-lived.ts says why. One such assignment is enough to keep every scenario from being collected young. */
const shortLivedHandlers = {
  files: ['{protocol,simulators,harness,steps,reference-server}/**'],
  ignores: ['harness/{runner,load}/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: "AssignmentExpression[operator='='][left.type='MemberExpression'][right.type=/FunctionExpression$/]",
        message: 'Wrap the function in shortLived() of protocol/short-lived.ts.',
      },
    ],
  },
};

export default tseslint.config(
  { ignores: ['dist', 'coverage', 'mcptt-results'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', fetch: 'readonly', URL: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  shortLivedHandlers,
  Object.entries(mayImport).map(([layer, allowed]) => importRule(layer, allowed)),
);
