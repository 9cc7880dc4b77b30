// The desktop app's entry point.
import { app } from 'electron';
import { rendererFolder } from './bundled-files';
import { startDesktop } from './desktop';
import { packPaths, unpackPaths } from './hand-over';
import { launchPaths } from './launch-paths';
import { confineApp, confineSession } from './security';

const runsCheckout = process.defaultApp === true;
const paths = launchPaths(process.argv, process.cwd(), runsCheckout);

// A second launch sends its paths as data, because Chromium reorders and trims the arguments that it passes on.
if (app.requestSingleInstanceLock(packPaths(paths))) {
  confineApp();
  const started = app.whenReady().then(() => {
    confineSession(rendererFolder());
    return startDesktop();
  });
  const open = (files: string[]) => void started.then((openInWindow) => openInWindow(files));
  open(paths);
  app.on('second-instance', (_event, argv, folder, data) =>
    open(unpackPaths(data) ?? launchPaths(argv, folder, runsCheckout)),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
