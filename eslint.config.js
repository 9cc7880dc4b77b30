import { builtinModules } from 'node:module';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { folderRules } from './build/lint/folder-rules.js';
import svelteConfig from './svelte.config.js';

const SOURCE_FOLDERS = ['src-core', 'src-main', 'src-renderer'];

const NODE = `^(node:.*|${builtinModules.join('|')})$`;
const ELECTRON = '^electron(/|$)';
const MAIN = '(^|/)src-main(/|$)';
const RENDERER = '(^|/)src-renderer(/|$)';
const VIEW_LIBRARIES = '^(svelte|sigma)(/|$)';

/** Refuses static and dynamic imports that match any of the patterns. */
function layer(files, message, patterns) {
  const regex = patterns.join('|');
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`;
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message, caseSensitive: true }] }],
      'no-restricted-syntax': ['error', { selector, message }],
    },
  };
}

export default defineConfig(
  globalIgnores(['out/', 'dist/', 'release/', 'test-results/']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser, svelteConfig } },
    // svelte-check reports undefined names, and knows the types that this rule takes for them.
    rules: { 'no-undef': 'off' },
  },
  layer(['src-core/**'], 'src-core is pure TypeScript.', [NODE, ELECTRON, MAIN, RENDERER, VIEW_LIBRARIES]),
  {
    files: ['src-core/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document'] },
  },
  layer(['src-renderer/**'], 'The renderer reaches the system only through IPC.', [NODE, ELECTRON, MAIN]),
  layer(['src-main/**'], 'The main process reaches the window only through IPC.', [RENDERER]),
  {
    ...layer(['src-main/**'], 'Only src-main/desktop may need Electron.', [ELECTRON, RENDERER]),
    ignores: ['src-main/desktop/**'],
  },
  {
    files: SOURCE_FOLDERS.map((folder) => `${folder}/**`),
    plugins: { folders: folderRules(import.meta.dirname, SOURCE_FOLDERS) },
    rules: { 'folders/no-cycles': 'error' },
  },
  { files: ['src-core/model/**'], rules: { 'folders/self-contained': ['error', 'src-core/model'] } },
);
