import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Puts HiGHS's WebAssembly beside the bundle, which is where its script looks for it. */
export function highsRuntime() {
  return {
    name: 'highs-runtime',
    generateBundle() {
      const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
      this.emitFile({ type: 'asset', fileName: 'highs.wasm', source });
    },
  };
}
