import type { Chain, Constraint } from '../../../src-core/model/constraint';
import { constraintLabel } from '../../../src-core/figure/gene/names';
import type { Gene } from '../../../src-core/model/gene';
import { formatChain, parseChain } from './chain-text';
import { isSameConstraint } from './edits';

/** A constraint being written. Clicks in the graph and typing both end up in `texts`. */
export interface Draft {
  /** The constraint that it will replace; `null` for a new one. */
  editing: number | null;
  /** One chain, or the two of a pair. */
  texts: string[];
  /** The chain that clicks extend. */
  active: number;
  demand: number | null;
}

export function startDraft(gene: Gene, editing: number | null): Draft {
  const constraint = editing === null ? undefined : gene.constraints[editing];
  const texts = constraint?.chains.map((chain) => formatChain(gene, chain)) ?? [''];
  return { editing, texts, active: 0, demand: constraint?.demand ?? 1 };
}

/** A bar starts the second chain of a pair, as it does in graph files. */
export function typeInto(gene: Gene, draft: Draft, field: number, text: string): Draft {
  const halves = text.split('|');
  if (draft.texts.length === 1 && halves.length === 2 && !gene.nodes.some((name) => name.includes('|')))
    return { ...draft, texts: halves.map((half) => half.trim()), active: 1 };
  return { ...draft, texts: draft.texts.with(field, text), active: field };
}

export function pickInto(gene: Gene, draft: Draft, chain: Chain): Draft {
  return { ...draft, texts: draft.texts.with(draft.active, formatChain(gene, chain)) };
}

export function setPaired(draft: Draft, paired: boolean): Draft {
  const first = draft.texts[0]!;
  return { ...draft, texts: paired ? [first, ''] : [first], active: paired && first !== '' ? 1 : 0 };
}

/** What can be drawn of each chain: nothing, while its text is no chain. */
export function draftChains(gene: Gene, draft: Draft): Chain[] {
  return draft.texts
    .map((text) => parseChain(gene, text))
    .map((parsed) => ('chain' in parsed ? parsed.chain : []));
}

/** `unfinished` is no mistake: there is just more to enter. */
export type DraftOutcome = { constraint: Constraint } | { problem: string; unfinished?: true };

export function finishDraft(gene: Gene, draft: Draft): DraftOutcome {
  const chains: Chain[] = [];
  for (const text of draft.texts) {
    const parsed = parseChain(gene, text);
    if ('problem' in parsed) return parsed;
    chains.push(parsed.chain);
  }
  if (chains.some((chain) => chain.length === 0))
    return { problem: 'Click along exons in the graph, or type their names.', unfinished: true };
  const { demand } = draft;
  if (demand === null || demand <= 0) return { problem: 'The reads needed must be above 0.' };
  const constraint: Constraint = { chains: chains as Constraint['chains'], demand };
  const twin = gene.constraints.findIndex(
    (other, index) => index !== draft.editing && isSameConstraint(other, constraint),
  );
  return twin < 0 ? { constraint } : { problem: `This is already listed as ${constraintLabel(twin)}.` };
}
