import { caveatOf } from '../figure/gene/estimate';
import { isEstimated, type Gene } from '../model/gene';
import { isFitted, type GeneResult } from '../model/result';
import { totalReads } from '../reads/explain/support';
import { refilter } from '../solve/abundance-filter';
import { currentAnswer, hasDecomposition, isEdited, type Entry } from '../project/entry';
import type { SolveOptions } from '../model/options';
import type { GeneRow } from './state';
import { spanOf } from '../model/intervals';

function placeOf({ locus }: Gene): GeneRow['locus'] {
  const exons = locus?.exons.filter((exon) => exon !== null) ?? [];
  if (!locus || exons.length === 0) return undefined;
  const [start, end] = spanOf(exons);
  return { sequence: locus.sequence, start, end, strand: locus.strand };
}

function otherNamesOf({ reference = [], inputTranscripts = [] }: Gene): Partial<GeneRow> {
  const distinct = (names: (string | undefined)[]) => [...new Set(names.flatMap((name) => name ?? []))];
  const listed = [...reference, ...inputTranscripts];
  if (listed.length === 0) return {};
  return {
    transcriptNames: distinct(listed.flatMap(({ id, name }) => [id, name])),
    geneNames: distinct(reference.flatMap(({ geneId, geneName }) => [geneId, geneName])),
  };
}

/** Where the sources' edges have no counts, the busiest edge or node stands in. */
function readsOf(gene: Gene): number {
  if (gene.evidence) return totalReads(gene.evidence);
  const entered = new Uint8Array(gene.nodes.length);
  for (const node of gene.to) entered[node] = 1;
  let [total, busiest] = [0, 0];
  gene.counts.forEach((given, edge) => {
    const range = gene.countRanges?.[edge];
    const count = range ? (range[0] + range[1]) / 2 : given;
    if (!entered[gene.from[edge]!]) total += count ?? 0;
    busiest = Math.max(busiest, count ?? 0);
  });
  for (const count of gene.nodeCounts ?? []) busiest = Math.max(busiest, count ?? 0);
  return total > 0 ? total : busiest;
}

/** An estimate holds its transcripts already, so the list can give them before the gene is solved. */
export function expectedResult(entry: Entry, settings: SolveOptions): GeneResult | undefined {
  const { gene } = entry;
  const transcripts = gene.estimate?.transcripts;
  return (
    currentAnswer(entry, settings)?.result ??
    (transcripts &&
      refilter(gene, { status: 'feasible', lowerBound: 0, correction: 0, transcripts }, settings))
  );
}

function estimateFacts(gene: Gene, result: GeneResult | undefined): Partial<GeneRow> {
  const confidences = result?.transcripts.flatMap(({ confidence }) => confidence ?? []) ?? [];
  return {
    transcripts: result && hasDecomposition(result) ? result.transcripts.length : null,
    unique: null,
    adjusted: false,
    estimate: {
      confidence: confidences.length > 0 ? Math.max(...confidences) : null,
      caveat: caveatOf(gene, result),
    },
  };
}

export function geneRow(entry: Entry, index: number, settings: SolveOptions): GeneRow {
  const { gene } = entry;
  const result = currentAnswer(entry, settings)?.result;
  return {
    index,
    id: gene.id,
    name: gene.name,
    ...otherNamesOf(gene),
    locus: placeOf(gene),
    reads: readsOf(gene),
    countUnit: gene.countUnit,
    junctions: gene.from.length,
    constraints: gene.constraints.filter(({ disabled }) => !disabled).length,
    edited: isEdited(entry),
    status: result?.status ?? 'unsolved',
    transcripts: result && hasDecomposition(result) ? result.transcripts.length : null,
    unique: result?.unique ?? null,
    adjusted: (result?.correction ?? 0) > 0,
    ...((isEstimated(gene) || isFitted(result)) && estimateFacts(gene, expectedResult(entry, settings))),
  };
}
