// The package's public interface. Everything here keeps working in later releases; the rest may change.
export type { Chain, Constraint } from './constraints/constraint';
export type {
  AbundanceFilter,
  Gene,
  GeneProblem,
  Interval,
  Locus,
  ReferenceTranscript,
  Strand,
} from './graph/gene';
export {
  DEFAULT_SOLVE_OPTIONS,
  type SolveControl,
  type SolveOptions,
  type SolveProgress,
} from './solve/options';
export type {
  Ambiguity,
  Clash,
  GeneResult,
  SafePath,
  SettlingChain,
  Status,
  Transcript,
  WeightedPath,
} from './solve/result';
export { solveGene } from './solve/solve-gene';
export { verifyResult } from './solve/verify';
