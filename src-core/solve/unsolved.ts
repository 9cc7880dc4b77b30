import type { Clock } from '../clock/clock';
import { describeClash } from '../constraints/describe-clash';
import { describeProblem } from '../graph/describe';
import type { Gene, GeneProblem } from '../model/gene';
import type { Clash, GeneResult, Status } from '../model/result';

function unsolved(status: Status, message: string): GeneResult {
  return { status, message, lowerBound: 0, correction: 0, transcripts: [] };
}

export function undecided(message: string): GeneResult {
  return unsolved('undecided', message);
}

export function invalid(gene: Gene, { cause, line }: GeneProblem): GeneResult {
  return unsolved('invalid', describeProblem(gene, cause, line));
}

/** The amounts of the clash come in whole units of `1 / scale`. */
export function infeasible(gene: Gene, { constraints, junction }: Clash, scale: number): GeneResult {
  const clash: Clash = { constraints };
  if (junction)
    clash.junction = {
      edge: junction.edge,
      needed: junction.needed / scale,
      available: junction.available / scale,
    };
  return { ...unsolved('infeasible', describeClash(gene, clash)), clash };
}

/** Why a search could not tell whether `constraints` can be met. Unless it was stopped, it was too large or too weak. */
export function untoldCause(constraints: string, { stopped }: Clock, isTooLarge: boolean): string {
  const question = `whether the ${constraints} can all be met`;
  if (stopped === 'cancelled') return `The search was cancelled before it could tell ${question}`;
  if (stopped === 'timeout') return `The time limit passed before the search could tell ${question}`;
  if (isTooLarge) return `The gene is too large for the search to tell ${question}`;
  return `The heuristic cannot tell ${question}; try the exact method`;
}
