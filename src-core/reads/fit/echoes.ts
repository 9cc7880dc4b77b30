// A strong transcript has echoes: paths that its own broken, clipped or misaligned reads trace.
import type { WeightedPath } from '../../model/result';
import { joinIntervals } from '../../model/intervals';
import { coveredBases } from '../alignments/alignment';
import { isPartOf } from '../measures/compatibility';
import { type Blocks, END_SLACK, type GeneEvidence } from '../../model/evidence';
import type { SpliceGraph } from '../graph/splice-graph';

/** Aligners often fail to place an exon of a noisy read that is shorter than this. */
const SMALL_EXON = 50;
/** Misplacing bases keeps their number, up to the read's own indels. */
const SAME_LENGTH = 10;

interface Candidate extends WeightedPath {
  blocks: Blocks;
}

/** Whether `echo` has the bases of `original`, but with a few of them moved across an intron onto another exon. */
function isMisaligned(echo: Blocks, original: Blocks): boolean {
  if (echo[1]! < original[0]! || echo.at(-2)! > original.at(-1)! || echo.length === 2) return false;
  const aligned = [original[0]!, ...echo.slice(1, -1), original.at(-1)!];
  let shared = 0;
  for (let at = 0; at < aligned.length; at += 2) {
    const before = shared;
    for (let other = 0; other < original.length; other += 2) {
      shared += Math.max(
        Math.min(aligned[at + 1]!, original[other + 1]!) - Math.max(aligned[at]!, original[other]!) + 1,
        0,
      );
    }
    if (shared === before) return false;
  }
  const [gained, lost] = [coveredBases(aligned) - shared, coveredBases(original) - shared];
  return gained > 0 && lost > 0 && lost <= SMALL_EXON && Math.abs(gained - lost) <= SAME_LENGTH;
}

/** Gives the weight of each echo to the path that it comes from. Annotated paths are never echoes of others. */
export function absorbEchoes(
  graph: SpliceGraph,
  heaviestFirst: readonly WeightedPath[],
  evidence: GeneEvidence,
): (WeightedPath & { isAnnotated: boolean })[] {
  const isLong = evidence.readType === 'long';
  const introns = (blocks: Blocks) => blocks.slice(1, -1).join();
  const annotated = new Set(evidence.guides?.map(introns));
  const kept = new Set<Candidate>(
    heaviestFirst.map(({ weight, path }) => ({
      weight,
      path,
      blocks: joinIntervals(path.slice(1, -1).map((node) => graph.exons[node]!)).flat(),
    })),
  );

  const originOf = ({ blocks, weight }: Candidate, others: Candidate[]): Candidate | undefined => {
    const wholes = others.filter((whole) =>
      isPartOf(blocks, whole.blocks, END_SLACK[evidence.readType], Infinity),
    );
    // One transcript is reported for each chain of introns, whatever its ends.
    const twin = wholes.find((whole) => whole.blocks.length === blocks.length);
    if (twin || annotated.has(introns(blocks))) return twin;
    const { minEndShare } = evidence.thresholds;
    if (weight < minEndShare * wholes.reduce((sum, whole) => sum + whole.weight, 0)) return wholes[0];
    if (!isLong) return undefined;
    const isClipped = (whole: Candidate) =>
      coveredBases(whole.blocks) - coveredBases(blocks) <= SMALL_EXON && whole.weight >= minEndShare * weight;
    return (
      wholes.find(isClipped) ??
      others.find((other) => weight < minEndShare * other.weight && isMisaligned(blocks, other.blocks))
    );
  };

  for (const candidate of [...kept].reverse()) {
    const origin = originOf(
      candidate,
      [...kept].filter((other) => other !== candidate),
    );
    if (!origin) continue;
    kept.delete(candidate);
    // Short reads from a part cover only that much of the whole.
    origin.weight +=
      candidate.weight *
      (isLong ? 1 : Math.min(coveredBases(candidate.blocks) / coveredBases(origin.blocks), 1));
  }
  return [...kept].map(({ weight, path, blocks }) => ({
    weight,
    path,
    isAnnotated: annotated.has(introns(blocks)),
  }));
}
