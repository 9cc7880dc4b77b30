import type { Constraint } from '../../../model/constraint';
import type { Gene, Locus, Strand } from '../../../model/gene';
import { LIMITS, TOO_MANY_EDGES } from '../../text/limits';
import type { Warnings } from '../../text/warnings';
import { exonName } from '../../../model/exon-name';
import { exonGraphOf, type ExonGraph, type Piece } from './exon-graph';
import { isEnd, isStart, type Link, type ReadPath, type Vertex } from './tables';

/** A single read is too often a misalignment to force a transcript. */
export const DEFAULT_MIN_PATH_READS = 2;

export interface IntronGraph {
  id: string;
  vertices: Map<string, Vertex>;
  links: Link[];
  readPaths: ReadPath[];
}

/** The splice graph of an IsoQuant intron graph. Each vertex becomes an edge, with its weight as the count. */
export function geneOfIntronGraph(graph: IntronGraph, minPathReads: number, warnings: Warnings): Gene {
  const { id } = graph;
  const gene: Gene = { id, nodes: [], from: [], to: [], counts: [], constraints: [] };
  const links = [...graph.links, ...stubsFor(graph, warnings)];
  if (links.length === 0) return { ...gene, problem: { cause: 'it has no junctions' } };
  if (links.length > LIMITS.edgesPerGene) return { ...gene, problem: { cause: TOO_MANY_EDGES } };

  const exons = exonGraphOf(links);
  const pieces = [
    ...new Set([...exons.after.values(), ...exons.before.values(), ...exons.steps.map(({ to }) => to)]),
  ];
  pieces.sort((a, b) => a.bases[0] - b.bases[0] || a.bases[1] - b.bases[1]);
  const nodeOf = new Map(pieces.map((piece, index) => [piece, index + 1]));
  const sink = pieces.length + 1;
  const edgeNames: (string | null)[] = [];
  const tails: Strand[] = Array.from({ length: sink + 1 }, () => '.');
  const addEdge = (
    from: Piece | undefined,
    to: Piece | undefined,
    count: number | null,
    name: string | null,
  ) => {
    gene.from.push(from ? nodeOf.get(from)! : 0);
    gene.to.push(to ? nodeOf.get(to)! : sink);
    gene.counts.push(count);
    edgeNames.push(name);
  };
  for (const vertex of new Set(links.flatMap(({ left, right }) => [left, right]))) {
    const [from, to] = [exons.before.get(vertex), exons.after.get(vertex)];
    addEdge(from, to, vertex.weight, graph.vertices.get(vertex.id) === vertex ? vertex.id : null);
    if (vertex.type === 'polya') tails[nodeOf.get(from!)!] = '+';
    if (vertex.type === 'polyt') tails[nodeOf.get(to!)!] = '-';
  }
  for (const { from, to, weight } of exons.steps) addEdge(from, to, weight, null);
  if (new Set(gene.from.map((from, edge) => `${from} ${gene.to[edge]}`)).size < gene.from.length) {
    gene.problem = { cause: 'vertices.tsv lists the same intron or end point twice' };
  }

  // An exon of one base cannot be cut in two, so one of its halves is empty.
  const bases = pieces.map(({ bases }) => (bases[0] <= bases[1] ? bases : null));
  const locus: Locus = {
    sequence: links[0]!.left.sequence,
    exons: [null, ...bases, null],
    ...strandsOf(gene, tails),
  };
  const names = pieces.map((piece, index) =>
    exonName(locus.sequence, piece.bases, locus.strands?.[index + 1] ?? locus.strand),
  );
  if (pieces.some(({ weight }) => weight !== null))
    gene.nodeCounts = [null, ...pieces.map(({ weight }) => weight), null];
  const constraints = constraintsOf(graph, minPathReads, exons, nodeOf, warnings);
  return { ...gene, nodes: ['start', ...keptApart(names), 'end'], edgeNames, locus, constraints };
}

