// The facts that best explain a confidence. They are picked by rule from the same signs, and each can be checked in the reads.
import type { ConfidenceReason } from '../../model/confidence';
import type { Junction } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import type { SpliceGraph } from '../graph/splice-graph';
import type { Recurrence, Signs } from './signs';

/** Up to this many reads can all be one error, copied. */
const THIN = 2;
/** A count that could be half or double what it is. */
const LOOSE_SPREAD = 0.7;
/** A choice that nearly all transcripts make goes with anything. */
const NEARLY_ALL = 0.9;
/** Whole transcripts seldom end in a shorter exon, since the last one holds the 3′ untranslated region. */
const SHORT_LAST_EXON = 200;

const intronOf = ({ start, end }: Junction): Interval => [start, end];

const isUsuallyFound = ({ found, able }: Recurrence) => 2 * found >= able;

function* support({
  transcript,
  junctions,
  stretches,
  wholeReads,
  recurrence,
}: Signs): Generator<ConfidenceReason> {
  if (transcript.isAnnotated) yield { kind: 'annotated' };
  if (recurrence && recurrence.found > 1 && isUsuallyFound(recurrence))
    yield { kind: 'recurrence', ...recurrence };
  const reads = junctions.thinnest?.reads ?? 0;
  if (reads === 0) return;
  if (wholeReads > 0) yield { kind: 'whole-reads', reads: wholeReads };
  else if (reads > THIN && stretches.every((stretch) => stretch.reads > 0)) yield { kind: 'linked', reads };
}

function* doubts(signs: Signs, { exons }: SpliceGraph, isDoubted: boolean): Generator<ConfidenceReason> {
  const { transcript, ends, stretches, spread, recurrence } = signs;
  const { thinnest, doubtful, retained } = signs.junctions;
  const isNovel = !transcript.isAnnotated;
  if (!thinnest && isNovel) yield { kind: 'unspliced' };
  if (recurrence && recurrence.able > 1 && !isUsuallyFound(recurrence))
    yield { kind: 'recurrence', ...recurrence };
  if (doubtful) yield { kind: 'doubtful-junction', intron: intronOf(doubtful) };
  if (thinnest && thinnest.reads <= THIN)
    yield { kind: 'thin-junction', intron: intronOf(thinnest), reads: thinnest.reads };
  if (isNovel && ends[1].isPrimed) yield { kind: 'primed' };
  if (isNovel && retained && retained.spliced > 1 / 2)
    yield { kind: 'retained-intron', intron: intronOf(retained.junction) };
  const endsTooSoon =
    isDoubted && (ends.some(({ continues }) => continues) || ends[1].exonLength < SHORT_LAST_EXON);
  if (isNovel && thinnest && (ends.some(({ isPiece }) => isPiece) || endsTooSoon)) yield { kind: 'piece' };

  const [loosest] = stretches
    .filter(({ reads, commoner }) => reads === 0 && commoner < NEARLY_ALL)
    .sort((a, b) => a.commoner - b.commoner);
  if (loosest) {
    // A marker stands for the exon at that end.
    const from = exons[loosest.before]?.[1] ?? transcript.blocks[0]!;
    const to = exons[loosest.after]?.[0] ?? transcript.blocks.at(-1)!;
    const isOneExon = !signs.junctions.all.some(({ start }) => from < start && start < to);
    if (!isOneExon) yield { kind: 'unlinked', from, to };
  }
  if (transcript.soleReads < 1 && spread > LOOSE_SPREAD) yield { kind: 'replaceable' };
}

/** What speaks for a likely transcript comes first, and for an unlikely one what speaks against it. */
export function reasonsFor(signs: Signs, graph: SpliceGraph, confidence: number): ConfidenceReason[] {
  const isDoubted = confidence < 1 / 2;
  const [pro, contra] = [[...support(signs)], [...doubts(signs, graph, isDoubted)]];
  const reasons = isDoubted ? [...contra, ...pro] : [...pro, ...contra];
  const { thinnest } = signs.junctions;
  // With nothing else to say, the weakest link is the fact to know.
  return reasons.length === 0 && thinnest
    ? [{ kind: 'thin-junction', intron: intronOf(thinnest), reads: thinnest.reads }]
    : reasons;
}
