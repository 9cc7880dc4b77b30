/** Confines the page: it can load the app's own files and nothing else, and nothing reaches a network. */
import { app, protocol, session } from 'electron';
import { serveAppFile } from './app-files';

const APP_SCHEME = 'sluice';
const APP_ORIGIN = `${APP_SCHEME}://app`;

/** Set by `electron-vite dev`. A packaged app ignores it. */
const developmentServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = developmentServer ? new URL(developmentServer).href : `${APP_ORIGIN}/index.html`;

function mayLoad(address: string): boolean {
  const url = new URL(address);
  if ([`${APP_SCHEME}:`, 'data:', 'blob:', 'devtools:'].includes(url.protocol)) return true;
  return developmentServer !== undefined && url.host === new URL(developmentServer).host;
}

/** Must run before the app is ready. */
export function confineApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // Chromium's own services bypass the request filter, so they get no name resolution and no proxy search.
  if (!developmentServer) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');

  // A new session starts to download a spelling dictionary unless it is told at once that there is no language.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false);
    if (process.platform !== 'darwin') created.setSpellCheckerLanguages([]);
  });
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event, url) => {
      if (url !== PAGE_URL) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

/** An AppImage's launcher switches the sandbox off, without a word, where the system forbids user namespaces. */
export function sandboxWarning(): string | undefined {
  if (!process.env.APPIMAGE || !app.commandLine.hasSwitch('no-sandbox')) return undefined;
  return "This AppImage is running without Chromium's sandbox, a safeguard that some systems allow only to installed apps. The deb package keeps it on.";
}

export function confineSession(rendererFolder: string): void {
  const { defaultSession } = session;
  const isAllowed = (permission: string) => permission === 'clipboard-sanitized-write';
  protocol.handle(APP_SCHEME, (request) => serveAppFile(rendererFolder, request.url));
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !mayLoad(url) }));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  defaultSession.on('will-download', (event) => event.preventDefault());
}
