import type { Gene } from '../../model/gene';
import type { GeneResult } from '../../model/result';
import { exonMapOf, strandOfPath } from '../../transcripts/exon-map';
import { transcriptId } from '../../transcripts/ids';
import { asCells, asStrandWord } from './escape';
import { geneNamer, NOT_SOLVED, selectTranscripts, type GeneWriter, type WriteOptions } from './writer';

const COLUMNS =
  'gene_id gene_name from to count adjusted_count sequence intron_start intron_end strand transcripts';

/** One row per junction, with the observed count beside the one that was decomposed. */
export function junctionTableWriter(options: WriteOptions = {}): GeneWriter {
  const idOf = geneNamer(options);
  return {
    header: `${COLUMNS.replaceAll(' ', '\t')}\n`,
    gene: (gene, result = NOT_SOLVED) => geneRows(gene, result, idOf(gene), options),
    end: () => [],
  };
}

function geneRows(gene: Gene, result: GeneResult, id: string, options: WriteOptions): string {
  if (gene.problem) return '';
  const map = exonMapOf(gene);
  const users = new Map<string, string[]>();
  const named = result.transcripts.map((transcript, index) => ({
    ...transcript,
    id: transcriptId(id, index),
  }));
  for (const { path, id: name } of selectTranscripts(gene, named, options)) {
    for (const key of path.slice(1).map((to, step) => `${path[step]} ${to}`)) {
      if (!users.has(key)) users.set(key, []);
      users.get(key)!.push(name);
    }
  }
  const isSolved = result.status === 'optimal' || result.status === 'feasible';
  const rows = gene.from.map((from, edge) => {
    const to = gene.to[edge]!;
    const [tail, head] = [map.exons[from], map.exons[to]];
    if (!tail || !head) return '';
    const intron = [Math.min(tail[1], head[1]) + 1, Math.max(tail[0], head[0]) - 1] as const;
    if (intron[0] > intron[1]) return '';
    const place = map.schematic
      ? ['', '', '', '']
      : [map.sequence, ...intron, asStrandWord(strandOfPath(map, [from, to]))];
    const counts = [
      gene.counts[edge],
      result.adjustedCounts?.[edge] ?? (isSolved ? gene.counts[edge] : null),
    ];
    return `${asCells([id, gene.name, gene.nodes[from], gene.nodes[to], ...counts, ...place, users.get(`${from} ${to}`)?.join()])}\n`;
  });
  return rows.join('');
}
