import type { Depths } from './coverage';
import type { Blocks, Junction } from '../../model/evidence';
import { coveredBases } from '../alignments/alignment';
import type { Fragment } from '../alignments/fragment';
import type { ReadThresholds } from '../../model/thresholds';

/** Aligners write some deletions as introns; the spliceosome cannot cut out so little. */
export const MIN_INTRON = 20;

/** Aligners open an intron for fewer bases only if they were told of it. */
const LEAST_ANCHOR = 6;

/** The bases that a read needs beyond an intron, so as not to match that far away by chance. */
function anchorFor(intronLength: number): number {
  // Each base matches by chance one time in four, so two more than can address the intron leave 1 in 16.
  return Math.max(Math.ceil(Math.log2(intronLength + 1) / 2) + 2, LEAST_ANCHOR);
}

/** Values by intron, without building a string for every look-up. */
export class IntronMap<Value> {
  private readonly byStart = new Map<number, Map<number, Value>>();

  get(start: number, end: number): Value | undefined {
    return this.byStart.get(start)?.get(end);
  }

  endsFrom(start: number): Iterable<number> {
    return this.byStart.get(start)?.keys() ?? [];
  }

  copy(): IntronMap<Value> {
    const copy = new IntronMap<Value>();
    for (const [start, byEnd] of this.byStart) copy.byStart.set(start, new Map(byEnd));
    return copy;
  }

  set(start: number, end: number, value: Value): void {
    const byEnd = this.byStart.get(start) ?? new Map<number, Value>();
    this.byStart.set(start, byEnd.set(end, value));
  }
}

export function forEachIntron(blocks: Blocks | undefined, visit: (start: number, end: number) => void): void {
  for (let at = 2; blocks && at < blocks.length; at += 2) visit(blocks[at - 1]! + 1, blocks[at]! - 1);
}

export interface JunctionTally {
  start: number;
  end: number;
  reads: number;
  /** Where there are several samples. */
  sampleReads: number[] | undefined;
  /** The most bases that one read has on the shorter side of it. */
  overhang: number;
  /** Reads that map to several places, and reads with more errors than `mostErrors`. */
  ambiguous: number;
  misfit: number;
  /** Reads with a large indel beside it. */
  rough: number;
  /** Reads on the plus strand less those on the minus strand: by the aligner's tags, and by the library. */
  tagVotes: number;
  libraryVotes: number;
}

export const inOrder = (a: Pick<Junction, 'start' | 'end'>, b: Pick<Junction, 'start' | 'end'>): number =>
  a.start - b.start || a.end - b.end;

const VOTE = { '+': 1, '-': -1, '.': 0 };

/** Ascending by start, then end. Given `mostErrors` for each sample, it also counts misfits, and each sample's reads. */
export function tallyJunctions(
  fragments: readonly Fragment[],
  mostErrors: readonly number[] = [],
): JunctionTally[] {
  const byIntron = new IntronMap<JunctionTally>();
  const tallies: JunctionTally[] = [];
  const count = (blocks: Blocks, { reads, sample, rough, tagged, strand, ambiguous, errors }: Fragment) => {
    if (blocks.length === 2) return;
    const bases = coveredBases(blocks);
    let before = 0;
    for (let at = 2; at < blocks.length; at += 2) {
      before += blocks[at - 1]! - blocks[at - 2]! + 1;
      const start = blocks[at - 1]! + 1;
      const end = blocks[at]! - 1;
      let tally = byIntron.get(start, end);
      if (!tally) {
        tally = {
          start,
          end,
          reads: 0,
          sampleReads: mostErrors.length > 1 ? mostErrors.map(() => 0) : undefined,
          overhang: 0,
          ambiguous: 0,
          misfit: 0,
          rough: 0,
          tagVotes: 0,
          libraryVotes: 0,
        };
        byIntron.set(start, end, tally);
        tallies.push(tally);
      }
      tally.reads += reads;
      if (tally.sampleReads) tally.sampleReads[sample]! += reads;
      tally.overhang = Math.max(tally.overhang, Math.min(before, bases - before));
      if (ambiguous) tally.ambiguous += reads;
      if (errors > (mostErrors[sample] ?? Infinity)) tally.misfit += reads;
      if (rough?.includes(start)) tally.rough += reads;
      tally.tagVotes += reads * VOTE[tagged];
      tally.libraryVotes += reads * VOTE[strand];
    }
  };
  for (const fragment of fragments) {
    count(fragment.blocks, fragment);
    if (fragment.mate) count(fragment.mate, fragment);
  }
  return tallies.sort(inOrder);
}

export function toJunction(tally: JunctionTally, known: boolean): Junction {
  const { start, end, reads, sampleReads, overhang, ambiguous, misfit, rough } = tally;
  const junction: Junction = { start, end, reads, overhang };
  if (sampleReads) junction.sampleReads = sampleReads;
  if (ambiguous > 0) junction.ambiguous = ambiguous;
  if (rough > 0) junction.rough = rough;
  if (misfit > 0) junction.misfit = misfit;
  if (known) junction.known = true;
  else if (overhang < anchorFor(end - start) || end - start + 1 < MIN_INTRON) junction.doubtful = true;
  return junction;
}

/** At the busier of its two splice sites. */
export const busierDepth = ({ start, end }: Junction, depths: Depths): number =>
  Math.max(depths.at(start - 1), depths.at(end + 1));

export type JunctionFault = 'struck' | 'elsewhere' | 'doubtful' | 'minJunctionReads' | 'minJunctionShare';

/** Why a junction is left out of the graph, if it is. The annotation counts as one more read, and waives the share. */
export function junctionFault(
  junction: Junction,
  depths: Depths,
  thresholds: ReadThresholds,
): JunctionFault | undefined {
  if (junction.elsewhere) return 'elsewhere';
  if (junction.verdict) return junction.verdict === 'struck' ? 'struck' : undefined;
  if (junction.doubtful) return 'doubtful';
  if (junction.reads + (junction.known ? 1 : 0) < thresholds.minJunctionReads) return 'minJunctionReads';
  if (junction.known) return undefined;
  const { minJunctionShare } = thresholds;
  const isMinor = junction.reads < minJunctionShare * busierDepth(junction, depths);
  return isMinor && (junction.peakShare ?? 0) < minJunctionShare ? 'minJunctionShare' : undefined;
}