/** An intron with no exon on one side gets the one base that is sure to be exon. */
function stubsFor({ id, vertices, links }: IntronGraph, warnings: Warnings): Link[] {
  const lefts = new Set(links.map(({ left }) => left));
  const rights = new Set(links.map(({ right }) => right));
  const stubs: Link[] = [];
  for (const vertex of vertices.values()) {
    const lacksBefore = !isStart(vertex) && !rights.has(vertex);
    const lacksAfter = !isEnd(vertex) && !lefts.has(vertex);
    if (!lacksBefore && !lacksAfter) continue;
    if (vertex.type !== 'intron') {
      warnings.addOneOf(
        'end points have no edge',
        `in ${id}, end point ${vertex.id} has no edge, and was left out.`,
      );
      continue;
    }
    const point = (type: Vertex['type'], base: number): Vertex => ({
      ...vertex,
      id: `${vertex.id}\n${type}`,
      type,
      start: base,
      end: base,
      weight: null,
    });
    if (lacksBefore)
      stubs.push({ left: point('read_start', Math.max(1, vertex.start - 1)), right: vertex, weight: null });
    if (lacksAfter) stubs.push({ left: vertex, right: point('read_end', vertex.end + 1), weight: null });
    const message = `in ${id}, no end point lies beyond intron ${vertex.id}, so the exon there is given one base.`;
    warnings.addOneOf('introns have no end point beyond them', message);
  }
  return stubs;
}

/** Tails give the strand of all exons that are connected to them, unless they disagree. */
function strandsOf({ from, to }: Gene, tails: Strand[]): Pick<Locus, 'strand' | 'strands'> {
  const neighbours = tails.map((): number[] => []);
  from.forEach((tail, edge) => {
    if (tail === 0 || to[edge] === tails.length - 1) return;
    neighbours[tail]!.push(to[edge]!);
    neighbours[to[edge]!]!.push(tail);
  });
  const strands = [...tails];
  const seen = new Set<number>();
  for (const first of tails.keys()) {
    if (seen.has(first)) continue;
    const group = new Set([first]);
    for (const node of group) for (const next of neighbours[node]!) group.add(next);
    const marks = new Set(Array.from(group, (node) => tails[node]!).filter((mark) => mark !== '.'));
    for (const node of group) {
      seen.add(node);
      if (marks.size === 1) [strands[node]] = [...marks] as [Strand];
    }
  }
  const all = new Set(strands.slice(1, -1));
  return all.size === 1 ? { strand: strands[1]! } : { strand: '.', strands };
}

/** Two pieces may cover the same bases and differ in the introns that they join. */
function keptApart(names: string[]): string[] {
  const uses = new Map<string, number>();
  return names.map((name) => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return uses.get(name) === 1 ? name : `${name}#${uses.get(name)}`;
  });
}

function constraintsOf(
  graph: IntronGraph,
  minReads: number,
  exons: ExonGraph,
  nodeOf: Map<Piece, number>,
  warnings: Warnings,
): Constraint[] {
  const chains = new Map<string, Constraint>();
  let broken = 0;
  for (const { vertices: ids, reads, isOk, line } of graph.readPaths) {
    const vertices = ids.map((id) => graph.vertices.get(id)!);
    const routes = vertices.slice(1).map((right, step) => exons.route(vertices[step]!, right));
    if (!isOk || routes.includes(undefined)) broken++;
    else if (routes.length > 0) {
      // The markers are part of the evidence: they say that a transcript starts or ends at this very exon.
      const first = nodeOf.get(exons.before.get(vertices[0]!)!) ?? 0;
      const last = nodeOf.get(exons.after.get(vertices.at(-1)!)!) ?? nodeOf.size + 1;
      const chain = [first, ...routes.flatMap((route) => route!.map((piece) => nodeOf.get(piece)!)), last];
      const same = chains.get(chain.join());
      chains.set(chain.join(), {
        chains: [chain],
        demand: 1,
        line,
        ...same,
        reads: reads + (same?.reads ?? 0),
      });
    }
  }
  const kept = [...chains.values()].filter(({ reads }) => reads! >= minReads);
  const weak = `in ${graph.id}, ${chains.size - kept.length} of ${chains.size} read paths have fewer than ${minReads} reads, and are no constraints.`;
  if (kept.length < chains.size) warnings.addOneOf('genes have read paths with too few reads', weak);
  const lost = `in ${graph.id}, ${broken} read paths do not follow the graph, and are no constraints.`;
  if (broken > 0) warnings.addOneOf('genes have read paths that do not follow the graph', lost);
  return kept;
}
