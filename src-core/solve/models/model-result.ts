import { filledAmounts } from '../../graph/adjacency';
import type { Gene } from '../../model/gene';
import { heaviestFirst, type GeneResult, type Transcript } from '../../model/result';
import type { FittedRoute } from './fit/fit-counts';
import { loadsOf, sumOf, type CountedGraph } from './graph/counted-graph';
import type { ModelRoute } from './programs/path-program';

/** A model's routes as transcripts, with how their sum differs from the counts, and what they leave unexplained. */
export function resultOfRoutes(
  gene: Gene,
  graph: CountedGraph,
  routes: readonly (ModelRoute & FittedRoute)[],
  { status, lowerBound, model }: Required<Pick<GeneResult, 'status' | 'lowerBound' | 'model'>>,
): GeneResult {
  const { scale } = graph;
  const transcripts = routes.map(({ weight, arcs, slack, estimate }): Transcript => ({
    weight: weight / scale,
    path: arcs.flatMap((arc) => graph.nodes[arc]!),
    ...estimate,
    ...(slack !== undefined && { slack: slack / scale }),
  }));
  const [onEdges, onNodes] = [filledAmounts(gene.from.length, 0), filledAmounts(gene.nodes.length, 0)];
  const errors = loadsOf(graph, routes).map((load, arc) => {
    for (const edge of graph.edges[arc]!) onEdges[edge] = load / scale;
    for (const node of graph.nodes[arc]!) onNodes[node] = load / scale;
    return sumOf(graph.counts[arc]!.map((count) => Math.abs(count - load)));
  });
  const missed = (counts: readonly (number | null)[], loads: number[]) =>
    [...counts.keys()].filter((index) => loads[index] === 0 && Math.round((counts[index] ?? 0) * scale) > 0);
  const [unexplained, unexplainedNodes] = [
    missed(gene.counts, onEdges),
    missed(gene.nodeCounts ?? [], onNodes),
  ];
  return {
    status,
    lowerBound,
    correction: sumOf(errors) / scale,
    transcripts: transcripts.sort(heaviestFirst),
    ...(onEdges.some((load, edge) => load !== gene.counts[edge]) && { adjustedCounts: onEdges }),
    model: {
      ...model,
      ...(unexplained.length > 0 && { unexplained }),
      ...(unexplainedNodes.length > 0 && { unexplainedNodes }),
    },
  };
}
