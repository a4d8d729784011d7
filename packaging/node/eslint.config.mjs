// Paths are from the repository's root, where packaging/node/lint runs ESLint.
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const pages = ['tools/cli/reftest/page/*.js'];

export default [
  { ignores: ['build*/', 'subprojects/', 'src/node/dist/', '.*/'] },
  js.configs.recommended,
  ...typescript.configs.strict.map((config) => ({ ...config, files: ['**/*.{ts,cts,mts}'] })),
  {
    ignores: pages,
    languageOptions: { globals: globals.node },
    rules: { 'max-len': ['error', 100] },
  },
  { files: pages, languageOptions: { sourceType: 'script', globals: globals.browser } },
  {
    rules: {
      eqeqeq: 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
