// A strong transcript has echoes: paths that its own broken, clipped or misaligned reads trace.
// See docs/reads.md#fit.
import { coveredBases } from '../alignments/alignment';
import { isPartOf } from '../measures/compatibility';
import { type Blocks, END_SLACK, type GeneEvidence } from '../../model/evidence';
import { annotatedOrigin } from './misread-guides';
import type { FittedPath } from './fitted-path';

/** Aligners often fail to place an exon of a noisy read that is shorter than this. */
const SMALL_EXON = 80;
/** Misplacing bases keeps their number, up to the read's own indels. */
const SAME_LENGTH = 10;

/** Aligners get a place wrong for this share of the reads that they get right, or right for so few that they clip. */
const MINOR = 0.2;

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

/** The path that `echo` comes from, if it is one. Annotated paths are echoes only of their twins. */
function originOf(echo: FittedPath, others: FittedPath[], evidence: GeneEvidence): FittedPath | undefined {
  const { readType, thresholds } = evidence;
  const { blocks, weight } = echo;
  const wholes = others.filter((whole) => isPartOf(blocks, whole.blocks, END_SLACK[readType], Infinity));
  // One transcript is reported for each chain of introns, whatever its ends.
  const twin = wholes.find((whole) => whole.blocks.length === blocks.length);
  if (twin || echo.isAnnotated) return twin;
  const annotated = annotatedOrigin(blocks, others, evidence);
  if (annotated) return annotated;
  const { minEndShare } = thresholds;
  // Reads that pile up inside one exon of a transcript show a bias or a break, and no junction says otherwise.
  if (blocks.length === 2)
    return wholes.find(
      (whole) =>
        blocks[0]! >= whole.blocks[0]! - END_SLACK.long &&
        blocks[1]! <= whole.blocks.at(-1)! + END_SLACK.long,
    );
  if (weight < minEndShare * wholes.reduce((sum, whole) => sum + whole.weight, 0)) return wholes[0];
  if (readType === 'short') return undefined;
  const isClipped = (whole: FittedPath) =>
    coveredBases(whole.blocks) - coveredBases(blocks) <= SMALL_EXON && whole.weight >= MINOR * weight;
  return (
    wholes.find(isClipped) ??
    others.find((other) => weight < MINOR * other.weight && isMisaligned(blocks, other.blocks))
  );
}

/** Gives the reads of each echo to the path that it comes from, thinnest first. Changes the paths in place. */
export function absorbEchoes(
  heaviestFirst: readonly FittedPath[],
  evidence: GeneEvidence,
  isAllowed: (rest: FittedPath[]) => boolean,
): FittedPath[] {
  let kept = [...heaviestFirst];
  for (const echo of heaviestFirst.toReversed()) {
    const others = kept.filter((other) => other !== echo);
    const origin = originOf(echo, others, evidence);
    if (!origin || !isAllowed(others)) continue;
    kept = others;
    // The echo's reads count as the origin's own do. Short ones from a part would otherwise count as if they covered the whole.
    const gain = (echo.reads * origin.weight) / origin.reads;
    const scale = gain / echo.weight;
    origin.weight += gain;
    origin.reads += echo.reads;
    origin.soleReads += echo.soleReads;
    for (const [member, part] of echo.parts) origin.parts.set(member, scale * part);
  }
  return kept;
}
