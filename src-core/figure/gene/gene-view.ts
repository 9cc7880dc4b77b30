import type { Chain } from '../../model/constraint';
import { isEstimated, type Gene, type Interval } from '../../model/gene';
import { isFitted, type GeneResult, type Transcript, type WeightedPath } from '../../model/result';
import type { GroupPair, Sample } from '../../model/samples';
import { colourOfSlot } from './colours';
import type { LitEvent } from './lit-event';

/** An exon or a junction, by its index in the gene. */
export type GeneItem = { kind: 'exon'; node: number } | { kind: 'junction'; edge: number };

/** How the user has chosen to look at genes. None of it changes a result. */
export interface ViewSettings {
  /** Draw each unbranched run of exons as one box. */
  contracted: boolean;
  /** Junctions with a smaller count are not drawn. */
  minJunctionCount: number;
  /** In an estimated gene, also draw the junctions that have few reads and are in no shown transcript. */
  minorJunctions: boolean;
  /** Draw the constraints under the graph. Those that clash are drawn regardless. */
  constraints: boolean;
  introns: 'shrunk' | 'true';
  /** Mirror a minus-strand gene, so that it reads from 5′ on the left. */
  fiveToThree: boolean;
  /** What a row of the sashimi plot holds. Samples in no group have a row each either way. */
  sashimiRows: 'groups' | 'samples' | 'pooled';
  /** Whether each of those rows is scaled to its own greatest depth, or all to the greatest of any. */
  yAxis: 'free' | 'shared';
}

export const DEFAULT_VIEW_SETTINGS: Readonly<ViewSettings> = {
  contracted: false,
  minJunctionCount: 0,
  minorJunctions: false,
  constraints: true,
  introns: 'shrunk',
  fiveToThree: false,
  sashimiRows: 'groups',
  yAxis: 'free',
};

/** All that decides how a gene is drawn. The graph, the track and the figure take the same one. */
export interface GeneView {
  gene: Gene;
  /** Gives the adjusted counts, the clash and the parting exons. `null` while unsolved. */
  result: GeneResult | null;
  /** The experiment's samples, where it has several. */
  samples?: readonly Sample[];
  /** The two groups that are compared. */
  groups?: GroupPair | null;
  /** Shown in place of the result's own, as for an alternative. */
  transcripts?: readonly Transcript[];
  /** Also show, after an estimated gene's transcripts, the candidates that were left out. */
  candidates?: boolean;
  /** One per shown transcript; by default in the palette's order. */
  colours?: readonly string[];
  /** Indices of up to two shown transcripts. One is lit; two are compared. */
  chosen?: readonly number[];
  /** Earlier transcripts, against which the shown ones are marked as new, gone or changed. */
  baseline?: readonly WeightedPath[];
  /** The gene whose nodes `baseline` names, if it has been rebuilt since. */
  baselineGene?: Gene;
  /** The constraint that the user points at, by its index in the gene. */
  litConstraint?: number | null;
  /** Other chains that the user points at, such as a settling chain or a safe path. */
  litChains?: readonly Chain[];
  /** Bases that the user points at, such as the intron of a junction that the graph lacks. */
  litStretch?: Interval | null;
  /** The splicing event that the user points at or has chosen. */
  litEvent?: LitEvent | null;
  /** The chain being picked by clicking; empty before the first click, absent when not picking. */
  draft?: Chain | null;
}

/** The transcripts that count as the answer. */
export function reportedTranscripts(view: GeneView): readonly Transcript[] {
  return view.transcripts ?? view.result?.transcripts ?? [];
}

/** Those, and after them any candidates on show. A gene that has nothing but candidates shows them unasked. */
export function shownTranscripts(view: GeneView): readonly Transcript[] {
  const reported = reportedTranscripts(view);
  const wanted =
    (isEstimated(view.gene) || isFitted(view.result)) && (view.candidates || reported.length === 0);
  return wanted && view.result?.leftOut ? [...reported, ...view.result.leftOut] : reported;
}

/** The samples of which the gene has reads apart. Empty with one sample, or if the gene was read without some. */
export function samplesOf({ gene, samples = [] }: GeneView): readonly Sample[] {
  return samples.length > 1 && gene.evidence?.samples?.length === samples.length ? samples : [];
}

export function colourOfTranscript(view: GeneView, index: number): string {
  return view.colours?.[index] ?? colourOfSlot(index);
}

export function isSameItem(a: GeneItem | null, b: GeneItem | null): boolean {
  if (a?.kind === 'exon') return b?.kind === 'exon' && a.node === b.node;
  if (a?.kind === 'junction') return b?.kind === 'junction' && a.edge === b.edge;
  return b === null;
}

/** Choosing a transcript replaces the choice, or with `adding` joins the last one chosen. */
export function toggleChosen(chosen: readonly number[], index: number, adding: boolean): number[] {
  if (!adding) return chosen.length === 1 && chosen[0] === index ? [] : [index];
  return chosen.includes(index) ? chosen.filter((other) => other !== index) : [...chosen.slice(-1), index];
}
