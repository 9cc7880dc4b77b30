import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { highsRuntime } from './build/highs-runtime.js';
import { CHECKS, THIRD_PARTY_LICENSES, nodeBundle } from './build/node-bundle';

export default defineConfig({
  main: { build: nodeBundle('out/main', { main: 'src-main/desktop/main.ts' }), plugins: [highsRuntime()] },
  preload: { build: nodeBundle('out/preload', { preload: 'src-main/desktop/preload.ts' }) },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte({ configFile: resolve('svelte.config.js') })],
    build: {
      outDir: 'out/renderer',
      target: 'chrome114',
      license: THIRD_PARTY_LICENSES,
      // The content security policy refuses data: URLs.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4096,
      rolldownOptions: { input: resolve('src-renderer/index.html'), checks: CHECKS },
    },
  },
});
