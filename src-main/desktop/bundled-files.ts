import { app } from 'electron';
import { join } from 'node:path';

const inApp = (...path: string[]) => join(app.getAppPath(), ...path);

export const rendererFolder = (): string => inApp('out', 'renderer');

export const preloadPath = (): string => inApp('out', 'preload', 'preload.cjs');

export const iconPath = (): string =>
  app.isPackaged ? join(process.resourcesPath, 'icon.png') : inApp('build', 'icon.png');

export const examplesFolder = (): string =>
  app.isPackaged ? join(process.resourcesPath, 'examples') : inApp('examples');
