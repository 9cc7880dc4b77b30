import type { GeneEvidence, Junction } from '../../model/evidence';
import { Depths } from '../measures/coverage';
import { junctionFault, type JunctionFault } from '../measures/junctions';

export interface JunctionInQuestion {
  junction: Junction;
  /** Why the graph lacks it, if it does. */
  fault: JunctionFault | undefined;
}

/** The junctions that the user has judged, then those with reads that were filtered out. Busiest first in each. */
export function junctionsInQuestion({ junctions, coverage, thresholds }: GeneEvidence): JunctionInQuestion[] {
  const depths = new Depths(coverage);
  const isJudged = ({ junction }: JunctionInQuestion) => Number(junction.verdict !== undefined);
  return junctions
    .map((junction) => ({ junction, fault: junctionFault(junction, depths, thresholds) }))
    .filter(
      ({ junction, fault }) => junction.verdict || (fault && fault !== 'elsewhere' && junction.reads > 0),
    )
    .sort((a, b) => isJudged(b) - isJudged(a) || b.junction.reads - a.junction.reads);
}
