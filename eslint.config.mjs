import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import tseslint from 'typescript-eslint';

const nodeGlobals = ['console', 'process', 'require', 'module', '__dirname', '__filename', 'URL', 'performance'];

export default defineConfig(
  {ignores: ['lib']},
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly']))},
    rules: {
      'no-control-regex': 'off',
      eqeqeq: ['error', 'always', {null: 'ignore'}],
      // Dependencies load on first use, which takes `require`.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': ['error', {ignoreRestSiblings: true}],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      // A namespace is the only way to hang types on a function that `require` returns.
      '@typescript-eslint/no-namespace': ['error', {allowDeclarations: true}],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/{cli,meow,oppa}.ts', 'src/{cli,compat,host}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {patterns: [{group: ['node:*', '**/cli/*', '**/compat/*'], message: 'The core also runs without Node.'}]},
      ],
    },
  },
  {files: ['test/**'], rules: {'@typescript-eslint/no-unused-expressions': 'off'}},
);
