import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import tseslint from 'typescript-eslint';

const nodeGlobals = ['console', 'process', 'require', 'module', '__dirname', '__filename', 'URL', 'performance'];

// The folders of src, from the bottom up. Each may import only from those before it.
const FOLDERS =
  'support text errors model wording types values definition layers words stringify help generate infer host cli compat testing'.split(
    ' ',
  );

function importsPointDown(folder, index) {
  const above = [...FOLDERS.slice(index + 1), 'parser', 'meow', 'oppa'];
  const patterns = [
    {regex: '^node:', message: 'The core also runs without Node, and the rest reaches it through host/builtins.'},
  ];
  // A file's depth says which `../` leads to src, as a folder may have the name of one above it.
  return [1, 2, 3].map((depth) => ({
    files: [`src/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            ...patterns,
            {regex: `^(\\.\\./){${depth}}(${above.join('|')})(/|$)`, message: 'Imports point down.'},
          ],
        },
      ],
    },
  }));
}

export default defineConfig(
  {ignores: ['lib', 'coverage']},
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
  ...FOLDERS.flatMap(importsPointDown),
  {files: ['test/**'], rules: {'@typescript-eslint/no-unused-expressions': 'off'}},
);
