// The numbers that are reported for fitted paths: whole counts, and ranges for their shares. See docs/reads.md#counts.
import type { FittedPath } from './fitted-path';
import type { Mixture } from './mixture';
import type { ReadModel } from './read-model';
import { standardErrors } from './uncertainty';

/** Half of a 90% range, in standard errors. */
const HALF_RANGE = 1.645;
/** A path that is reported counts at least once. */
export const wholeCount = (weight: number): number => Math.max(Math.round(weight), 1);

export interface Precision {
  /** The standard error of the logarithm of its count, and of the log-odds of its share. */
  ofCount: number;
  ofShare: number;
}

/** By the delta method, from the covariance of the mixture's abundances. */
export function precisionOf(
  { likelihood }: ReadModel,
  mixture: Mixture,
  paths: readonly FittedPath[],
): Precision[] {
  const errorOf = standardErrors(likelihood, mixture);
  const partOf = (own: readonly FittedPath[]) => {
    const total = own.reduce((sum, { weight }) => sum + weight, 0);
    return mixture.candidates.map((_, member) =>
      own.reduce((sum, { parts }) => sum + (parts.get(member) ?? 0) / total, 0),
    );
  };
  return paths.map((path) => {
    const [mine, others] = [partOf([path]), partOf(paths.filter((other) => other !== path))];
    return { ofCount: errorOf(mine), ofShare: errorOf(mine.map((part, member) => part - others[member]!)) };
  });
}

/** A 90% range about a share, rounded outwards to thousandths. */
export function shareRange(share: number, { ofShare }: Precision): [number, number] {
  const moved = (by: number) => share / (share + (1 - share) * Math.exp(-by * ofShare));
  return [Math.floor(1000 * moved(-HALF_RANGE)) / 1000, Math.ceil(1000 * moved(HALF_RANGE)) / 1000];
}
