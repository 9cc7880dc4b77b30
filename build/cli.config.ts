import { chmodSync } from 'node:fs';
import { defineConfig } from 'electron-vite';
import { highsRuntime } from './highs-runtime.js';
import { nodeBundle } from './node-bundle';

// The command needs no Electron, but is built like the main process so that both start workers in one way.
export default defineConfig({
  main: {
    build: nodeBundle('out/cli', { sluice: 'src-main/cli/main.ts' }),
    plugins: [
      highsRuntime(),
      // npm sets the mode only when it links the command, so a rebuild would break the link.
      { name: 'executable', writeBundle: () => chmodSync('out/cli/sluice.cjs', 0o755) },
    ],
  },
});
