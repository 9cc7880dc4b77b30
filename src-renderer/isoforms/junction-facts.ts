import type { Gene, Interval, Strand } from '../../src-core/model/gene';
import { intronsOf } from '../../src-core/model/intervals';
import { spliceSitesOf } from '../../src-core/transcripts/compare/nearest';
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
  const chains = reference.filter((other) => mayShareStrand(strand, other.strand)).map(({ exons }) => exons);
  if (chains.flatMap(intronsOf).some((other) => String(other) === String(intron))) return 'yes';
  const known = new Set(chains.flatMap(spliceSitesOf));
  const names = { '+': ['donor', 'acceptor'], '-': ['acceptor', 'donor'], '.': ['left site', 'right site'] }[
    strand
  ];
  const novel = [intron[0], -intron[1]].flatMap((site, side) => (known.has(site) ? [] : names[side]!));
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
