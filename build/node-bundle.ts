import type { MainViteConfig } from 'electron-vite';

/** Build options for self-contained CommonJS that runs on the oldest runtime in use: Electron 25's Node. */
export function nodeBundle(outDir: string, input: Record<string, string>): MainViteConfig['build'] {
  return {
    outDir,
    target: 'node18.15',
    externalizeDeps: false,
    rolldownOptions: {
      input,
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  };
}
