import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The compiler's folders, and those that each must not import. */
const ONE_WAY = {
  shared: ['template', 'function', 'plain'],
  template: ['function'],
  function: ['template', 'plain'],
  plain: ['template', 'function'],
};

const oneWayImports = Object.entries(ONE_WAY).map(([folder, others]) => ({
  files: [`src/compiler/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(${others.join('|')})(/|$)` }] }] },
}));

/** React's side of the run time knows Ember only through its run loop and its tracking. */
const withoutEmber = {
  files: ['addon/-private/{dom,elements,features,hooks,reconciler}/**'],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: '^@ember/|^@glimmer/(?!env$)|/helpers/|/ember/(?!(run-loop|tracking)$)' }] },
    ],
  },
};

export default defineConfig([
  globalIgnores(['dist/', 'tmp/', 'blueprints/*/files/', 'tests/fixtures/compiled-by-*/']),
  { files: ['**/*.{js,mjs,jsx,ts,tsx}'], extends: [js.configs.recommended, ts.configs.recommended] },
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      // Ember CLI loads CommonJS, and some modules load only when they are needed.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  oneWayImports,
  withoutEmber,
  {
    // What two ways in both use belongs in src/project.
    files: ['src/{project,rollup,ember-cli}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^\\.\\./(vite|rollup)/' }] }] },
  },
  {
    // Samples use the dialect, and corners of the language, on purpose.
    files: ['tests/samples/**', 'tests/fixtures/**', 'tests/types/**'],
    rules: {
      'no-undef': 'off',
      'no-constant-condition': 'off',
      'no-sparse-arrays': 'off',
      'no-constant-binary-expression': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/ban-ts-comment': 'off',
    },
  },
]);
