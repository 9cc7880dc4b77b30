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
