// The desktop app's entry point.
import { app } from 'electron';
import { rendererFolder } from './bundled-files';
import { startDesktop } from './desktop';
import { packPaths, unpackPaths } from './hand-over';
import { launchPaths } from './launch-paths';
import { confineApp, confineSession } from './security';

const GATHER_FILES_MS = 100;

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
  // macOS announces files that are opened together one by one.
  const announced: string[] = [];
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (announced.push(path) === 1) setTimeout(() => open(announced.splice(0)), GATHER_FILES_MS);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
