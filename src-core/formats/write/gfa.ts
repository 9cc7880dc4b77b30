import type { Gene } from '../../model/gene';
import type { GeneResult } from '../../model/result';
import { certaintyBasis, unfinishedEstimate } from '../../transcripts/certainty-wording';
import { exonMapOf } from '../../transcripts/exon-map';
import { describeTranscripts } from '../../transcripts/transcripts';
import { asDecimal, percentEncode } from './escape';
import { asVerdict } from './features';
import { geneNamer, NOT_SOLVED, selectTranscripts, type GeneWriter, type WriteOptions } from './writer';

/** GFA 1: exons are segments without sequence, junctions are links, and transcripts are paths. */
export function gfaWriter(options: WriteOptions = {}): GeneWriter {
  const idOf = geneNamer(options);
  return {
    header: 'H\tVN:Z:1.0\n',
    gene: (gene, result = NOT_SOLVED) => geneLines(gene, result, idOf(gene), options),
    end: () => [],
  };
}

function geneLines(gene: Gene, result: GeneResult, id: string, options: WriteOptions): string {
  if (gene.problem) return '';
  const map = exonMapOf(gene);
  // Segments and paths share one name space in the file, so a segment is named by its gene and its place in it.
  const segment = (node: number) => `${asName(id)}.n${node}`;
  const counts = result.adjustedCounts ?? gene.counts;
  const [entering, leaving] = [gene.nodes.map(() => 0), gene.nodes.map(() => 0)];
  counts.forEach((count, edge) => {
    leaving[gene.from[edge]!]! += count ?? 0;
    entering[gene.to[edge]!]! += count ?? 0;
  });

  const segments = map.exons.map((exon, node) => {
    const depth = Math.max(entering[node]!, leaving[node]!) || (gene.nodeCounts?.[node] ?? 0);
    return exon
      ? line(['S', segment(node), '*', `LN:i:${exon[1] - exon[0] + 1}`], { DP: depth, LB: gene.nodes[node] })
      : '';
  });
  const links = gene.from.map((from, edge) => {
    const to = gene.to[edge]!;
    const tags = { ct: gene.counts[edge], ac: result.adjustedCounts?.[edge] };
    return map.exons[from] && map.exons[to]
      ? line(['L', segment(from), '+', segment(to), '+', '0M'], tags)
      : '';
  });
  const paths = selectTranscripts(gene, describeTranscripts(gene, result, { geneId: id, map }), options).map(
    (transcript) => {
      const steps = transcript.path.filter((node) => map.exons[node]).map((node) => `${segment(node)}+`);
      const tags = {
        ct: transcript.weight,
        st: result.status,
        co: result.correction,
        ce: asVerdict(transcript.certain),
        cb: certaintyBasis(result),
        cf: transcript.confidence,
        es: unfinishedEstimate(gene),
      };
      return steps.length > 0 ? line(['P', asName(transcript.id), steps.join(), '*'], tags) : '';
    },
  );
  return [...segments, ...links, ...paths].join('');
}

/** GFA is ASCII, and a name may not start with `*`. */
function asName(id: string): string {
  return percentEncode(id, /[^!-~]|^\*/gu);
}

function line(fields: string[], tags: Record<string, string | number | null | undefined>): string {
  const optional = Object.entries(tags).flatMap(([tag, value]) => {
    if (typeof value === 'number') return [`${tag}:f:${asDecimal(value)}`];
    return value ? [`${tag}:Z:${percentEncode(value, /[^ -~]/gu)}`] : [];
  });
  return `${[...fields, ...optional].join('\t')}\n`;
}
