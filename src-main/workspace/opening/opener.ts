import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { CompanionKind, ReadOptions, ReadSettings } from '../../../src-core/model/read-options';
import type { Outcome } from '../../../src-core/ipc/channels';
import type { ExampleName } from '../../../src-core/ipc/state';
import { COMPANION_OPTIONS, companionsOf, inputPathsOf } from '../../../src-core/project/origin';
import type { Document } from '../document/document';
import { bundledPath, exampleInput } from './examples';
import { groupFiles } from './group-files';
import { removeJournal } from '../document/recovery-journal';
import { KEEP_WHAT_WAS_READ, readDocument, type ReadPlan } from './read-document';
import { recoverDocument } from './recover-document';
import { mayDiscard } from '../saving/save';
import type { TaskControl, Workspace } from '../state/workspace';

/** Every way in which a document is opened or replaced. The latest request wins, and they never overlap. */
export class Opener {
  /** The document that is about to be replaced. The user has had their say on it, so it takes no more edits. */
  leaving: Document | undefined;
  private latest = new AbortController();
  private turn: Promise<unknown> = Promise.resolve();
  /** Paths that the user has chosen. One that only a project names is not read until they confirm it. */
  private readonly chosen = new Set<string>();

  constructor(private readonly workspace: Workspace) {}

  async choose(kind: 'file' | 'folder'): Promise<Outcome> {
    const path = await this.workspace.host.chooseInput(kind, this.lastFolder);
    return path === undefined ? 'cancelled' : this.openPaths([path]);
  }

  /** For paths that come from the system, and so from the user: a dialog, a drop or a command line. */
  async openPaths(paths: readonly string[]): Promise<Outcome> {
    if (paths.length === 0) return 'cancelled';
    const { path, options, ignored } = groupFiles(paths);
    for (const given of paths) this.chosen.add(given);
    const outcome = await this.open({ path, options, mayWait: true });
    if (outcome !== 'done') return outcome;
    this.workspace.preferences.addRecent(path);
    if (ignored.length > 0) {
      const names = ignored.map((other) => basename(other)).join(', ');
      this.workspace.notify('warning', `Sluice opens one input at a time. Not opened: ${names}.`);
    }
    return outcome;
  }

  async openRecent(path: string): Promise<Outcome> {
    if (!this.workspace.preferences.values.recent.includes(path)) {
      throw new Error('Refused a path that is not among the recent files.');
    }
    return this.openPaths([path]);
  }

  openExample(example: ExampleName): Promise<Outcome> {
    return this.open({
      ...exampleInput(this.workspace.host.examplesFolder, example),
      example,
      mayWait: false,
    });
  }

  reread(settings: ReadSettings): Promise<Outcome> {
    return this.readAgain(false, ({ annotationFile, constraintsFile, abundanceFile, genomeFile }) => ({
      ...settings,
      annotationFile,
      constraintsFile,
      abundanceFile,
      genomeFile,
    }));
  }

  async chooseCompanion(kind: CompanionKind): Promise<Outcome> {
    const path = await this.workspace.host.chooseInput(kind, this.lastFolder);
    if (path === undefined) return 'cancelled';
    this.chosen.add(path);
    return this.setCompanion(kind, path);
  }

  setCompanion(kind: CompanionKind, path: string | undefined): Promise<Outcome> {
    const mayWait = this.workspace.document?.reading === 'waiting';
    return this.readAgain(mayWait, (options) => ({ ...options, [COMPANION_OPTIONS[kind]]: path }));
  }

  close(): Promise<Outcome> {
    return this.inTurn(undefined, async () => {
      if (!(await mayDiscard(this.workspace))) return 'cancelled';
      this.workspace.document?.close();
      this.workspace.show(undefined);
      return 'done';
    });
  }

  async recover(accept: boolean): Promise<Outcome> {
    const { workspace } = this;
    const [journal] = workspace.abandoned;
    if (!journal) return 'cancelled';
    if (!accept) {
      workspace.abandoned.shift();
      removeJournal(journal.path);
      workspace.publish();
      return 'done';
    }
    const { source, origin } = journal.header;
    if (source === origin.path) for (const path of inputPathsOf(origin)) this.chosen.add(path);
    return this.replace(source, (control) => recoverDocument(workspace, journal, control));
  }

  private get lastFolder(): string | undefined {
    const [recent] = this.workspace.preferences.values.recent;
    return recent && dirname(recent);
  }

  private open(plan: ReadPlan): Promise<Outcome> {
    return this.replace(plan.path, (control) => readDocument(this.workspace, plan, control));
  }

  private replace(path: string, read: (control: TaskControl) => Promise<void>): Promise<Outcome> {
    return this.inTurn(undefined, async (controller) =>
      (await mayDiscard(this.workspace)) ? this.perform(path, read, controller) : 'cancelled',
    );
  }

  private readAgain(mayWait: boolean, change: (options: ReadOptions) => ReadOptions): Promise<Outcome> {
    const { workspace } = this;
    return this.inTurn(KEEP_WHAT_WAS_READ, async (controller) => {
      const { document } = workspace;
      if (!document) return 'cancelled';
      const { example } = document.origin;
      const path = await this.confirm('file', document.origin.path);
      if (path === undefined) return 'cancelled';
      const options = change(document.origin.options);
      for (const [kind, named] of companionsOf(options)) {
        const found = await this.confirm(kind, named);
        if (found === undefined) return 'cancelled';
        options[COMPANION_OPTIONS[kind]] = found;
      }
      const { entries, settings, asOpened, projectPath } = document;
      const earlier = {
        entries,
        settings,
        asOpened,
        projectPath,
        unsaved: document.unsaved || projectPath !== undefined,
      };
      const plan = { path, options, example, mayWait, earlier };
      return this.perform(path, (control) => readDocument(workspace, plan, control), controller);
    });
  }

  /** Asks for a file that has gone, or that the user has not chosen on this computer. */
  private async confirm(kind: 'file' | CompanionKind, path: string): Promise<string | undefined> {
    const { document, host } = this.workspace;
    const bundled = document?.origin.example && bundledPath(host.examplesFolder, path);
    if (bundled) return bundled;
    const known = this.chosen.has(path) || this.workspace.preferences.values.recent.includes(path);
    if (known && existsSync(path)) return path;
    const found = await host.chooseInput(kind, dirname(document?.projectPath ?? path), basename(path));
    if (found !== undefined) this.chosen.add(found);
    return found;
  }

  private async perform(
    path: string,
    read: (control: TaskControl) => Promise<void>,
    controller: AbortController,
  ) {
    this.leaving = this.workspace.document;
    this.workspace.pool.warm();
    const outcome = await this.workspace.perform('open', path, read, controller);
    this.leaving = undefined;
    return outcome;
  }

  private inTurn(reason: unknown, work: (controller: AbortController) => Promise<Outcome>): Promise<Outcome> {
    this.latest.abort(reason);
    const controller = (this.latest = new AbortController());
    const outcome = this.turn.then(() => (controller.signal.aborted ? 'cancelled' : work(controller)));
    this.turn = outcome.catch(() => {});
    return outcome;
  }
}
