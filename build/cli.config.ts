import { defineConfig } from 'electron-vite';
import { nodeBundle } from './node-bundle';

// The command needs no Electron, but is built like the main process so that both start workers in one way.
export default defineConfig({
  main: { build: nodeBundle('out/cli', { sluice: 'src-main/cli/main.ts' }) },
});
