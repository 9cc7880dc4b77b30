import { type Blocks, END_SLACK, type GeneEvidence } from '../../model/evidence';
import type { Strand } from '../../model/gene';
import { hasBetween } from '../../model/sorted';
import { isPartOf } from '../measures/compatibility';

/** What speaks for one end of a spliced transcript being only the place where its reads ran out. */
export interface EndSigns {
  /** The bases of its outermost exon. */
  exonLength: number;
  /** Some read is spliced onwards from that exon. */
  continues: boolean;
  /** Another fitted transcript contains it, and has more exons on this side. */
  isPiece: boolean;
  /** The genome has a run of A just beyond it. */
  isPrimed: boolean;
}

/** An exon's coverage may stop this far short of the splice site at which other reads go on. */
const SHORTFALL = 30;
/** Reads' ends are pooled within about this distance. */
const SAME_END = 15;

function signsOfSide(
  blocks: Blocks,
  side: 'left' | 'right',
  wholes: readonly Blocks[],
  evidence: GeneEvidence,
): EndSigns {
  const { junctions, primedEnds = [] } = evidence;
  const isLeft = side === 'left';
  const [first, last] = isLeft ? [blocks[0]!, blocks[1]!] : [blocks.at(-2)!, blocks.at(-1)!];
  const [tip, site] = isLeft ? [first, last] : [last, first];
  const outerSiteOf = (other: Blocks) => (isLeft ? other[1]! : other.at(-2)!);
  const leadsOn = (start: number, end: number) =>
    isLeft ? end + 1 >= first - SHORTFALL && end < last : start > first && start - 1 <= last + SHORTFALL;
  return {
    exonLength: last - first + 1,
    continues: junctions.some(
      ({ start, end, reads, verdict }) => reads > 0 && verdict !== 'struck' && leadsOn(start, end),
    ),
    isPiece: wholes.some((whole) => outerSiteOf(whole) !== site),
    isPrimed: hasBetween(primedEnds, tip - SAME_END, tip + SAME_END),
  };
}

/** Those of `others` that contain the transcript and have more introns. */
export function longerWholes(blocks: Blocks, others: readonly Blocks[]): Blocks[] {
  return others.filter(
    (other) => other.length > blocks.length && isPartOf(blocks, other, END_SLACK.long, Infinity),
  );
}

/** The 5′ end, then the 3′ end. Without a strand, the longer of the two exons is taken for the last. */
export function endSigns(
  blocks: Blocks,
  strand: Strand,
  wholes: readonly Blocks[],
  evidence: GeneEvidence,
): [EndSigns, EndSigns] {
  const [left, right] = [
    signsOfSide(blocks, 'left', wholes, evidence),
    signsOfSide(blocks, 'right', wholes, evidence),
  ];
  const runsLeft = strand === '.' ? left.exonLength > right.exonLength : strand === '-';
  return runsLeft ? [right, left] : [left, right];
}
