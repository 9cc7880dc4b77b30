import type { Chain } from '../../../src-core/model/constraint';
import type { GeneItem } from '../../../src-core/figure/gene/gene-view';
import type { LitEvent } from '../../../src-core/figure/gene/lit-event';
import type { OpenGeneState } from '../../../src-core/ipc/state';
import { isEstimated, type Gene, type Interval } from '../../../src-core/model/gene';
import { haveEqualData } from '../../../src-core/project/same-gene';
import type { WeightedPath } from '../../../src-core/model/result';
import type { Draft } from '../constraints/draft';
import type { ComparisonKind } from './comparison';

/** Where the user's attention is within the open gene. None of it is saved. */
export interface Focus {
  /** By path rather than by place, so that a choice outlives solving again. */
  chosen: string[];
  /** The ID of a transcript that the input or the annotation lists. */
  chosenListed: string | null;
  item: GeneItem | null;
  alternative: number;
  litConstraint: number | null;
  litChains: Chain[];
  litStretch: Interval | null;
  /** The event that is pointed at, which outshines the chosen one. */
  litEvent: LitEvent | null;
  chosenEvent: LitEvent | null;
  /** What a search asked to see. The track goes there, and then takes the request back. */
  sought: { region?: Interval; transcriptId?: string } | null;
  draft: Draft | null;
  comparing: ComparisonKind | null;
  /** The transcripts before the last change. */
  before: readonly WeightedPath[] | null;
  /** The gene as it was then. */
  beforeGene: Gene | null;
}

export const NO_FOCUS: Focus = {
  chosen: [],
  chosenListed: null,
  item: null,
  alternative: 0,
  litConstraint: null,
  litChains: [],
  litStretch: null,
  litEvent: null,
  chosenEvent: null,
  sought: null,
  draft: null,
  comparing: null,
  before: null,
  beforeGene: null,
};

export const pathKey = ({ path }: WeightedPath): string => path.join();

/** What still makes sense when `next` replaces `previous`, in which the transcripts `shown` were on view. */
export function carryFocus(
  focus: Focus,
  previous: OpenGeneState | null,
  next: OpenGeneState,
  shown: readonly WeightedPath[],
): Focus {
  if (previous?.index !== next.index) return NO_FOCUS;
  const same = (field: 'nodes' | 'from' | 'to') => haveEqualData(previous.gene[field], next.gene[field]);
  const edited = previous.revision !== next.revision;
  // Its place in the list may now be another constraint's.
  const draft = edited && focus.draft?.editing != null ? null : focus.draft;
  const earlier = { before: focus.before, beforeGene: focus.beforeGene };
  const justNow = shown.length > 0 ? { before: shown, beforeGene: previous.gene } : earlier;
  // A new estimate has other nodes, but its exons keep their labels and their places on the genome.
  if (edited && !(same('nodes') && same('from') && same('to')))
    return isEstimated(next.gene) ? { ...NO_FOCUS, draft, ...justNow } : NO_FOCUS;

  const outline = ({ result }: OpenGeneState) =>
    result?.transcripts.map(({ path, weight }) => [path, weight]);
  if (!edited && haveEqualData(outline(previous), outline(next))) {
    const alternatives = next.result?.ambiguity?.alternatives.length ?? 1;
    return focus.alternative < alternatives ? focus : { ...focus, alternative: 0 };
  }
  // A search that betters its own first answer is no change of the user's.
  const isNewQuestion = edited || previous.solving !== 'minimum';
  return {
    ...focus,
    alternative: 0,
    litConstraint: null,
    litChains: [],
    draft,
    ...(isNewQuestion ? justNow : earlier),
  };
}

/** What Escape lets go of: one thing at a time. */
export function loosen(focus: Focus): Focus {
  if (focus.draft) return { ...focus, draft: null };
  if (focus.item) return { ...focus, item: null };
  if (focus.chosenEvent) return { ...focus, chosenEvent: null };
  if (focus.chosen.length > 0 || focus.chosenListed !== null)
    return { ...focus, chosen: [], chosenListed: null };
  return { ...focus, comparing: null, before: null };
}
