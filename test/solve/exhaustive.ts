// Exhaustive search on the gene as read. It shares no code with the solver.
import type { Gene } from '../../src-core/model/gene';

export function allPaths({ nodes, from, to, counts }: Gene) {
  const carrying = [...from.keys()].filter((edge) => counts[edge] > 0);
  const extend = (path: number[], edges: number[]) => {
    const onward = carrying.filter((edge) => from[edge] === path.at(-1));
    if (onward.length === 0) return edges.length > 0 ? [{ path, edges }] : [];
    return onward.flatMap((edge) => extend([...path, to[edge]], [...edges, edge]));
  };
  return [...nodes.keys()]
    .filter((node) => !carrying.some((edge) => to[edge] === node))
    .flatMap((source) => extend([source], []));
}

export const contains = (path: number[], chain: number[]) => `,${path.join()},`.includes(`,${chain.join()},`);

/** Calls `visit` once with each decomposition of at most `limit()` paths. */
export function eachDecomposition(gene: Gene, limit: () => number, visit: (paths) => void) {
  const paths = allPaths(gene);
  const lastUse = gene.from.map((_, edge) => paths.findLastIndex(({ edges }) => edges.includes(edge)));
  const left = gene.counts.slice();
  const choose = (next: number, chosen) => {
    if (left.every((amount) => amount === 0)) return visit(chosen);
    if (chosen.length >= limit() || left.some((amount, edge) => amount > 0 && lastUse[edge] < next)) return;
    const { path, edges } = paths[next];
    for (let weight = Math.min(...edges.map((edge) => left[edge])); weight >= 0; weight--) {
      for (const edge of edges) left[edge] -= weight;
      choose(next + 1, weight > 0 ? [...chosen, { weight, path }] : chosen);
      for (const edge of edges) left[edge] += weight;
    }
  };
  choose(0, []);
}

/** Every minimum decomposition that meets the constraints; none if the gene is infeasible. */
export function allMinima(gene: Gene, rule: 'total' | 'single' = 'total') {
  let minima = [];
  const meets = (paths, { chains, demand }) => {
    const weights = paths
      .filter(({ path }) => chains.every((chain) => contains(path, chain)))
      .map(({ weight }) => weight);
    return (rule === 'single' ? Math.max(0, ...weights) : weights.reduce((a, b) => a + b, 0)) >= demand;
  };
  eachDecomposition(
    gene,
    () => minima[0]?.length ?? Infinity,
    (paths) => {
      if (!gene.constraints.every((constraint) => meets(paths, constraint))) return;
      if (paths.length < minima[0]?.length) minima = [];
      minima.push(paths);
    },
  );
  return minima;
}
