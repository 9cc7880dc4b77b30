// Builds the importable engine: one ES module, and its types.
import { readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';

const ENTRY = 'src-core/index.ts';
const OUT_DIR = 'out/library';

await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: OUT_DIR,
    lib: { entry: ENTRY, formats: ['es'], fileName: 'index' },
    target: 'es2022',
    minify: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
});

const { options } = ts.convertCompilerOptionsFromJson(
  {
    ...JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: 'src-core',
    outDir: OUT_DIR,
  },
  process.cwd(),
);
const { diagnostics } = ts.createProgram([ENTRY], options).emit(undefined, (file, text) => {
  mkdirSync(dirname(file), { recursive: true });
  // Users who resolve modules as Node does need an extension on each relative import.
  writeFileSync(file, text.replace(/(from |import\()(['"])(\.{1,2}\/.*?)(\.js)?\2/g, '$1$2$3.js$2'));
});
for (const { messageText } of diagnostics)
  throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
