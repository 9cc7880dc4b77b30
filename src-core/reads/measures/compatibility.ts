import type { Blocks, GeneEvidence, ReadChain } from '../../model/evidence';
import { countUpTo } from '../../model/sorted';

/**
 * Whether `part` could be a stretch of the transcript `whole`: its introns are a run of the transcript's, and its
 * ends lie in exons. They may overhang by `slack` into an intron, and by `outerSlack` past the transcript's ends.
 */
export function isPartOf(part: Blocks, whole: Blocks, slack: number, outerSlack: number): boolean {
  const last = part.length - 1;
  const inside = last === 1 ? (part[0]! + part[1]!) / 2 : part[1]! - 0.5;
  const offset = Math.min(Math.max(countUpTo(whole, inside) - 1, 0), whole.length - 1) & ~1;
  if (
    offset + last >= whole.length ||
    part[0]! > whole[offset + 1]! ||
    part[last]! < whole[offset + last - 1]!
  )
    return false;
  for (let at = 1; at < last; at++) if (part[at] !== whole[offset + at]) return false;
  return (
    whole[offset]! - part[0]! <= (offset === 0 ? outerSlack : slack) &&
    part[last]! - whole[offset + last]! <= (offset + last === whole.length - 1 ? outerSlack : slack)
  );
}

/** The reads, or pairs of mates, that cross every junction of a transcript and no other, wherever they end. */
export function wholeReads({ chains }: GeneEvidence, exons: Blocks): number {
  const sitesIn = (blocks?: Blocks) => (blocks ? blocks.length - 2 : 0);
  const hasSitesFrom = (blocks: Blocks, skipped: number) =>
    blocks.every((site, at) => at === 0 || at === blocks.length - 1 || site === exons[skipped + at]);
  const isWhole = ({ blocks, mate }: ReadChain) =>
    sitesIn(blocks) + sitesIn(mate) === sitesIn(exons) &&
    hasSitesFrom(blocks, 0) &&
    (!mate || hasSitesFrom(mate, sitesIn(blocks)));
  return chains.reduce((sum, chain) => sum + (isWhole(chain) ? chain.reads : 0), 0);
}
