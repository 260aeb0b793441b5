import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^\\.{1,2}/(.*/)?(${names.join('|')})(/|$)`,
  message: 'Imports point one way: resolvers, triggers → services → storage, jira → tree, contract.',
});
const packages = (regex, message) => ({ regex, message });
const restrict = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const outside = ['sandbox', 'static'];
const entries = [...outside, 'resolvers', 'triggers'];
const stores = packages('^@forge/(sql|kvs)', 'Every SQL statement and KVS key lives in src/storage.');
const backend = {
  regex: '(^|/)(sandbox/|migrations/|src/(?!(tree|contract)(/|$)))',
  message: 'The UI takes only src/tree and src/contract.',
};

export default defineConfig(
  { ignores: ['dist', '.cache', '.lens-data', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['{src,static,migrations,sandbox}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  {
    files: ['static/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  restrict(['src/index.ts', 'migrations/**'], [folders(...outside)]),
  restrict(['src/{resolvers,triggers}/**'], [folders(...outside, 'storage', 'jira'), stores]),
  restrict(['src/services/**'], [folders(...entries), stores]),
  restrict(['src/storage/**'], [folders(...entries, 'services', 'jira')]),
  restrict(['src/jira/**'], [folders(...entries, 'services'), stores]),
  restrict(
    ['src/{tree,contract}/**'],
    [
      folders(...entries, 'services', 'storage', 'jira'),
      packages('^(@forge/|react|node:)', 'This code runs in both the browser and the backend.'),
    ],
  ),
  restrict(
    ['static/**'],
    [backend, packages('^@forge/', 'Only static/bridge.ts calls the bridge.')],
    ['static/bridge.ts'],
  ),
  restrict(['static/bridge.ts'], [backend]),
);
