import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noImportCycle } from './scripts/no-import-cycle.js';

const DOMAINS = ['approval', 'market', 'record', 'store'];
const SHARED = ['state', 'text', 'form', 'command', 'contract'];
const EDGE = ['actions', 'github', 'jira', 'http', 'cli', 'sandbox'];

const forbid = (folders, ...more) => [
  'error',
  {
    patterns: [
      {
        regex: `^(\\.\\./)+(${folders.join('|')})/`,
        message: 'Imports point one way: see docs/architecture.md.',
      },
      ...more,
    ],
  },
];

/** No network, file, environment, clock or randomness, and nothing asynchronous. */
const pure = (folder) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': forbid([...EDGE, ...DOMAINS.filter((other) => other !== folder)], {
      regex: '^(@actions/|node:(?!crypto$))',
      message: 'A pure module does no input or output.',
    }),
    'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'performance', 'setTimeout', 'Promise'],
    'no-restricted-properties': [
      'error',
      { object: 'Date', property: 'now', message: 'Take the time as a parameter.' },
      { object: 'Math', property: 'random' },
      ...['toLocaleString', 'localeCompare'].map((property) => ({
        property,
        message: 'Its first call loads locale data, which slows a whole step. Use grouped or byTime.',
      })),
    ],
    'no-restricted-syntax': [
      'error',
      { selector: ':function[async=true], ImportExpression', message: 'A pure module is synchronous.' },
      {
        selector: 'NewExpression[callee.name="Date"][arguments.length=0]',
        message: 'Take the time as a parameter.',
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  {
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['scripts/*.js', '.github/smoke/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'fetch', 'AbortSignal', 'URL', 'btoa'].map((name) => [name, 'readonly']),
      ),
    },
  },
  {
    files: ['src/{actions,github,jira,http}/**/*.ts'],
    rules: { 'no-restricted-imports': forbid(['cli', 'sandbox']) },
  },
  [...DOMAINS, ...SHARED].map(pure),
);
