import type { Candidate } from './candidate';

/** Two paths' crossovers fit about as they did, until the ratio of their abundances has moved by a fifth. */
const LEAST_MOVE = 0.2;

/** The pairs of paths whose crossovers have been tried. Trying all again after every change would be most of a fit's work. */
export class TriedPairs {
  private readonly ratios = new Map<Candidate, Map<Candidate, number>>();

  /** If so, the pair counts as tried at this ratio of abundances. */
  isWorthTrying(a: Candidate, b: Candidate, ratio: number): boolean {
    const withA = this.ratios.get(a) ?? new Map<Candidate, number>();
    const before = withA.get(b);
    if (before !== undefined && Math.abs(Math.log(ratio / before)) < LEAST_MOVE) return false;
    this.ratios.set(a, withA.set(b, ratio));
    return true;
  }
}
