import { basename } from 'node:path';
import type { CompanionKind, ReadOptions, ReadSettings } from '../../../src-core/model/read-options';
import type { SampleFile } from '../../../src-core/model/samples';
import type { Outcome } from '../../../src-core/ipc/channels';
import type { ExampleName } from '../../../src-core/ipc/state';
import {
  COMPANION_OPTIONS,
  hasSheet,
  inputPathsOf,
  withReadSettings,
} from '../../../src-core/project/origin';
import { withSamples } from '../../../src-core/project/sample-edits';
import { inputNameOf, type Document } from '../document/document';
import { examplePaths } from './examples';
import { groupFiles, inputsAmong } from './group-files';
import { removeJournal } from '../document/recovery-journal';
import { locateInputs } from './locate-inputs';
import { KEEP_WHAT_WAS_READ, readDocument } from './read-document';
import { isOverInput, recoverDocument } from './recover-document';
import { mayDiscard } from '../saving/save';
import type { TaskControl, Workspace } from '../state/workspace';

/** Every way in which a document is opened or replaced. The latest request wins, and they never overlap. */
export class Opener {
  /** The document that is about to be replaced. The user has had their say on it, so it takes no more edits. */
  leaving: Document | undefined;
  private latest = new AbortController();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: Workspace) {}

  async choose(kind: 'file' | 'folder'): Promise<Outcome> {
    const { host, chosenFiles } = this.workspace;
    return this.openPaths(await host.chooseInput(kind === 'file' ? 'files' : kind, chosenFiles.lastFolder));
  }

  /** For paths that come from the system, and so from the user: a dialog, a drop or a command line. */
  async openPaths(paths: readonly string[]): Promise<Outcome> {
    if (paths.length === 0) return 'cancelled';
    const { workspace } = this;
    const inputs = inputsAmong(paths);
    return this.replace(inputs.length > 1 ? `${inputs.length} files` : inputs[0]!, async (control) => {
      const { ignored, ...input } = await groupFiles(paths);
      workspace.chosenFiles.add(inputPathsOf(input));
      await readDocument(workspace, { ...input, mayWait: true }, control);
      // One of several BAMs would not open what this did.
      if (!input.options.samples || hasSheet(input)) workspace.preferences.addRecent(input.path);
      if (ignored.length === 0) return;
      const names = ignored.map((other) => basename(other)).join(', ');
      workspace.notify('warning', `Only alignments are opened together. Not opened: ${names}.`);
    });
  }

  async openRecent(path: string): Promise<Outcome> {
    if (!this.workspace.preferences.values.recent.includes(path)) {
      throw new Error('Refused a path that is not among the recent files.');
    }
    return this.openPaths([path]);
  }

  openExample(example: ExampleName): Promise<Outcome> {
    const paths = examplePaths(this.workspace.host.examplesFolder, example);
    return this.replace(paths[0]!, async (control) =>
      readDocument(this.workspace, { ...(await groupFiles(paths)), example, mayWait: false }, control),
    );
  }

  reread(settings: ReadSettings): Promise<Outcome> {
    return this.readAgain(false, (options) => withReadSettings(options, settings));
  }

  async chooseCompanion(kind: CompanionKind): Promise<Outcome> {
    const { host, chosenFiles } = this.workspace;
    const [path] = await host.chooseInput(kind, chosenFiles.lastFolder);
    if (path === undefined) return 'cancelled';
    chosenFiles.add([path]);
    return this.setCompanion(kind, path);
  }

  setCompanion(kind: CompanionKind, path: string | undefined): Promise<Outcome> {
    return this.readAgain(this.isWaiting, (options) => ({ ...options, [COMPANION_OPTIONS[kind]]: path }));
  }

  /** Reads these in place of the open document's samples. */
  readSamples(samples: readonly SampleFile[]): Promise<Outcome> {
    return this.readAgain(this.isWaiting, (options) => withSamples(options, samples));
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
    const isInput = isOverInput(journal.header);
    if (isInput) workspace.chosenFiles.add(inputPathsOf(origin));
    return this.replace(isInput ? inputNameOf(origin) : source, (control) =>
      recoverDocument(workspace, journal, control),
    );
  }

  private get isWaiting(): boolean {
    return this.workspace.document?.reading === 'waiting';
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
      const { origin, entries, settings, asOpened, projectPath } = document;
      const options = change(origin.options);
      const path = hasSheet(origin) ? origin.path : (options.samples?.[0]?.file ?? origin.path);
      const inputs = await locateInputs(workspace, { path, options, example: origin.example });
      if (!inputs) return 'cancelled';
      const hadOtherSamples = options.samples !== origin.options.samples;
      const earlier = {
        origin,
        entries,
        settings,
        asOpened,
        projectPath,
        unsaved: document.unsaved || projectPath !== undefined || hadOtherSamples,
        hadOtherSamples,
      };
      const plan = { ...inputs, mayWait, earlier };
      return this.perform(
        inputNameOf(inputs),
        (control) => readDocument(workspace, plan, control),
        controller,
      );
    });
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
