import type { TranscriptEstimate } from './confidence';
import type { Chain } from './constraint';
import type { ModelReport } from './count-model';

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'undecided' | 'invalid';

export interface WeightedPath {
  /** In the units of the input's counts. */
  weight: number;
  /** Nodes from a source to a sink. */
  path: number[];
}

export interface Transcript extends WeightedPath, TranscriptEstimate {
  /** In every minimum decomposition. `null` if not settled; absent if not asked. */
  certain?: boolean | null;
  /** For a certain transcript, its least and greatest weight over all minimum decompositions. */
  weightRange?: [least: number, greatest: number];
  /** Under the model `path-error`: how far its count may stray along the way. */
  slack?: number;
}

/** Constraints that cannot all hold. */
export interface Clash {
  /** Indices into the gene's constraints. */
  constraints: number[];
  /** The edge that they overdemand, where one edge explains the clash. */
  junction?: { edge: number; needed: number; available: number };
}

/** A chain that some minimum decompositions contain and others do not, so a read of it would rule some out. */
export interface SettlingChain {
  chain: Chain;
  /** The shortest read that shows it, where coordinates are known. */
  bases?: number;
  /** Indices of the `alternatives` that contain it. */
  alternatives: number[];
}

export interface Ambiguity {
  /** Minimum decompositions, the reported one first. A family whose weights slide is listed once. */
  alternatives: WeightedPath[][];
  /** Whether `alternatives` holds every set of paths that is a minimum decomposition. */
  complete: boolean;
  /** Nodes at which the alternatives part. */
  partingNodes: number[];
  /** Most telling first. Empty if the alternatives differ in weights alone. */
  settlingChains: SettlingChain[];
}

/** A stretch that lies on some path of every decomposition, of any size. */
export interface SafePath {
  chain: Chain;
  /** The count that must run along all of it. */
  excess: number;
}

/** Plain JSON data, like the gene that it answers. */
export interface GeneResult {
  status: Status;
  /** The cause, for `infeasible`, `undecided` and `invalid`. */
  message?: string;
  /** Proved, and like `status` it speaks of the decomposition before any filter. */
  lowerBound: number;
  /** Total absolute change to the observed counts. */
  correction: number;
  /** Heaviest first. */
  transcripts: Transcript[];
  /** Transcripts of the decomposition that are below the least count, share or confidence. */
  leftOut?: Transcript[];
  /** The flow that was decomposed, per edge; present when it differs from the gene's `counts`. */
  adjustedCounts?: number[];
  clash?: Clash;
  /** Why the search ended early. */
  stopped?: 'timeout' | 'cancelled';
  /** No other minimum decomposition exists. `null` if not settled; absent if not asked. */
  unique?: boolean | null;
  /** Present when `unique` is false. */
  ambiguity?: Ambiguity;
  /** Present when certainty was asked for and could not be settled. */
  safePaths?: SafePath[];
  /** Present unless the counts, or the nearest flow to them, were decomposed. */
  model?: ModelReport;
}

/** Whether its transcripts are estimated from noisy counts, so that confidence speaks of them and proofs do not. */
export const isFitted = (result: GeneResult | null | undefined): boolean => result?.model?.name === 'fit';

export function comparePaths(a: readonly number[], b: readonly number[]): number {
  for (let step = 0; step < a.length && step < b.length; step++)
    if (a[step] !== b[step]) return a[step]! - b[step]!;
  return a.length - b.length;
}

type Counted = WeightedPath & Pick<TranscriptEstimate, 'unrounded'>;

/** What shares are taken from: a thin transcript's whole count can be many times what was estimated. */
export const amountOf = ({ weight, unrounded = weight }: Counted): number => unrounded;

export function heaviestFirst(a: Counted, b: Counted): number {
  return b.weight - a.weight || amountOf(b) - amountOf(a) || comparePaths(a.path, b.path);
}

/** The size of the decomposition, of which the status speaks, before thin transcripts were left out. */
export function sizeOf(result: GeneResult): number {
  return result.transcripts.length + (result.leftOut?.length ?? 0);
}
