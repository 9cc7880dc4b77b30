import type { MainViteConfig } from 'electron-vite';

/** Bundled libraries' licences must travel with them. */
export const THIRD_PARTY_LICENSES = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** Advice on build speed is noise to someone who only wants to start the app. */
export const CHECKS = { bundlerTimings: false };

/** Build options for self-contained CommonJS that runs on the oldest runtime in use: Electron 25's Node. */
export function nodeBundle(outDir: string, input: Record<string, string>): MainViteConfig['build'] {
  return {
    outDir,
    target: 'node18.15',
    externalizeDeps: false,
    license: THIRD_PARTY_LICENSES,
    rolldownOptions: {
      input,
      checks: CHECKS,
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  };
}
