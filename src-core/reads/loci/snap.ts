// Sequencing errors beside a splice site make aligners move it. Such junctions are moved back.
import type { Interval } from '../../model/gene';
import type { Fragment } from '../alignments/fragment';
import { IntronMap, type JunctionTally, tallyJunctions } from '../measures/junctions';
import { NOISY } from '../alignments/profile';
import { countUpTo } from '../../model/sorted';

/** How far an aligner moves a site to reach another splice motif or to absorb an indel. */
const SNAP_DISTANCE = 15;

/** The most reads that errors alone give a junction, as a share of its true neighbour's. */
function wobbleShare(indelRate: number): number {
  return Math.min(0.02 + 8 * indelRate, 0.7);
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

/** Moves weak junctions onto a much stronger or an annotated one nearby. Changes the fragments in place. */
export function snapJunctions(
  fragments: readonly Fragment[],
  isKnown: IntronMap<unknown>,
  indelRate: number,
): void {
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
      const expected = (isAnnotated ? 2 : 1) * share * reads;
      const isChance = weak.reads <= expected + 2 * Math.sqrt(expected) || 2 * weak.rough > weak.reads;
      if (!isChance || !(isAnnotated || settled.has(tallies[index]!))) continue;
      // Between two true sites, the nearer is the likelier origin.
      const pull = reads / (Math.abs(start - weak.start) + Math.abs(end - weak.end)) ** 2;
      if (pull <= best) continue;
      best = pull;
      targets.set(weak.start, weak.end, [start, end]);
    }
    if (best === 0) settled.add(weak);
  }

  for (const fragment of fragments) {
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
