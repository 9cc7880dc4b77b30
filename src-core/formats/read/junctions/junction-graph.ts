import { exonName } from '../../../model/exon-name';
import type { Gene, Strand } from '../../../model/gene';
import { spanOf } from '../../../model/intervals';
import { LIMITS, TOO_MANY_EDGES } from '../../text/limits';
import { segmentsOf } from '../annotation/splice-graph';
import type { InferredExon } from './infer-exons';
import type { ListedJunction } from './junction';

/** The junctions of one gene, and the exons around them. */
export interface JunctionGene {
  /** Without an ID, it is named after its place. */
  id?: string;
  name?: string;
  strand: Strand;
  junctions: ListedJunction[];
  exons: InferredExon[];
}

/** Only junctions have counts. Starts, ends and steps inside an exon take whatever those leave them. */
export function graphOfJunctions({ id, name, strand, junctions, exons }: JunctionGene): Gene {
  const { sequence } = junctions[0]!;
  const segments = segmentsOf(exons.map(({ bases }) => bases));
  const starting = new Map(segments.map(([start], index) => [start, index + 1]));
  const ending = new Map(segments.map(([, end], index) => [end, index + 1]));
  const sink = segments.length + 1;

  const edges = new Map<number, number | null>();
  const add = (from: number, to: number, count: number | null = null) => {
    const key = from * (sink + 1) + to;
    edges.set(key, count === null ? null : (edges.get(key) ?? 0) + count);
  };
  for (const { start, end, reads } of junctions) add(ending.get(start - 1)!, starting.get(end + 1)!, reads);
  for (const { bases, openLeft, openRight } of exons) {
    const [first, last] = [starting.get(bases[0])!, ending.get(bases[1])!];
    if (openLeft) add(0, first);
    for (let node = first; node < last; node++) add(node, node + 1);
    if (openRight) add(last, sink);
  }

  const line = junctions.reduce((least, junction) => Math.min(least, junction.line), Infinity);
  const heading = {
    id: id ?? exonName(sequence, spanOf(segments), strand),
    ...(name && name !== id && { name }),
    line,
  };
  if (edges.size > LIMITS.edgesPerGene) {
    const problem = { cause: TOO_MANY_EDGES, line };
    return { ...heading, nodes: [], from: [], to: [], counts: [], constraints: [], problem };
  }
  const keys = [...edges.keys()].sort((a, b) => a - b);
  return {
    ...heading,
    nodes: ['start', ...segments.map((segment) => exonName(sequence, segment, strand)), 'end'],
    from: keys.map((key) => Math.floor(key / (sink + 1))),
    to: keys.map((key) => key % (sink + 1)),
    counts: keys.map((key) => edges.get(key)!),
    constraints: [],
    locus: { sequence, strand, exons: [null, ...segments, null] },
  };
}
