import { dialog, type BrowserWindow } from 'electron';
import { eventChannel, type EventName, type Events } from '../../src-core/ipc/channels';
import { GeneSender } from '../../src-core/ipc/gene-wire';
import type { Notice } from '../../src-core/ipc/state';
import type { Workspace } from '../workspace/state/workspace';
import { PAGE_URL } from './security';

/** A page that crashes again within this time would go on crashing if it were simply reloaded. */
const REPEAT_MS = 10_000;

/** Sends events to the page while there is one, and brings it back when it crashes or hangs. */
export class PageLink {
  private listening = false;
  /** State is sent afresh to a new page, but a notice is sent only once. */
  private readonly heldNotices: Notice[] = [];
  private genes = new GeneSender();
  private crashedAt = -Infinity;

  constructor(
    private readonly window: BrowserWindow,
    private readonly workspace: Workspace,
  ) {
    window.webContents.on('render-process-gone', (_, { reason }) => {
      this.listening = false;
      if (reason !== 'clean-exit') void this.recover();
    });
    window.on('unresponsive', () => void this.offerRestart());
    this.load();
  }

  send<Name extends EventName>(name: Name, event: Events[Name]): void {
    if (this.listening && !this.window.isDestroyed()) {
      const sent = name === 'gene' ? this.genes.pack(event as Events['gene']) : event;
      this.window.webContents.send(eventChannel(name), sent);
    } else if (name === 'notice') this.heldNotices.push(event as Notice);
  }

  onReady(): void {
    this.listening = true;
    this.genes = new GeneSender();
    this.workspace.publishEverything();
    for (const notice of this.heldNotices.splice(0)) this.send('notice', notice);
  }

  private load(): void {
    // A load fails when the page crashes or the window closes during it, and both are handled.
    if (!this.window.isDestroyed()) this.window.loadURL(PAGE_URL).catch(() => {});
  }

  private async recover(): Promise<void> {
    const repeated = performance.now() - this.crashedAt < REPEAT_MS;
    this.crashedAt = performance.now();
    if (repeated) {
      // The open gene is the likeliest cause.
      if (this.workspace.document) this.workspace.document.openIndex = undefined;
      const again = await this.ask('The window keeps failing.', 'Try Again', 'Close');
      if (!again) this.window.close();
    }
    this.workspace.notify('warning', 'The window failed and was restarted. No work was lost.');
    // Loading from within the crash's own event can take the main process down.
    setImmediate(() => this.load());
  }

  private async offerRestart(): Promise<void> {
    if (await this.ask('The window is not responding.', 'Restart the Window', 'Wait')) {
      this.window.webContents.forcefullyCrashRenderer();
    }
  }

  private async ask(message: string, yes: string, no: string): Promise<boolean> {
    const detail = 'Your edits and results are safe.';
    const options = { message, detail, buttons: [yes, no], cancelId: 1, noLink: true };
    return (await dialog.showMessageBox(this.window, { type: 'warning', ...options })).response === 0;
  }
}
