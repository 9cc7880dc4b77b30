import { app } from 'electron';
import { join } from 'node:path';
import type { ExampleName } from '../../src-core/ipc/state';

const EXAMPLES: Record<ExampleName, string> = { graphs: 'example.graph', reads: 'example.bam' };

const inApp = (...path: string[]) => join(app.getAppPath(), ...path);

export const rendererFolder = (): string => inApp('out', 'renderer');

export const preloadPath = (): string => inApp('out', 'preload', 'preload.cjs');

export const iconPath = (): string =>
  app.isPackaged ? join(process.resourcesPath, 'icon.png') : inApp('build', 'icon.png');

export const examplePath = (name: ExampleName): string =>
  join(app.isPackaged ? process.resourcesPath : app.getAppPath(), 'examples', EXAMPLES[name]);
