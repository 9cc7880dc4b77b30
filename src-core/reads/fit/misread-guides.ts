// An aligner that does not know the annotation gets some transcripts wrong in nearly every read: it writes a tiny
// intron as a deletion, and misses or misplaces a tiny exon. See docs/reads.md#with-an-annotation.
import { type Blocks, END_SLACK, type GeneEvidence } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { basesIn, intronsOf, sharedBases } from '../../model/intervals';
import { isPartOf } from '../measures/compatibility';
import type { FittedPath } from './fitted-path';
import { MIN_INTRON } from '../measures/junctions';
import { exonsOfBlocks } from '../measures/structure';

/** The most bases that an aligner misses or moves. Accurate reads lose only what is too short to seed a match. */
const MOST_MISPLACED = { accurate: 15, noisy: 45 };
/** Moving bases keeps their number, up to the read's own indels. */
const SAME_LENGTH = { accurate: 0, noisy: 10 };

/** The parts of `exons` that lie in an intron of `other`. */
function inIntronsOf(exons: readonly Interval[], other: readonly Interval[]): Interval[] {
  return intronsOf(other).flatMap((intron) =>
    exons
      .filter((exon) => sharedBases(exon, intron) > 0)
      .map((exon): Interval => [Math.max(exon[0], intron[0]), Math.min(exon[1], intron[1])]),
  );
}

const isAmong = ([start, end]: Interval, whole: readonly Interval[]) =>
  whole.some((other) => other[0] === start && other[1] === end);

/** Whether reads of `guide`, or of a part of it, could have been aligned as `found`. */
function isMisreadingOf(found: Blocks, guide: Blocks, { readType, noisy }: GeneEvidence): boolean {
  if (found.length === 2 || found[1]! < guide[0]! || found.at(-2)! > guide.at(-1)!) return false;
  const [exons, annotated] = [exonsOfBlocks(found), exonsOfBlocks(guide)];
  const isOverhang = (part: Interval) =>
    (part[0] === found[0] || part[1] === found.at(-1)) && basesIn([part]) <= END_SLACK[readType];
  const isTinyIntron = (part: Interval) =>
    basesIn([part]) < MIN_INTRON && isAmong(part, intronsOf(annotated));
  const gained = basesIn(
    inIntronsOf(exons, annotated).filter((part) => !isOverhang(part) && !isTinyIntron(part)),
  );
  const lostParts = inIntronsOf(annotated, exons);
  const lost = basesIn(lostParts);

  const accuracy = noisy ? 'noisy' : 'accurate';
  if (Math.max(gained, lost) > MOST_MISPLACED[accuracy]) return false;
  return (
    Math.abs(gained - lost) <= SAME_LENGTH[accuracy] || lostParts.some((part) => isAmong(part, annotated))
  );
}

/** The bases of a guide's exons that lie wholly beyond those of `found`. */
const basesBeyond = (found: Blocks, guide: Blocks) =>
  basesIn(exonsOfBlocks(guide).filter(([start, end]) => end < found[0]! || start > found.at(-1)!));

/**
 * The annotated transcript that a novel path is a piece or a misreading of, if there is one. That is the one which
 * only adds an outer exon too small to align, or else the first, which is the heaviest.
 */
export function annotatedOrigin(
  found: Blocks,
  heaviestFirst: readonly FittedPath[],
  evidence: GeneEvidence,
): FittedPath | undefined {
  const origins = heaviestFirst.filter(
    ({ blocks, isAnnotated }) =>
      isAnnotated &&
      (isPartOf(found, blocks, END_SLACK[evidence.readType], Infinity) ||
        isMisreadingOf(found, blocks, evidence)),
  );
  const most = MOST_MISPLACED[evidence.noisy ? 'noisy' : 'accurate'];
  return origins.find(({ blocks }) => basesBeyond(found, blocks) <= most) ?? origins[0];
}
