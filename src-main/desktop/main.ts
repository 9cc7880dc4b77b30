// The desktop app's entry point.
import { app } from 'electron';
import { z } from 'zod';
import { rendererFolder } from './bundled-files';
import { startDesktop } from './desktop';
import { launchPaths } from './launch-paths';
import { confineApp, confineSession } from './security';

const handOver = z.object({ paths: z.array(z.string()) });
const paths = launchPaths(process.argv, process.cwd(), process.defaultApp === true);

// A second launch sends its paths as data, because Chromium reorders the arguments that it passes on.
if (app.requestSingleInstanceLock({ paths })) {
  confineApp();
  const started = app.whenReady().then(() => {
    confineSession(rendererFolder());
    return startDesktop();
  });
  const open = (files: string[]) => void started.then((openInWindow) => openInWindow(files));
  open(paths);
  app.on('second-instance', (_event, _argv, _folder, data) =>
    open(handOver.safeParse(data).data?.paths ?? []),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
