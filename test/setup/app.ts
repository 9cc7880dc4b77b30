import { announceFallback, findElectron, hasDisplay } from '../../build/electron-runtime.js';
import { requireXvfb } from '../../build/system-packages.js';
import { buildOnce } from './build';

/** Downloads and installs happen here, where they count against no test's time limit. */
export default () => {
  announceFallback(findElectron());
  if (!hasDisplay()) requireXvfb();
  buildOnce('build:app');
};
