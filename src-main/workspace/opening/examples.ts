import { statSync } from 'node:fs';
import { dirname, join, win32 } from 'node:path';
import type { ExampleName } from '../../../src-core/ipc/state';

const EXAMPLES: Record<ExampleName, { input: string; annotation?: string }> = {
  graphs: { input: 'example.graph' },
  reads: { input: 'example.bam', annotation: 'example.annotation.gtf' },
  samples: { input: 'switch/samples.csv', annotation: 'switch/annotation.gtf' },
};

export function examplePaths(folder: string, name: ExampleName): string[] {
  return Object.values(EXAMPLES[name]).map((file) => join(folder, file));
}

/** Where an example's file is now. Its place changes with the computer, and in an AppImage with every start. */
export function bundledPath(folder: string, name: ExampleName, recorded: string): string | undefined {
  // Windows's rules take either kind of slash.
  const path = join(folder, dirname(EXAMPLES[name].input), win32.basename(recorded));
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}
