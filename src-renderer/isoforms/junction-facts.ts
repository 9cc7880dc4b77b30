import type { Gene, Interval, Strand } from '../../src-core/model/gene';
import { intronsOf } from '../../src-core/model/intervals';
import { hasSite } from '../../src-core/transcripts/compare/category';
import { exonsOfPath, strandOfPath } from '../../src-core/transcripts/exon-map';
import { isFromInput, mayShareStrand } from '../../src-core/transcripts/reference-gene';
import { motifOf } from '../../src-core/transcripts/sequence/bases';
import { isCanonical } from '../../src-core/transcripts/sequence/genome-fit';

export interface JunctionFacts {
  annotated?: string;
  motif?: string;
}

/** What the annotation and the genome say of an edge; nothing unless it is a junction with coordinates. */
export function describeJunction(gene: Gene, edge: number): JunctionFacts {
  const { locus } = gene;
  const nodes = [gene.from[edge]!, gene.to[edge]!];
  const [intron] = locus ? intronsOf(exonsOfPath(locus, nodes)) : [];
  if (!locus || !intron) return {};
  const strand = strandOfPath(locus, nodes);
  return { annotated: annotationOf(gene, intron, strand), motif: describeMotif(gene, intron, strand) };
}

function annotationOf({ reference }: Gene, intron: Interval, strand: Strand): string | undefined {
  if (!reference || isFromInput(reference)) return undefined;
  const sense = reference.filter((other) => mayShareStrand(strand, other.strand));
  if (sense.some(({ exons }) => intronsOf(exons).some((other) => String(other) === String(intron))))
    return 'yes';
  const names = { '+': ['donor', 'acceptor'], '-': ['acceptor', 'donor'], '.': ['left site', 'right site'] }[
    strand
  ];
  const isKnown = [hasSite(sense, 1, intron[0] - 1), hasSite(sense, 0, intron[1] + 1)];
  const novel = names.filter((_, side) => !isKnown[side]);
  return ['no, but both splice sites are', `no: new ${novel[0]}`, 'no: both splice sites are new'][
    novel.length
  ];
}

function describeMotif(gene: Gene, intron: Interval, strand: Strand): string | undefined {
  const motif = motifOf(gene, intron, strand);
  if (motif === undefined || isCanonical(motif) || motif.includes('N')) return motif;
  const reversed = motifOf(gene, intron, strand === '-' ? '+' : '-')!;
  return isCanonical(reversed) ? `${motif} (${reversed} on the other strand)` : `${motif} (non-canonical)`;
}
