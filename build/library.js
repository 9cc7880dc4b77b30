// Builds `sluice` and `sluice/node`: ES modules that share one copy of the engine, and their types.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { highsRuntime } from './highs-runtime.js';

const ENTRIES = { index: 'src-core/index.ts', node: 'src-main/library/index.ts' };
const OUT_DIR = 'out/library';
const TYPES_DIR = join(OUT_DIR, 'types');

await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [highsRuntime()],
  // The package has no dependencies, so it bundles all but Node's own modules.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: OUT_DIR,
    target: 'es2022',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    rolldownOptions: {
      input: ENTRIES,
      // Otherwise `sluice` would also export the inner functions that `sluice/node` shares with it.
      preserveEntrySignatures: 'strict',
      checks: { bundlerTimings: false },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});

const declarations = emitDeclarations();
const needed = new Set(
  Object.values(ENTRIES).map((entry) => resolve(TYPES_DIR, entry.replace(/ts$/, 'd.ts'))),
);
// The set grows while it is walked, until it holds every file that the entries' types reach.
for (const file of needed) {
  const text = declarations.get(file);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (!fileName.startsWith('.'))
      throw new Error(`${file} needs the types of ${fileName}, which users lack.`);
    needed.add(resolve(dirname(file), `${fileName}.d.ts`));
  }
  mkdirSync(dirname(file), { recursive: true });
  // Users who resolve modules as Node does need an extension on each relative import.
  writeFileSync(file, text.replace(/(from |import\()(['"])(\.{1,2}\/.*?)\2/g, '$1$2$3.js$2'));
}

/** The text of each module's declarations, by the path that it would be written to. */
function emitDeclarations() {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: '.',
      outDir: TYPES_DIR,
    },
    process.cwd(),
  );
  const texts = new Map();
  const program = ts.createProgram(Object.values(ENTRIES), options);
  const { diagnostics } = program.emit(undefined, (file, text) => texts.set(resolve(file), text));
  for (const { messageText } of diagnostics)
    throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
  return texts;
}
