import { join, win32 } from 'node:path';
import type { ReadOptions } from '../../../src-core/model/read-options';
import type { ExampleName } from '../../../src-core/ipc/state';

const INPUTS: Record<ExampleName, string> = { graphs: 'example.graph', reads: 'example.bam' };
const ANNOTATION = 'example.annotation.gtf';

export function exampleInput(folder: string, name: ExampleName): { path: string; options: ReadOptions } {
  const options = name === 'reads' ? { annotationFile: join(folder, ANNOTATION) } : {};
  return { path: join(folder, INPUTS[name]), options };
}

/** Where an example's file is now. Its place changes with the computer, and in an AppImage with every start. */
export function bundledPath(folder: string, recorded: string): string | undefined {
  // Windows's rules take either kind of slash.
  const name = win32.basename(recorded);
  return [...Object.values(INPUTS), ANNOTATION].includes(name) ? join(folder, name) : undefined;
}
