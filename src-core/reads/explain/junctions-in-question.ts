import type { GeneEvidence, Junction } from '../../model/evidence';
import type { Gene } from '../../model/gene';
import { Depths } from '../measures/coverage';
import { junctionFault, type JunctionFault } from '../measures/junctions';

/** A stray junction passed the thresholds, but leads beyond every transcript and has too few reads to stay. */
export type AbsenceOfJunction = JunctionFault | 'stray';

export interface JunctionInQuestion {
  junction: Junction;
  /** Why the graph lacks it, if it does. */
  fault: AbsenceOfJunction | undefined;
}

/** The junctions that the user has judged, then those with reads that the graph lacks. Busiest first in each. */
export function junctionsInQuestion(
  { junctions, coverage, thresholds }: GeneEvidence,
  { locus }: Gene,
): JunctionInQuestion[] {
  const depths = new Depths(coverage);
  const borders = new Set(locus!.exons.flat());
  const faultOf = (junction: Junction) =>
    junctionFault(junction, depths, thresholds) ??
    (borders.has(junction.start - 1) && borders.has(junction.end + 1) ? undefined : 'stray');
  const isJudged = ({ junction }: JunctionInQuestion) => Number(junction.verdict !== undefined);
  return junctions
    .map((junction): JunctionInQuestion => ({ junction, fault: faultOf(junction) }))
    .filter(
      ({ junction, fault }) => junction.verdict || (fault && fault !== 'elsewhere' && junction.reads > 0),
    )
    .sort((a, b) => isJudged(b) - isJudged(a) || b.junction.reads - a.junction.reads);
}
