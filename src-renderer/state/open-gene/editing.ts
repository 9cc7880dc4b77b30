// The edits that the user can make to the open gene. The main process keeps their order and their history.
import type { GeneAddress } from '../../../src-core/ipc/channels';
import type { Junction } from '../../../src-core/model/evidence';
import type { ReadThresholds } from '../../../src-core/model/thresholds';
import { haveEqualData, weighReadsAlike } from '../../../src-core/project/same-gene';
import { finishDraft } from '../constraints/draft';
import { add, replace, type Edit } from '../constraints/edits';
import { session } from '../session.svelte';
import { openGene } from './open-gene.svelte';

/** Settles when the page has heard the outcome of every edit that may have changed the list of constraints. */
let lastChange: Promise<unknown> = Promise.resolve();

function inTurn(request: (address: GeneAddress) => unknown): Promise<unknown> {
  const { current } = openGene;
  return lastChange.then(() => current && request({ document: current.document, index: current.index }));
}

/** A request carries the whole list, so each change waits for the one before and starts from its outcome. */
export function editConstraints(change: Edit): void {
  const seen = openGene.current;
  if (!seen) return;
  lastChange = lastChange.then(() => {
    const latest = openGene.catchUp();
    // `change` names nodes and constraints by their places, which hold only until the gene is rebuilt.
    const stillApplies =
      latest?.document === seen.document &&
      latest.index === seen.index &&
      weighReadsAlike(latest.gene, seen.gene);
    const { document, index, revision, gene } = stillApplies ? latest : seen;
    const constraints = change(gene.constraints);
    if (haveEqualData(constraints, gene.constraints)) return;
    return session.request('setConstraints', { document, index, revision, constraints });
  });
}

/** Does nothing while the draft is no constraint. */
export function commitDraft(): void {
  const { gene, focus } = openGene;
  const { draft } = focus;
  const outcome = gene && draft && finishDraft(gene, draft);
  if (!draft || !outcome || !('constraint' in outcome)) return;
  editConstraints(
    draft.editing === null ? add(outcome.constraint) : replace(draft.editing, outcome.constraint),
  );
  openGene.refocus({ draft: null });
}

export function setThresholds(thresholds: Partial<ReadThresholds>): void {
  void inTurn((address) => session.request('setThresholds', { ...address, thresholds }));
}

export function setVerdict({ start, end }: Junction, verdict: NonNullable<Junction['verdict']> | null): void {
  void inTurn((address) => session.request('setVerdict', { ...address, intron: [start, end], verdict }));
}

export function stepHistory(step: 'undo' | 'redo' | 'resetGene'): void {
  lastChange = inTurn((address) => session.request(step, address));
}
