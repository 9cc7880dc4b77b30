// Sequencing errors beside a splice site make aligners move it. Such junctions are moved back.
// See docs/reads.md#junctions.
import type { ReadType } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import type { Fragment } from '../alignments/fragment';
import { IntronMap, type JunctionTally, tallyJunctions } from '../measures/junctions';
import { worstIndelRate } from '../alignments/pooled-profile';
import { type FileProfile, NOISY } from '../alignments/profile';
import { countUpTo } from '../../model/sorted';

/** How far an aligner moves a site to reach another splice motif or to absorb an indel. */
const SNAP_DISTANCE = 15;

/** Even accurate reads move a site now and then, and beyond their rate of indels the share grows in step with it. */
const WOBBLE = { least: 0.02, accurateIndelRate: 0.004, perIndel: 8, most: 0.7 };
/** An annotated neighbour is the likelier origin, so it draws in this many times as much. */
const ANNOTATED_PULL = 2;
/** Standard deviations by which a junction must exceed the wobble to stand on its own. */
const BEYOND_CHANCE = 2;

/** The most reads that errors alone give a junction, as a share of its true neighbour's. */
function wobbleShare(indelRate: number): number {
  const { least, accurateIndelRate, perIndel, most } = WOBBLE;
  return Math.min(least + perIndel * Math.max(indelRate - accurateIndelRate, 0), most);
}

function nearestKnown(known: IntronMap<unknown>, { start, end }: JunctionTally): Interval | undefined {
  let nearest: Interval | undefined;
  let least = Infinity;
  for (let other = start - SNAP_DISTANCE; other <= start + SNAP_DISTANCE; other++) {
    for (const otherEnd of known.endsFrom(other)) {
      const distance = Math.abs(other - start) + Math.abs(otherEnd - end);
      if (Math.abs(otherEnd - end) > SNAP_DISTANCE || distance >= least) continue;
      nearest = [other, otherEnd];
      least = distance;
    }
  }
  return nearest;
}

/** Where each junction that errors explain belongs. The strongest are settled first, so that none is moved twice. */
function snapTargets(
  fragments: readonly Fragment[],
  isKnown: IntronMap<unknown>,
  indelRate: number,
): IntronMap<Interval> {
  const share = wobbleShare(indelRate);
  const tallies = tallyJunctions(fragments);
  const starts = tallies.map(({ start }) => start);

  const settled = new Set<JunctionTally>();
  const targets = new IntronMap<Interval>();
  for (const weak of [...tallies].sort((a, b) => b.reads - a.reads)) {
    if (isKnown.get(weak.start, weak.end)) continue;
    // Noisy reads can misplace a site more often than not, so for them the annotation outweighs any count.
    const annotated = indelRate > NOISY ? nearestKnown(isKnown, weak) : undefined;
    if (annotated) {
      targets.set(weak.start, weak.end, annotated);
      continue;
    }
    let best = 0;
    const last = countUpTo(starts, weak.start + SNAP_DISTANCE);
    for (let index = countUpTo(starts, weak.start - SNAP_DISTANCE - 1); index < last; index++) {
      const { start, end, reads } = tallies[index]!;
      if (Math.abs(end - weak.end) > SNAP_DISTANCE) continue;
      const isAnnotated = isKnown.get(start, end) !== undefined;
      const expected = (isAnnotated ? ANNOTATED_PULL : 1) * share * reads;
      const isChance =
        weak.reads <= expected + BEYOND_CHANCE * Math.sqrt(expected) || 2 * weak.rough > weak.reads;
      if (!isChance || !(isAnnotated || settled.has(tallies[index]!))) continue;
      // Between two true sites, the nearer is the likelier origin.
      const pull = reads / (Math.abs(start - weak.start) + Math.abs(end - weak.end)) ** 2;
      if (pull <= best) continue;
      best = pull;
      targets.set(weak.start, weak.end, [start, end]);
    }
    if (best === 0) settled.add(weak);
  }
  return targets;
}

/** One short read may be misaligned too. */
const LEAST_SHORT_READS = 2;

/** Short reads place a junction exactly, so where they show one it counts as known. */
function withShortReads(known: IntronMap<unknown>, short: readonly Fragment[]): IntronMap<unknown> {
  const shown = tallyJunctions(short).filter(({ reads }) => reads >= LEAST_SHORT_READS);
  if (shown.length === 0) return known;
  const all = known.copy();
  for (const { start, end } of shown) all.set(start, end, true);
  return all;
}

/** Moves long reads' weak junctions onto a much stronger or a known one nearby. Changes the fragments in place. */
export function snapJunctions(
  fragments: readonly Fragment[],
  annotated: IntronMap<unknown>,
  profiles: readonly FileProfile[],
): void {
  if (profiles.every(({ readType }) => readType === 'short')) return;
  const ofType = (type: ReadType) => fragments.filter(({ sample }) => profiles[sample]!.readType === type);
  const long = ofType('long');
  const targets = snapTargets(long, withShortReads(annotated, ofType('short')), worstIndelRate(profiles));
  for (const fragment of long) {
    const { blocks } = fragment;
    for (let at = 2; at < blocks.length; at += 2) {
      const target = targets.get(blocks[at - 1]! + 1, blocks[at]! - 1);
      if (!target || target[0] <= blocks[at - 2]! || target[1] >= blocks[at + 1]!) continue;
      // The move explains the indel.
      fragment.rough = fragment.rough?.filter((start) => start !== blocks[at - 1]! + 1);
      blocks[at - 1] = target[0] - 1;
      blocks[at] = target[1] + 1;
    }
  }
}
