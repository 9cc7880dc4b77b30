import type { GeneAddress, Outcome, RequestName, Requests } from '../../src-core/ipc/channels';
import { withVerdict } from '../../src-core/project/edits';
import { exportGenes, saveFigure, saveSequence } from './exporting/export';
import { addSamples, changeSamples, compareGroups } from './opening/change-samples';
import type { Opener } from './opening/opener';
import { KEEP_WHAT_WAS_READ } from './opening/read-document';
import { saveProject } from './saving/save';
import type { Workspace } from './state/workspace';

export type Handlers = {
  [Name in RequestName]: (
    ...request: Parameters<Requests[Name]>
  ) => ReturnType<Requests[Name]> | Promise<ReturnType<Requests[Name]>>;
};

/** Carries out requests that have passed validation, from the page and from the menu alike. */
export function createHandlers(workspace: Workspace, opener: Opener): Handlers {
  const addressed = ({ document }: Pick<GeneAddress, 'document'>) =>
    workspace.shown?.id === document ? workspace.shown : undefined;
  const editable = (address: Pick<GeneAddress, 'document'>) => {
    const shown = addressed(address);
    if (shown && shown.document === opener.leaving) {
      throw new Error('Nothing can be edited while a file is being opened in its place.');
    }
    return shown;
  };
  const editorOf = (address: GeneAddress) => editable(address)?.edits.editorOf(address.index);
  /** For work that must not miss an edit whose estimate is still being made. */
  const afterEdits = (work: () => Outcome | Promise<Outcome>) =>
    workspace.shown?.edits.pending?.then(work) ?? work();

  return {
    ready: () => workspace.publishEverything(),

    open: ({ kind }) => afterEdits(() => opener.choose(kind)),
    openRecent: ({ path }) => afterEdits(() => opener.openRecent(path)),
    openExample: ({ name }) => afterEdits(() => opener.openExample(name)),
    reread: ({ settings }) => afterEdits(() => opener.reread(settings)),
    chooseCompanion: ({ kind }) => afterEdits(() => opener.chooseCompanion(kind)),
    removeCompanion: ({ kind }) => afterEdits(() => opener.setCompanion(kind, undefined)),
    addSamples: () => afterEdits(() => addSamples(workspace, opener)),
    editSamples: (request) =>
      afterEdits(() => {
        const shown = editable(request);
        return shown ? changeSamples(opener, shown, request.edits) : 'cancelled';
      }),
    compareGroups(request) {
      const shown = editable(request);
      if (shown) compareGroups(shown, request.groups);
    },
    cancelTask({ keep }) {
      const task = workspace.tasks.at(-1);
      task?.controller.abort(keep && task.state.kind === 'open' ? KEEP_WHAT_WAS_READ : undefined);
    },
    closeDocument: () => afterEdits(() => opener.close()),
    recover: ({ accept }) => opener.recover(accept),

    selectGene: (request) => addressed(request)?.searches.select(request.index),
    solveGene: (request) => addressed(request)?.searches.search(request.index, request, true),
    compareGene: (request) => addressed(request)?.searches.compare(request.index, request.options) ?? null,
    solveAll({ method = workspace.settings.method }) {
      const outcome = workspace.shown?.runs.solveAll({ ...workspace.settings, method }) ?? 'cancelled';
      workspace.publish();
      return outcome;
    },
    cancelSolve: ({ scope }) => workspace.shown?.cancel(scope),
    changeSettings: (changes) => workspace.changeSettings(changes),

    setConstraints: (request) => editorOf(request)?.setConstraints(request.revision, request.constraints),
    setThresholds: (request) =>
      editorOf(request)?.changeEvidence((evidence) => ({
        ...evidence,
        thresholds: { ...evidence.thresholds, ...request.thresholds },
      })),
    setVerdict: (request) =>
      editorOf(request)?.changeEvidence((evidence) => withVerdict(evidence, request.intron, request.verdict)),
    resetGene: (request) => editorOf(request)?.reset(),
    undo: (request) => editorOf(request)?.travel('undo'),
    redo: (request) => editorOf(request)?.travel('redo'),

    save: ({ as }) => afterEdits(() => saveProject(workspace, as)),
    exportGenes: (request) =>
      afterEdits(() => {
        const shown = addressed(request);
        return shown ? exportGenes(workspace, shown, request) : 'cancelled';
      }),
    saveFigure: ({ name, figure }) => saveFigure(workspace, name, figure),
    saveSequence: (request) => saveSequence(workspace, request),

    changePreferences({ theme, view }) {
      const stored = workspace.preferences.values;
      workspace.preferences.change({ theme: theme ?? stored.theme, view: { ...stored.view, ...view } });
    },
    clearRecent: () => workspace.preferences.change({ recent: [], chosen: [] }),
  };
}
