import type { RequestName, Requests, SluiceApi } from '../../src-core/ipc/channels';
import {
  DEFAULT_SETTINGS,
  type AppState,
  type DocumentState,
  type Notice,
  type WorkspaceState,
} from '../../src-core/ipc/state';
import { addNotice } from './notices';

declare global {
  interface Window {
    sluice: SluiceApi;
  }
}

export type DialogName =
  | 'export-gene'
  | 'export-all'
  | 'figure'
  | 'sequence'
  | 'input'
  | 'samples'
  | 'settings'
  | 'warnings'
  | 'help';

const INFO_MS = 6000;

/** The page's copy of what the main process last told it, and what is laid over the window. */
class Session {
  app: AppState | null = $state.raw(null);
  workspace: WorkspaceState | null = $state.raw(null);
  notices: Notice[] = $state.raw([]);
  dialog: DialogName | null = $state(null);

  readonly document = $derived(this.workspace?.document ?? null);
  /** Whether the open file's genes are estimated from reads, so that methods and proofs do not apply. */
  readonly hasEstimates = $derived(this.document?.input.kind === 'reads');
  // Every event brings a fresh copy; going through text keeps what depends on the settings from rerunning.
  private readonly settingsText = $derived(JSON.stringify(this.workspace?.settings ?? DEFAULT_SETTINGS));
  readonly settings: WorkspaceState['settings'] = $derived(JSON.parse(this.settingsText));
  private readonly samplesText = $derived(JSON.stringify(this.document?.samples ?? []));
  readonly samples: DocumentState['samples'] = $derived(JSON.parse(this.samplesText));
  private readonly groupsText = $derived(JSON.stringify(this.document?.groups ?? null));
  readonly groups: DocumentState['groups'] = $derived(JSON.parse(this.groupsText));

  /** A refusal is shown to the user, and gives `undefined`. */
  async request<Name extends RequestName>(name: Name, ...request: Parameters<Requests[Name]>) {
    try {
      return await window.sluice.invoke(name, ...request);
    } catch (error) {
      this.notify({ level: 'error', message: error instanceof Error ? error.message : String(error) });
      return undefined;
    }
  }

  notify(notice: Notice): void {
    this.notices = addNotice(this.notices, notice);
    // A dialog would cover the message, and hide it from a screen reader.
    if (notice.level === 'error') this.dialog = null;
    if (notice.level === 'info') setTimeout(() => this.dismiss(notice), INFO_MS);
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
  }
}

export const session = new Session();
