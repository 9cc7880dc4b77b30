import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { hasDisplay } from './build/electron-runtime.js';
import { nodeWorker } from './test/setup/node-worker-plugin.ts';

/** These count the genes proved within a time limit, so they get the machine to themselves. */
const TIME_LIMITED = 'test/data/{cases,hard-graphs,noisy,public-graphs,window}.test.ts';

const project = (name: string, test: object) => ({
  plugins: [nodeWorker(), svelte()],
  test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: 120_000, hookTimeout: 120_000, ...test },
});

export default defineConfig({
  test: {
    // By default one core is left free, which on two means one file at a time.
    maxWorkers: availableParallelism(),
    projects: [
      project('unit', { include: ['test/**/*.test.ts'], exclude: ['test/{cli,e2e,data,package}/**'] }),
      project('cli', { globalSetup: 'test/setup/cli.ts' }),
      project('e2e', {
        globalSetup: ['test/setup/cli.ts', 'test/setup/app.ts'],
        // Windows that share a display take the keyboard from one another. Without one, each has its own Xvfb.
        fileParallelism: !hasDisplay(),
        expect: { poll: { timeout: 30_000 } },
      }),
      project('data', { globalSetup: 'test/setup/cli.ts', exclude: [TIME_LIMITED] }),
      project('time-limited', {
        globalSetup: 'test/setup/cli.ts',
        include: [TIME_LIMITED],
        fileParallelism: false,
      }),
      project('package', { fileParallelism: false, testTimeout: 600_000, hookTimeout: 600_000 }),
    ],
  },
});
