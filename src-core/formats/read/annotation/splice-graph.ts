import { filled } from '../../../graph/adjacency';
import type { Gene, Interval } from '../../../model/gene';
import type { AnnotatedGene } from '../../../transcripts/annotation';
import { LIMITS, TOO_MANY_EDGES } from '../../text/limits';
import { exonName } from '../../../model/exon-name';

/** Abundances keep six decimals, or as many as leave the gene's summed counts exact. */
const FINEST_SCALE = 1e6;
const MAX_SCALED_TOTAL = 1e12;

/**
 * The splice graph of a gene's transcripts. Exons are cut wherever another starts or ends, and each transcript
 * adds its abundance along its path from `start` to `end`, so the counts are a flow. Nodes ascend on both strands.
 */
export function spliceGraphOf(annotated: AnnotatedGene): Gene {
  const { id, name, line, problem, sequence, strand, transcripts } = annotated;
  const gene: Gene = { id, line, nodes: [], from: [], to: [], counts: [], constraints: [] };
  if (name !== undefined && name !== id) gene.name = name;
  if (problem) return { ...gene, problem };

  const segments = segmentsOf(transcripts.flatMap(({ exons }) => exons));
  const starting = new Map(segments.map(([start], index) => [start, index + 1]));
  const ending = new Map(segments.map(([, end], index) => [end, index + 1]));
  const sink = segments.length + 1;
  const scale = scaleFor(annotated, segments.length);

  const flow = new Map<number, number>();
  const add = (from: number, to: number, units: number) => {
    const key = from * (sink + 1) + to;
    flow.set(key, (flow.get(key) ?? 0) + units);
  };
  // Steps inside exons are summed from their differences: walking each exon would take quadratic time.
  const exonChanges = filled(sink, 0);
  const unitChanges = filled(sink, 0);
  for (const { exons, abundance = 0 } of transcripts) {
    const units = abundance > 0 ? Math.max(1, Math.round(abundance * scale)) : 0;
    let previous = 0;
    for (const [start, end] of exons) {
      const first = starting.get(start)!;
      add(previous, first, units);
      previous = ending.get(end)!;
      exonChanges[first]!++;
      unitChanges[first]! += units;
      exonChanges[previous]!--;
      unitChanges[previous]! -= units;
    }
    add(previous, sink, units);
  }
  for (let node = 1, exons = 0, units = 0; node < sink; node++) {
    exons += exonChanges[node]!;
    units += unitChanges[node]!;
    if (exons > 0) add(node, node + 1, units);
  }
  if (flow.size > LIMITS.edgesPerGene) return { ...gene, problem: { cause: TOO_MANY_EDGES, line } };

  for (const key of [...flow.keys()].sort((a, b) => a - b)) {
    gene.from.push(Math.floor(key / (sink + 1)));
    gene.to.push(key % (sink + 1));
    gene.counts.push(flow.get(key)! / scale);
  }
  gene.nodes = ['start', ...segments.map((segment) => exonName(sequence, segment, strand)), 'end'];
  gene.locus = { sequence, strand, exons: [null, ...segments, null] };
  const named = transcripts.filter(({ geneName }) => geneName !== undefined);
  if (named.length > 0)
    gene.reference = named.map(({ id, exons, geneName }) => ({ id, exons, geneName, fromInput: true }));
  return gene;
}

/** The covered stretches between one exon boundary and the next, ascending. */
export function segmentsOf(exons: Interval[]): Interval[] {
  const changes = new Map<number, number>();
  for (const [start, end] of exons) {
    changes.set(start, (changes.get(start) ?? 0) + 1);
    changes.set(end + 1, (changes.get(end + 1) ?? 0) - 1);
  }
  const cuts = [...changes.keys()].sort((a, b) => a - b);
  let depth = 0;
  return cuts.flatMap((cut, index): Interval[] =>
    (depth += changes.get(cut)!) > 0 ? [[cut, cuts[index + 1]! - 1]] : [],
  );
}

function scaleFor({ transcripts }: AnnotatedGene, segments: number): number {
  const mostTotal = (segments + 1) * transcripts.reduce((sum, { abundance = 0 }) => sum + abundance, 0);
  let scale = FINEST_SCALE;
  while (scale > 1 && mostTotal * scale > MAX_SCALED_TOTAL) scale /= 10;
  return scale;
}
