import type { Gene } from '../model/gene';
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

/** Where the sources' edges have no counts, the busiest edge or node stands in. */
function readsOf(gene: Gene): number {
  if (gene.evidence) return gene.evidence.chains.reduce((sum, { reads }) => sum + reads, 0);
  const entered = new Uint8Array(gene.nodes.length);
  for (const node of gene.to) entered[node] = 1;
  let [total, busiest] = [0, 0];
  gene.counts.forEach((count, edge) => {
    if (!entered[gene.from[edge]!]) total += count ?? 0;
    busiest = Math.max(busiest, count ?? 0);
  });
  for (const count of gene.nodeCounts ?? []) busiest = Math.max(busiest, count ?? 0);
  return total > 0 ? total : busiest;
}

export function geneRow(entry: Entry, index: number, settings: SolveOptions): GeneRow {
  const { gene } = entry;
  const result = currentAnswer(entry, settings)?.result;
  return {
    index,
    id: gene.id,
    name: gene.name,
    locus: placeOf(gene),
    reads: readsOf(gene),
    junctions: gene.from.length,
    constraints: gene.constraints.filter(({ disabled }) => !disabled).length,
    edited: isEdited(entry),
    status: result?.status ?? 'unsolved',
    transcripts: result && hasDecomposition(result) ? result.transcripts.length : null,
    unique: result?.unique ?? null,
    adjusted: (result?.correction ?? 0) > 0,
  };
}
