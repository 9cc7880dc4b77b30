import type { Entry } from '../../../src-core/project/entry';
import { bundledPath } from './examples';
import {
  readJournal,
  removeJournal,
  type AbandonedJournal,
  type JournalHeader,
} from '../document/recovery-journal';
import { withPaths } from './locate-inputs';
import { readDocument } from './read-document';
import type { TaskControl, Workspace } from '../state/workspace';

/** Whether the genes that a journal lacks come from the input, and not from a project. */
export const isOverInput = ({ source, origin, projectPath }: JournalHeader): boolean =>
  source === origin.path && source !== projectPath;

/** It has no project path, so that Save cannot replace a whole project by these few genes. */
function showAlone(
  workspace: Workspace,
  { source, origin, settings, asOpened }: JournalHeader,
  entries: Entry[],
): void {
  const previous = workspace.document;
  const document = workspace.createDocument(source, { ...origin, partial: true }, settings);
  for (const entry of entries) document.includeInJournal(document.entries.push(entry) - 1);
  document.asOpened = asOpened;
  document.reading = 'partial';
  document.markChanged();
  workspace.show(document);
  previous?.close();
}

/** Reads the journal's source again with its changes applied, or failing that shows the changed genes alone. */
export async function recoverDocument(
  workspace: Workspace,
  journal: AbandonedJournal,
  control: TaskControl,
): Promise<void> {
  const { source, origin, settings, asOpened, projectPath, openGene, genes } = journal.header;
  const { example } = origin;
  const located = (path: string) =>
    (example &&
      !workspace.chosenFiles.canRead(path) &&
      bundledPath(workspace.host.examplesFolder, example, path)) ||
    path;
  const inputs = isOverInput(journal.header) ? withPaths(origin, located) : { path: source, options: {} };
  const { entries, damaged } = readJournal(journal.path);
  const earlier = { origin, entries, settings, asOpened, projectPath, openGene, unsaved: true };
  // Samples can be named before any gene is read.
  const plan = { ...inputs, mayWait: genes === 0, earlier };

  const previous = workspace.document;
  try {
    await readDocument(workspace, plan, control);
  } catch (error) {
    const { aborted } = control.signal;
    if (workspace.document === previous) {
      if (aborted || entries.length === 0) throw error;
      showAlone(workspace, journal.header, entries);
    }
    if (!aborted)
      workspace.notify(
        'warning',
        `Only part of the file was recovered, with all your edits. ${(error as Error).message}`,
      );
  }
  if (damaged > 0) workspace.notify('warning', `${damaged} of the recorded changes could not be read.`);
  workspace.abandoned = workspace.abandoned.filter((other) => other !== journal);
  // If the new journal could not be written, the old one is still the only copy.
  if (workspace.document?.isJournalled) removeJournal(journal.path);
}
