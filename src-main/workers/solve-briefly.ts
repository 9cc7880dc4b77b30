import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import { solveGene } from '../../src-core/solve/solve-gene';
import { Stopwatch } from './stopwatch';

/** About what it costs to hand a gene to a new worker; nearly all genes need a thousandth of it. */
const BRIEF_MS = 20;
/** Merely checking a larger gene, which cannot be interrupted, takes longer than that. */
const MOST_EDGES = 5000;
/** Most genes finish within these, and so never pay for reading a clock. */
const FREE_POLLS = 8;

/**
 * The gene's final result, or `null` if it needs more than a moment. The solver is deterministic, so
 * starting again later gives what an unbroken search would have.
 */
export function solveBriefly(gene: Gene, options: Partial<SolveOptions>): GeneResult | null {
  if (gene.from.length > MOST_EDGES) return null;
  let polls = 0;
  let stopwatch: Stopwatch | undefined;
  let interrupted = false;
  const isCancelled = (): boolean => {
    if (++polls <= FREE_POLLS) return false;
    stopwatch ??= new Stopwatch();
    return (interrupted ||= stopwatch.hasWorked(BRIEF_MS));
  };
  try {
    const result = solveGene(gene, options, { isCancelled });
    return interrupted ? null : result;
  } catch {
    // The full attempt, which has a worker to itself, loads HiGHS if that was lacking, or else reports the fault.
    return null;
  }
}
