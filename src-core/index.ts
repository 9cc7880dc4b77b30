// The package's public interface. Everything here keeps working in later releases; the rest may change.
import type { Gene } from './model/gene';
import type { GeneResult } from './model/result';
import { describeTranscripts as describeWithOptions, type TranscriptModel } from './transcripts/transcripts';

export type { Chain, Constraint, ConstraintSource } from './model/constraint';
export type { ConfidenceReason, TranscriptEstimate } from './model/confidence';
export type { CountModel, ModelReport } from './model/count-model';
export type { Estimate, EstimatedPath, EstimateModel, EstimateStatus } from './model/estimate';
export type {
  AbundanceFilter,
  Gene,
  GeneProblem,
  Interval,
  Locus,
  ReferenceTranscript,
  Strand,
} from './model/gene';
export {
  DEFAULT_SOLVE_OPTIONS,
  type SolveControl,
  type SolveOptions,
  type SolveProgress,
} from './model/options';
export type {
  Ambiguity,
  Clash,
  GeneResult,
  SafePath,
  SettlingChain,
  Status,
  Transcript,
  WeightedPath,
} from './model/result';
export { solveGene } from './solve/solve-gene';
export { verifyResult } from './verify/verify';

export type {
  Blocks,
  Coverage,
  GeneEvidence,
  Junction,
  ReadChain,
  ReadProfile,
  ReadType,
} from './model/evidence';
export type { ReadThresholds } from './model/thresholds';
export { formatGenes, streamGenes, type FormatOptions, type SolvedGene } from './formats/format-genes';
export { outputFormatOf, type OutputFormatName } from './formats/writers';
export type { TranscriptModel };

/** Each transcript of the result, in its order, with its exons, strand and share. */
export const describeTranscripts = (gene: Gene, result: GeneResult): TranscriptModel[] =>
  describeWithOptions(gene, result);

export type { InputTranscript, ListedTranscript } from './model/gene';
export type { GeneGenome, MitochondrialCode, Stretch } from './model/genome';
export type { Placed } from './transcripts/placed';
export {
  classify as classifyTranscript,
  type Classification,
  type StructuralCategory,
} from './transcripts/compare/category';
export { differencesBetween, type Difference } from './transcripts/compare/differences';
export { uniqueParts, type UniquePart } from './transcripts/compare/unique-parts';
export { eventsOf, type EventForm, type Inclusion, type SplicingEvent } from './transcripts/events/events';
export type { EventKind } from './transcripts/events/find-events';
export { sequenceOf } from './transcripts/sequence/bases';
export { codingRegionOf, type CodingRegion } from './transcripts/sequence/coding-region';

export type { SampleEvidence } from './model/evidence';
export type { GroupPair, Sample, SampleFile, SampleReads } from './model/samples';
export { findSwitches, type ShareChange, type Switch } from './samples/switches';
export { usageOf, type GeneUsage, type TranscriptUsage } from './samples/usage';
