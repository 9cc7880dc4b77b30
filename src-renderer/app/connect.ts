import { GeneReceiver } from '../../src-core/ipc/gene-wire';
import type { GeneRow } from '../../src-core/ipc/state';
import { firstGene } from '../state/gene-list/first-gene';
import { openGene } from '../state/open-gene/open-gene.svelte';
import { geneList } from '../state/gene-list/gene-list.svelte';
import { runCommand } from './commands';
import { session } from '../state/session.svelte';

/** Routes the main process's events to the state of each feature, and then asks for the first of them. */
export async function connect(): Promise<void> {
  const { on } = window.sluice;
  let ready = false;
  /** The gene to go back to when the same input is read again. */
  let former: GeneRow | undefined;

  function openFirstGene() {
    if (!ready || geneList.selected !== null || !session.document) return;
    const index = firstGene(session.document, geneList.received, geneList.shown[0], former);
    if (index !== undefined) void geneList.select(index);
  }

  on('app', (app) => (session.app = app));
  on('workspace', (workspace) => {
    const [before, after] = [session.document, workspace.document];
    session.workspace = workspace;
    if (before?.id !== after?.id) {
      const sameInput = before?.input.path === after?.input.path;
      former = sameInput ? geneList.received[geneList.selected ?? -1] : undefined;
      geneList.clear({ keepQuery: sameInput });
      openGene.close();
      if (!sameInput) session.dialog = null;
    }
    openFirstGene();
  });
  on('rows', ({ document, rows }) => {
    if (document !== session.document?.id) return;
    geneList.receive(rows);
    openFirstGene();
  });
  const genes = new GeneReceiver();
  on('gene', (sent) => {
    const view = genes.unpack(sent);
    if (!view || view.document !== session.document?.id) return;
    geneList.follow(view.index);
    openGene.receive(view);
  });
  on('progress', (event) => openGene.receiveProgress(event));
  on('notice', (notice) => session.notify(notice));
  on('menu', runCommand);

  await session.request('ready');
  ready = true;
  openFirstGene();
}
