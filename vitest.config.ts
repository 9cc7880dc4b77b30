import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { nodeWorker } from './test/setup/node-worker-plugin.ts';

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
        // Windows that share a display take the keyboard from one another.
        fileParallelism: false,
        expect: { poll: { timeout: 30_000 } },
      }),
      // These count the genes proved within a time limit, so they get the machine to themselves.
      project('data', { globalSetup: 'test/setup/cli.ts', fileParallelism: false }),
      project('package', { fileParallelism: false, testTimeout: 600_000, hookTimeout: 600_000 }),
    ],
  },
});
