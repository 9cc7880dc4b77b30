import type { Blocks, GeneEvidence, Junction } from '../../model/evidence';
import type { Depths } from '../measures/coverage';
import { forEachIntron, type IntronMap } from '../measures/junctions';
import { exonsOfBlocks } from '../measures/structure';

/** What a transcript's junctions say for and against it. */
export interface JunctionSigns {
  all: Junction[];
  /** The one with fewest reads. */
  thinnest: Junction | undefined;
  /** The shortest of their longest overhangs. */
  overhang: number;
  /** The greatest share of any one's reads that map to several places, align badly, or have a large indel beside it. */
  ambiguous: number;
  misfit: number;
  rough: number;
  /** One that is probably misaligned. */
  doubtful: Junction | undefined;
  /** The intron inside its exons that most reads splice out, and the share of reads that do. */
  retained: { junction: Junction; spliced: number } | undefined;
}

/** What the user or the annotation vouches for needs no judging by its alignments. */
const isVouchedFor = ({ verdict, known }: Junction) => verdict === 'trusted' || known === true;

function retainedIntron(
  blocks: Blocks,
  { junctions }: GeneEvidence,
  depths: Depths,
): JunctionSigns['retained'] {
  const exons = exonsOfBlocks(blocks);
  let most: JunctionSigns['retained'];
  for (const junction of junctions) {
    const { start, end, reads, verdict, elsewhere } = junction;
    if (
      reads === 0 ||
      verdict === 'struck' ||
      elsewhere ||
      !exons.some(([first, last]) => first < start && end < last)
    )
      continue;
    const spliced = reads / (reads + depths.mean(start, end));
    if (spliced > (most?.spliced ?? 0)) most = { junction, spliced };
  }
  return most;
}

export function junctionSigns(
  blocks: Blocks,
  byIntron: IntronMap<Junction>,
  evidence: GeneEvidence,
  depths: Depths,
): JunctionSigns {
  const all: Junction[] = [];
  forEachIntron(blocks, (start, end) => all.push(byIntron.get(start, end)!));
  const judged = all.filter(({ verdict }) => verdict !== 'trusted');
  const shareOf = (junction: Junction, fault: 'ambiguous' | 'misfit' | 'rough') =>
    (junction[fault] ?? 0) / Math.max(junction.reads, 1);
  const worst = (fault: 'ambiguous' | 'misfit' | 'rough') =>
    Math.max(0, ...judged.map((junction) => shareOf(junction, fault)));
  const isDoubtful = (junction: Junction) =>
    junction.oddMotif ||
    shareOf(junction, 'ambiguous') + shareOf(junction, 'misfit') + shareOf(junction, 'rough') > 1 / 2;
  return {
    all,
    thinnest: all.toSorted((a, b) => a.reads - b.reads)[0],
    // Evidence from version 1 projects has no overhangs, and is given the benefit of the doubt.
    overhang: Math.min(...judged.map(({ overhang = Infinity }) => overhang)),
    ambiguous: worst('ambiguous'),
    misfit: worst('misfit'),
    rough: worst('rough'),
    doubtful: all.find((junction) => !isVouchedFor(junction) && isDoubtful(junction)),
    retained: retainedIntron(blocks, evidence, depths),
  };
}
