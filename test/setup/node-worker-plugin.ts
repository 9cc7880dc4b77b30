import { renameSync, writeFileSync, mkdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build, type Plugin } from 'vite';

const SUFFIX = '?nodeWorker';
const CACHE = resolve('node_modules/.cache/sluice-workers');

/** Gives tests electron-vite's `?nodeWorker` imports, which it offers only in builds. */
export function nodeWorker(): Plugin {
  return {
    name: 'node-worker',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const source = await this.resolve(id.slice(0, -SUFFIX.length), importer);
      return source && source.id + SUFFIX;
    },
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const file = await bundle(id.slice(0, -SUFFIX.length));
      return `import { Worker } from 'node:worker_threads';
        export default (options) => new Worker(${JSON.stringify(file)}, options);`;
    },
  };
}

async function bundle(source: string) {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    // Unbundled, HiGHS finds its WebAssembly in its own package.
    ssr: { noExternal: true, external: ['highs'] },
    build: {
      ssr: source,
      write: false,
      rolldownOptions: { output: { format: 'cjs', codeSplitting: false } },
    },
  });
  const file = resolve(CACHE, `${basename(dirname(source))}-${basename(source, '.ts')}.cjs`);
  // Another project's tests may be starting a worker from this file.
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, output[0].code);
  renameSync(`${file}.${process.pid}`, file);
  return file;
}
