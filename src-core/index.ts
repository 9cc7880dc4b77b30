// The package's public interface. Everything here keeps working in later releases; the rest may change.
export type { Chain, Constraint } from './model/constraint';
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
