// Predicts what a transcript codes for. See docs/isoforms.md#coding-regions.
import type { Gene, Interval, ListedTranscript, Strand } from '../../model/gene';
import { basesIn } from '../../model/intervals';
import { matchReference } from '../reference-match';
import { annotatedCodonsOf } from './annotated-codons';
import type { Placed } from '../placed';
import { sequenceOf } from './bases';
import { geneticCode, STOP, translate, type GeneticCode } from './genetic-code';
import { offsetAt, positionAt, spanAt } from './offsets';

export interface CodingRegion {
  /** On the genome, from the start codon to the stop codon, both included. */
  span: Interval;
  /** The transcript's own, or where that is unknown, the one that has the frame. */
  strand: '+' | '-';
  start: 'annotated' | 'longest_frame';
  /** Without the stop. */
  protein: string;
  /** False if the transcript ends first. */
  hasStop: boolean;
  /** Bases between the stop codon and the last junction, if that lies after it. */
  basesToLastJunction?: number;
  /** Nonsense-mediated decay is likely, by the 50-base rule. */
  likelyDecay: boolean;
}

/** A ribosome that stops more than this far before the last junction leaves its exon junction complex in place. */
export const DECAY_DISTANCE = 50;

/** Nearly any RNA has a shorter frame by chance. */
export const LEAST_CODONS = 25;

type Stranded = Placed & { strand: '+' | '-' };

/** Nothing without a genome, or if the transcript has neither an annotated start codon nor a long enough frame. */
export function codingRegionOf(gene: Gene, { exons, strand }: Placed): CodingRegion | undefined {
  const strands = strand === '.' ? (['+', '-'] as const) : [strand];
  const rank = ({ start }: CodingRegion) => (start === 'annotated' ? 1 : 0);
  return strands
    .flatMap((strand) => regionOnStrand(gene, { exons, strand }) ?? [])
    .sort((a, b) => rank(b) - rank(a) || b.protein.length - a.protein.length)[0];
}

/** What to draw thick on one of the gene's `reference` or `inputTranscripts`: its file's word, or else a prediction. */
export function codingSpanOf(
  gene: Gene,
  listed: ListedTranscript & { strand?: Strand },
): Interval | undefined {
  const { cds, exons, strand = gene.locus?.strand ?? '.' } = listed;
  return cds === undefined ? codingRegionOf(gene, { exons, strand })?.span : (cds ?? undefined);
}

function regionOnStrand(gene: Gene, transcript: Stranded): CodingRegion | undefined {
  const bases = sequenceOf(gene, transcript);
  if (!bases) return undefined;
  const { mitochondrialCode } = gene.genome!;
  const code = geneticCode(mitochondrialCode);
  const annotated = annotatedStart(gene, transcript, bases);
  const first = annotated ?? longestFrameStart(bases, code);
  if (first === undefined) return undefined;

  const { selenocysteines } = annotatedCodonsOf(gene);
  const letters = translate(bases.slice(first), code).replaceAll(STOP, (stop, codon: number) =>
    selenocysteines.has(positionAt(transcript, first + 3 * codon)) ? 'U' : stop,
  );
  const stop = letters.indexOf(STOP);
  const hasStop = stop >= 0;
  const end = first + 3 * (hasStop ? stop + 1 : letters.length);
  const { exons, strand } = transcript;
  const lastJunction = bases.length - basesIn([exons.at(strand === '+' ? -1 : 0)!]);
  const distance = hasStop && lastJunction >= end ? lastJunction - end : undefined;
  return {
    span: spanAt(transcript, first, end - 1),
    strand,
    start: annotated === undefined ? 'longest_frame' : 'annotated',
    // Whatever the start codon, the first amino acid is methionine.
    protein: `M${letters.slice(1, hasStop ? stop : undefined)}`,
    hasStop,
    ...(distance !== undefined && { basesToLastJunction: distance }),
    likelyDecay: !mitochondrialCode && distance !== undefined && distance > DECAY_DISTANCE,
  };
}

/** That of the annotated transcript that this one is, or else the first that a scanning ribosome would meet. */
function annotatedStart(gene: Gene, transcript: Stranded, bases: string): number | undefined {
  const starts = annotatedCodonsOf(gene).starts.flatMap(({ position, codon, transcript: owner }) => {
    const offset = owner.strand === transcript.strand ? offsetAt(transcript, position) : undefined;
    return offset !== undefined && bases.startsWith(codon, offset) ? [{ ...owner, offset }] : [];
  });
  return (matchReference(transcript.exons, starts) ?? starts.sort((a, b) => a.offset - b.offset)[0])?.offset;
}

/** A frame may run to the transcript's end, since reads often stop short of the true one. The first of equals wins. */
function longestFrameStart(bases: string, { aminoAcids, starts }: GeneticCode): number | undefined {
  let best: number | undefined;
  let mostCodons = LEAST_CODONS;
  /** For each of the three frames, the codons from here to the next stop. */
  const open = [0, 0, 0];
  for (let at = bases.length - 3; at >= 0; at--) {
    const codon = bases.slice(at, at + 3);
    // A codon with an unknown base ends the count too, so that a gap in the assembly is no long frame.
    const codons = (open[at % 3] = (aminoAcids.get(codon) ?? STOP) === STOP ? 0 : open[at % 3]! + 1);
    if (codons >= mostCodons && starts.includes(codon)) [best, mostCodons] = [at, codons];
  }
  return best;
}
