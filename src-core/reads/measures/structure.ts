// A gene's exons and junctions, from its reads and its annotation together. See docs/reads.md#graph.
import type { Blocks, GeneEvidence, Junction } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { joinIntervals } from '../../model/intervals';
import { countUpTo, sortedDistinct } from '../../model/sorted';
import type { Depths } from './coverage';
import { forEachIntron, IntronMap, junctionFault } from './junctions';
import { findSegments } from './segments';

export interface Structure {
  /** Those that pass the thresholds. One that no read crosses is kept only as part of a guide. */
  junctions: Junction[];
  /** The annotated transcripts all of whose junctions are kept. */
  guides: Blocks[];
  /** Exonic stretches in ascending order, cut at every splice site. Each junction joins two of them. */
  segments: Interval[];
  /** The same from the reads alone. */
  readSegments: Interval[];
}

export function exonsOfBlocks(blocks: Blocks): Interval[] {
  const exons: Interval[] = [];
  for (let at = 0; at < blocks.length; at += 2) exons.push([blocks[at]!, blocks[at + 1]!]);
  return exons;
}

/** Cuts intervals before each of the ascending positions. */
function cutAt(intervals: readonly Interval[], cuts: readonly number[]): Interval[] {
  return intervals.flatMap(([first, last]) => {
    const starts = [first, ...cuts.slice(countUpTo(cuts, first), countUpTo(cuts, last))];
    return starts.map((start, index): Interval => [start, (starts[index + 1] ?? last + 1) - 1]);
  });
}

export function findStructure(evidence: Omit<GeneEvidence, 'chains'>, depths: Depths): Structure {
  const passing = evidence.junctions.filter(
    (junction) => !junctionFault(junction, depths, evidence.thresholds),
  );
  const crossed = passing.filter(({ reads }) => reads > 0);
  const readSegments = findSegments(depths, crossed, evidence, evidence.thresholds);
  if (!evidence.guides) return { junctions: crossed, guides: [], segments: readSegments, readSegments };

  const byIntron = new IntronMap<Junction>();
  for (const junction of passing) byIntron.set(junction.start, junction.end, junction);
  const inGuides = new Set<Junction | undefined>();
  const guides = evidence.guides.filter((guide) => {
    const own: (Junction | undefined)[] = [];
    forEachIntron(guide, (start, end) => own.push(byIntron.get(start, end)));
    if (own.includes(undefined)) return false;
    for (const junction of own) inGuides.add(junction);
    return true;
  });
  const junctions = passing.filter((junction) => junction.reads > 0 || inGuides.has(junction));
  const exons = joinIntervals([...readSegments, ...guides.flatMap(exonsOfBlocks)]);
  const sites = sortedDistinct(junctions.flatMap(({ start, end }) => [start, end + 1]));
  return { junctions, guides, segments: cutAt(exons, sites), readSegments };
}
