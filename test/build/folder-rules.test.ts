import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { folderRules } from '../../build/lint/folder-rules.js';
import { scratchFolder } from '../setup/scratch';

/** The messages for a made-up `src` folder, in the order of its files. */
async function lint(files, rules: object = { 'folders/no-cycles': 'error' }) {
  const root = scratchFolder();
  const paths = Object.keys(files).map((name) => join(root, 'src', name));
  for (const [index, text] of Object.values<string>(files).entries()) {
    mkdirSync(dirname(paths[index]), { recursive: true });
    writeFileSync(paths[index], text);
  }
  const overrideConfig = [
    { files: ['**/*.ts'], languageOptions: { parser: ts.parser } },
    ...svelte.configs.base,
    { files: ['**/*.svelte'], languageOptions: { parserOptions: { parser: ts.parser } } },
    { plugins: { folders: folderRules(root, ['src']) }, rules },
  ];
  const results = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles(paths);
  return results.flatMap(({ messages }) => messages);
}

const cyclesIn = async (files) =>
  (await lint(files)).map(({ message }) => message.split('\n')[0].replace('Folders import each other: ', ''));

test('a cycle is reported at each of its imports, with the folders and the imports that make it', async () => {
  const messages = await lint({
    'a/x.ts': "import './beside';\nimport '../b/deep/y';",
    'a/beside.ts': '',
    'b/deep/y.ts': '',
    'b/other.ts': "import '../c/z';",
    'c/z.ts': "import '../a/beside';",
    'd/user.ts': "import '../a/x';",
  });
  expect(messages).toHaveLength(3);
  expect(messages[0]).toMatchObject({ line: 2, column: 8 });
  expect(messages[0].message.split('\n  ')).toEqual([
    'Folders import each other: src/a/ → src/b/ → src/c/ → src/a/',
    'src/a/x.ts imports src/b/deep/y.ts',
    'src/b/other.ts imports src/c/z.ts',
    'src/c/z.ts imports src/a/beside.ts',
  ]);
});

test("a folder's own files count as one unit beside its children", async () => {
  const files = {
    'solve/x.ts': "import './search/s';",
    'solve/search/s.ts': "import '../y';",
    'solve/y.ts': '',
  };
  expect(await cyclesIn(files)).toEqual([
    'src/solve/* → src/solve/search/ → src/solve/*',
    'src/solve/search/ → src/solve/* → src/solve/search/',
  ]);
});

test.each([
  ['x.ts', "import type { Y } from '../b/y';"],
  ['x.ts', "export * from '../b/y';"],
  ['x.ts', "type Y = import('../b/y').Y;"],
  ['x.ts', "const quote = /['`]/; const load = () => import('../b/y');"],
  ['x.ts', "import worker from '../b/y?nodeWorker';"],
  ['x.ts', "import '../b';"],
  ['X.svelte', `<script lang="ts">import type { Y } from '../b/y';</script>`],
  ['X.svelte', `<script lang="ts">let y: import('../b/y').Y;</script>`],
  ['X.svelte', "<script module>export { y } from '../b/y';</script>"],
  ['X.svelte', '{#await import(`../b/y`)}…{/await}'],
])('%s closes a cycle with: %s', async (name, text) => {
  const files = { [`a/${name}`]: text, 'a/z.ts': '', 'b/index.ts': '', 'b/y.ts': "import '../a/z';" };
  expect(await cyclesIn(files)).toEqual(['src/a/ → src/b/ → src/a/', 'src/b/ → src/a/ → src/b/']);
});

test('imports that run one way pass, as do files of one folder, comments and strings', async () => {
  const files = {
    'main.ts': "import './a/x'; import './b/y'; import 'node:fs';",
    'a/x.ts': "import '../b/y'; import './z';",
    'a/z.ts': "import './x';",
    'b/y.ts': `// import '../a/x';\nconst text = "import '../a/x'";`,
  };
  expect(await lint(files)).toEqual([]);
});

test('a self-contained folder imports neither its neighbours nor packages', async () => {
  const text = "import './y'; import './inner/z';\nimport '../models/x';\nimport type { Z } from 'zod';";
  const messages = await lint({ 'model/x.ts': text }, { 'folders/self-contained': ['error', 'src/model'] });
  expect(messages.map(({ line }) => line)).toEqual([2, 3]);
});

test("the project's own configuration applies both rules", async () => {
  const [{ messages }] = await new ESLint().lintText("import '../index';", {
    filePath: 'src-core/model/new.ts',
  });
  expect(messages.map(({ ruleId }) => ruleId).sort()).toEqual([
    'folders/no-cycles',
    'folders/self-contained',
  ]);
});
