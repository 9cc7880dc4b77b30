import type { Gene, Interval, Strand } from '../../model/gene';
import type { Stretch } from '../../model/genome';
import { joinIntervals } from '../../model/intervals';
import type { Placed } from '../placed';

/** An intron's motif is this many bases at each of its ends. */
const MOTIF_BASES = 2;

/** With IUPAC's codes for a choice of bases. S, W and N are their own complements. */
const COMPLEMENTS = new Map([...'ACGTURYKMBVDH'].map((base, index) => [base, 'TGCAAYRMKVBHD'[index]!]));

export function reverseComplement(bases: string): string {
  let reversed = '';
  for (let at = bases.length - 1; at >= 0; at--) reversed += COMPLEMENTS.get(bases[at]!) ?? bases[at];
  return reversed;
}

/** On the plus strand; nothing unless one stretch holds them all. */
export function basesAt(stretches: readonly Stretch[], [start, end]: Interval): string | undefined {
  const stretch = stretches.findLast((other) => other.start <= start);
  if (!stretch || end >= stretch.start + stretch.bases.length) return undefined;
  return stretch.bases.slice(start - stretch.start, end - stretch.start + 1);
}

/** Without them, nothing can be said of what a transcript codes for. */
export const hasBases = ({ genome }: Gene, { exons }: Placed): boolean =>
  genome !== undefined && exons.every((exon) => basesAt(genome.stretches, exon) !== undefined);

/** Each exon's bases, 5′ to 3′, or as the plus strand has them if the strand is unknown. Nothing if any is lacking. */
export function exonSequences({ genome }: Gene, { exons, strand }: Placed): string[] | undefined {
  if (!genome || exons.length === 0) return undefined;
  const sequences = exons.map((exon) => basesAt(genome.stretches, exon));
  if (!sequences.every((bases) => bases !== undefined)) return undefined;
  return strand === '-' ? sequences.reverse().map(reverseComplement) : sequences;
}

/** The spliced sequence of a transcript, or of any part of one. */
export const sequenceOf = (gene: Gene, placed: Placed): string | undefined =>
  exonSequences(gene, placed)?.join('');

/** An intron's first and last two bases as they are transcribed, such as `GT–AG`. */
export function motifOf(gene: Gene, intron: Interval, strand: Strand): string | undefined {
  return exonSequences(gene, { exons: endsOf(intron), strand })?.join('–');
}

function endsOf([start, end]: Interval): Interval[] {
  return [
    [start, start + MOTIF_BASES - 1],
    [end - MOTIF_BASES + 1, end],
  ];
}

/** The parts of the genome that a gene keeps. */
export function stretchesWanted({ locus, reference = [], evidence }: Gene): Interval[] {
  const exons = [...(locus?.exons ?? []), ...reference.flatMap(({ exons }) => exons)].filter(
    (exon) => !!exon,
  );
  return joinIntervals([
    ...exons.map(([start, end]): Interval => [Math.max(start - MOTIF_BASES, 1), end + MOTIF_BASES]),
    ...(evidence?.junctions.flatMap(({ start, end }) => endsOf([start, end])) ?? []),
  ]);
}
