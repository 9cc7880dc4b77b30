import { basename, join } from 'node:path';
import type { Outcome } from '../../../src-core/ipc/channels';
import { DEFAULT_SETTINGS } from '../../../src-core/ipc/state';
import type { AppState, Notice, TaskState, WorkspaceState } from '../../../src-core/ipc/state';
import type { Origin } from '../../../src-core/project/origin';
import type { SolveOptions } from '../../../src-core/model/options';
import { SolverPool } from '../../workers/solver-pool';
import { Document, inputNameOf } from '../document/document';
import { ChosenFiles } from './chosen-files';
import type { Host } from './host';
import { findJournals, type AbandonedJournal } from '../document/recovery-journal';
import { PreferenceStore } from './preference-store';
import { ShownDocument } from './shown-document';

const PUBLISH_EVERY_MS = 80;

export interface Task {
  state: TaskState;
  controller: AbortController;
  finished: Promise<Outcome>;
}

export interface TaskControl {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

/** The state of the app, which it publishes to the page. It knows nothing of Electron. */
export class Workspace {
  readonly preferences: PreferenceStore;
  readonly chosenFiles: ChosenFiles;
  /** Oldest first. */
  readonly tasks: Task[] = [];
  /** Unsaved work from earlier sessions. The first is on offer. */
  abandoned: AbandonedJournal[];
  shown: ShownDocument | undefined;
  /** What a new input starts with: the defaults, as the user has changed them in this session. */
  sessionSettings: SolveOptions = DEFAULT_SETTINGS;
  /** Indexed BAMs beyond this size, in all, are not read until the user has said how much of it they want. */
  largeBamBytes = 100 * 1024 ** 2;
  private readonly journalFolder: string;
  private documentsShown = 0;
  private publishTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly host: Host,
    readonly pool = new SolverPool(),
  ) {
    this.preferences = new PreferenceStore(host.dataFolder, () => host.send('app', this.appState));
    this.chosenFiles = new ChosenFiles(this.preferences);
    this.journalFolder = join(host.dataFolder, 'recovery');
    this.abandoned = findJournals(this.journalFolder);
  }

  get document(): Document | undefined {
    return this.shown?.document;
  }

  get settings(): SolveOptions {
    return this.document?.settings ?? this.sessionSettings;
  }

  get appState(): AppState {
    const { theme, view, recent } = this.preferences.values;
    return {
      version: this.host.version,
      preferences: { theme, view },
      recent: recent.map((path) => ({ path, name: basename(path) })),
    };
  }

  get state(): WorkspaceState {
    const [offer] = this.abandoned;
    return {
      document: this.shown?.document.describe(this.shown.id) ?? null,
      settings: this.settings,
      task: this.tasks.at(-1)?.state ?? null,
      run: this.shown?.runs.current?.state ?? null,
      recovery: offer
        ? { name: basename(offer.header.projectPath ?? inputNameOf(offer.header.origin)), time: offer.time }
        : null,
    };
  }

  publish(): void {
    clearTimeout(this.publishTimer);
    this.publishTimer = undefined;
    this.host.send('workspace', this.state);
  }

  /** For progress, which changes faster than anyone can read. */
  publishSoon(): void {
    this.publishTimer ??= setTimeout(() => this.publish(), PUBLISH_EVERY_MS);
  }

  /** For a page that has just loaded. */
  publishEverything(): void {
    this.host.send('app', this.appState);
    this.publish();
    this.shown?.page.sendOpenGene();
    this.shown?.page.sendRows();
  }

  notify(level: Notice['level'], message: string): void {
    this.host.send('notice', { level, message });
  }

  createDocument(source: string, origin: Origin, settings: SolveOptions): Document {
    return new Document(source, origin, settings, this.journalFolder, {
      onStateChange: () => this.publish(),
      onJournalFailure: ({ message }) =>
        this.notify(
          'warning',
          `Your edits could not be copied for crash recovery (${message}). Save the project soon.`,
        ),
    });
  }

  /** Stops all work on the document that was shown, but does not close it. */
  show(document: Document | undefined): void {
    this.shown?.close();
    const send: Host['send'] = (name, event) => this.host.send(name, event);
    this.shown =
      document &&
      new ShownDocument(++this.documentsShown, document, this.pool, this.chosenFiles, send, () =>
        this.publishSoon(),
      );
    this.publish();
    this.shown?.page.sendOpenGene();
    this.shown?.page.sendRows();
  }

  changeSettings(changes: Partial<SolveOptions>): void {
    const changed = Object.entries(changes).filter(
      ([name, value]) => this.settings[name as keyof SolveOptions] !== value,
    );
    if (changed.length === 0) return;
    this.shown?.changeSettings({ ...this.settings, ...changes });
    this.sessionSettings = { ...this.sessionSettings, ...Object.fromEntries(changed) };
    this.publish();
  }

  /** Shows file work with its progress, lets it be cancelled, and reports its failure. */
  perform(
    kind: TaskState['kind'],
    path: string,
    work: (control: TaskControl) => Promise<void>,
    controller = new AbortController(),
  ): Promise<Outcome> {
    const state: TaskState = { kind, name: basename(path), fraction: null };
    const onProgress = (fraction: number) => {
      state.fraction = fraction;
      this.publishSoon();
    };
    const explain = (error: Error): Outcome => {
      if (error.name === 'AbortError' || error === controller.signal.reason) return 'cancelled';
      this.notify('error', error.message);
      return 'failed';
    };
    const finished = Promise.resolve({ signal: controller.signal, onProgress })
      .then(work)
      .then((): Outcome => 'done', explain)
      .finally(() => {
        this.tasks.splice(this.tasks.indexOf(task), 1);
        this.publish();
      });
    const task: Task = { state, controller, finished };
    this.tasks.push(task);
    this.publish();
    return finished;
  }

  /** Ends the session in good order. A save is allowed to finish; unsaved work is given up. */
  async close(): Promise<void> {
    for (const { state, controller } of this.tasks) if (state.kind !== 'save') controller.abort();
    await Promise.all(this.tasks.map(({ finished }) => finished));
    this.document?.close();
    this.shown?.close();
    await Promise.all([this.pool.close(), this.preferences.written]);
    clearTimeout(this.publishTimer);
  }
}
