import type { GeneAddress, RequestName, Requests } from '../../src-core/ipc/channels';
import { withConstraints, withThresholds } from '../../src-core/project/edits';
import { exportGenes, saveFigure } from './export';
import type { Opener } from './opener';
import { KEEP_WHAT_WAS_READ } from './read-document';
import { saveProject } from './save';
import type { Workspace } from './workspace';

export type Handlers = {
  [Name in RequestName]: (
    ...request: Parameters<Requests[Name]>
  ) => ReturnType<Requests[Name]> | Promise<ReturnType<Requests[Name]>>;
};

/** Carries out requests that have passed validation, from the page and from the menu alike. */
export function createHandlers(workspace: Workspace, opener: Opener): Handlers {
  const shown = ({ document }: Pick<GeneAddress, 'document'>) =>
    workspace.workbench?.id === document ? workspace.workbench : undefined;
  const editable = (address: GeneAddress) => {
    const workbench = shown(address);
    if (workbench && workbench.document === opener.leaving) {
      throw new Error('Genes cannot be edited while a file is being opened in their place.');
    }
    return workbench;
  };

  return {
    ready: () => workspace.publishEverything(),

    open: ({ kind }) => opener.choose(kind),
    openRecent: ({ path }) => opener.openRecent(path),
    openExample: ({ name }) => opener.openExample(name),
    reread: ({ settings }) => opener.reread(settings),
    chooseCompanion: ({ kind }) => opener.chooseCompanion(kind),
    removeCompanion: ({ kind }) => opener.setCompanion(kind, undefined),
    cancelTask({ keep }) {
      const task = workspace.tasks.at(-1);
      task?.controller.abort(keep && task.state.kind === 'open' ? KEEP_WHAT_WAS_READ : undefined);
    },
    closeDocument: () => opener.close(),
    recover: ({ accept }) => opener.recover(accept),

    selectGene: (request) => shown(request)?.select(request.index),
    solveGene: (request) => shown(request)?.search(request.index, request, true),
    compareGene: (request) => shown(request)?.compare(request.index, request.options) ?? null,
    solveAll({ method = workspace.settings.method }) {
      const outcome = workspace.workbench?.solveAll({ ...workspace.settings, method }) ?? 'cancelled';
      workspace.publish();
      return outcome;
    },
    cancelSolve: ({ scope }) => workspace.workbench?.cancel(scope),
    changeSettings: (changes) => workspace.changeSettings(changes),

    setConstraints(request) {
      const { index, revision, constraints } = request;
      const workbench = editable(request);
      if (!workbench) return;
      if (!workbench.hasNodesOf(index, revision)) {
        throw new Error("The gene's exons have changed since these constraints were made.");
      }
      workbench.replaceGene(index, withConstraints(workbench.entry(index), constraints));
    },
    setThresholds(request) {
      const workbench = editable(request);
      if (!workbench) return;
      const { gene, lost } = withThresholds(workbench.entry(request.index), request.thresholds);
      workbench.replaceGene(request.index, gene);
      if (lost === 0) return;
      workspace.notify(
        'warning',
        `These thresholds remove exons or junctions that ${lost} of your constraints used, so those were removed too.`,
      );
    },
    resetGene(request) {
      const workbench = editable(request);
      workbench?.replaceGene(request.index, workbench.entry(request.index).original);
    },

    save: ({ as }) => saveProject(workspace, as),
    exportGenes(request) {
      const workbench = shown(request);
      return workbench ? exportGenes(workspace, workbench, request) : 'cancelled';
    },
    saveFigure: ({ name, figure }) => saveFigure(workspace, name, figure),

    changePreferences({ theme, view }) {
      const stored = workspace.preferences.values;
      workspace.preferences.change({ theme: theme ?? stored.theme, view: { ...stored.view, ...view } });
    },
    clearRecent: () => workspace.preferences.change({ recent: [] }),
  };
}
