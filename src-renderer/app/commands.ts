import { tick } from 'svelte';
import type { MenuCommand } from '../../src-core/ipc/channels';
import { stepHistory } from '../state/open-gene/editing';
import { openGene } from '../state/open-gene/open-gene.svelte';
import { geneList } from '../state/gene-list/gene-list.svelte';
import { paneCommands } from '../state/pane-commands';
import { listPane, sidePanel } from '../state/panes';
import { session, type DialogName } from '../state/session.svelte';

const isTyping = () =>
  document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])') ??
  false;

function undoOrRedo(command: 'undo' | 'redo') {
  if (isTyping()) document.execCommand(command);
  else if (!session.dialog) stepHistory(command);
}

function show(dialog: DialogName, possible: unknown = true) {
  if (possible) session.dialog = dialog;
}

export function runCommand(command: MenuCommand): void {
  switch (command) {
    case 'undo':
    case 'redo':
      return undoOrRedo(command);
    case 'settings':
    case 'help':
      return show(command);
    case 'export-gene':
      return show(command, openGene.current);
    case 'export-all':
      return show(command, session.document);
    case 'export-figure':
      return show('figure', openGene.current);
    case 'input-options':
      return show('input', session.document);
    case 'samples':
      return show(command, session.samples.length > 0);
  }
  // The rest act on the window behind a dialog.
  if (session.dialog) return;
  switch (command) {
    case 'next-gene':
      return geneList.step(1);
    case 'previous-gene':
      return geneList.step(-1);
    case 'add-constraint':
      sidePanel.shown = true;
      return openGene.beginDraft();
    case 'find':
      listPane.shown = true;
      return void tick().then(() => paneCommands.find?.());
    default:
      paneCommands[command]?.();
  }
}
