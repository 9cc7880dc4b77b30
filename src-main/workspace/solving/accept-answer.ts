import { currentAnswer, fileAnswer, isCostly, type Answer } from '../../../src-core/project/entry';
import type { Document } from '../document/document';
import type { PageFeed } from '../page/page-feed';

/** Solving that took this long is work that the user would not want to lose. */
export const LONG_SECONDS = 15;

/**
 * Files an answer with its gene, guards it against a crash if it was costly, and updates the gene's row.
 * It is `superseded` if the search or run that found it has since been replaced or stopped.
 */
export function acceptAnswer(
  document: Document,
  page: PageFeed,
  index: number,
  answer: Answer,
  superseded: boolean,
): void {
  const { gene, result } = answer;
  if (result.status === 'undecided' && result.stopped === 'cancelled') return;
  const entry = document.entry(index);
  fileAnswer(entry, answer, document.settings, superseded);
  // An earlier result outranks the failure of a worker, which would otherwise go unmentioned.
  const failed = result.status === 'undecided' && !result.stopped && !superseded;
  if (failed && currentAnswer(entry, document.settings)?.result.status !== 'undecided') {
    page.notify('warning', `${gene.name ?? gene.id}: ${result.message}`);
  }
  if (answer.seconds >= LONG_SECONDS) document.markChanged(index);
  else if (isCostly(answer)) document.includeInJournal(index);
  page.sendRow(index);
}
