import type { Outcome } from '../../../src-core/ipc/channels';
import { PROJECT_EXTENSION } from '../../../src-core/project/records';
import { chooseOutputPath, inputsOf, stemOf } from './output-path';
import { writeProject } from './project-file';
import type { Workspace } from '../state/workspace';

const PROJECT_TYPE = { label: 'Sluice project', extensions: [PROJECT_EXTENSION] };

async function savesFinished(workspace: Workspace): Promise<void> {
  const saving = () => workspace.tasks.find(({ state }) => state.kind === 'save');
  for (let task; (task = saving());) await task.finished;
}

export async function saveProject(workspace: Workspace, askForPath: boolean): Promise<Outcome> {
  const { document } = workspace;
  if (!document) return 'cancelled';
  await document.read;
  if (workspace.document !== document) return 'cancelled';
  if (document.entries.length === 0) throw new Error('There are no genes to save yet.');
  const path =
    (!askForPath && document.projectPath) ||
    (await chooseOutputPath(workspace, stemOf(document), PROJECT_TYPE));
  if (path === undefined) return 'cancelled';

  // An earlier save must not land on top of this one.
  const earlier = workspace.tasks.filter(({ state }) => state.kind === 'save');
  return workspace.perform('save', path, async (control) => {
    await Promise.all(earlier.map(({ finished }) => finished));
    const { changes, header } = document;
    const snapshot = document.entries.map((entry) => ({ ...entry }));
    await writeProject(path, header, snapshot, { ...control, inputs: await inputsOf(document, path) });
    document.markSaved(path, changes);
    workspace.preferences.addRecent(path);
    workspace.notify('info', `Saved ${document.name}.`);
  });
}

/** Whether the open document may be closed: it is saved, or the user has just said that it need not be. */
export async function mayDiscard(workspace: Workspace): Promise<boolean> {
  await savesFinished(workspace);
  // Until it has genes there is no project to save.
  while (workspace.document?.unsaved && workspace.document.entries.length > 0) {
    const choice = await workspace.host.askAboutUnsaved(workspace.document.name);
    if (choice !== 'save') return choice === 'discard';
    if ((await saveProject(workspace, false)) !== 'done') return false;
  }
  return true;
}
