// Each model by trying every set of paths and every weight. It shares no code with the solver.
import type { Gene } from '../../src-core/model/gene';
import { allPaths, contains } from '../solve/exhaustive';

/** Each count or interval, with the test of whether a path passes it. */
function sitesOf(gene: Gene) {
  const edges = gene.counts.map((count, edge) => ({
    range: gene.countRanges?.[edge] ?? [count, count],
    isOn: ({ edges }) => edges.includes(edge),
  }));
  const nodes = (gene.nodeCounts ?? []).map((count, node) => ({
    range: [count, count],
    isOn: ({ path }) => path.includes(node),
  }));
  return [...edges, ...nodes].filter(({ range }) => range[0] !== null);
}

function* subsets(items, size: number, from = 0) {
  if (size === 0) return yield [];
  for (let at = from; at < items.length; at++)
    for (const rest of subsets(items, size - 1, at + 1)) yield [items[at], ...rest];
}

function* amounts(size: number, least: number, most: number) {
  if (size === 0) return yield [];
  for (const rest of amounts(size - 1, least, most))
    for (let first = least; first <= most; first++) yield [first, ...rest];
}

const sumAt = (values: number[], indices: number[]) => indices.reduce((sum, index) => sum + values[index], 0);

/** Each choice of `size` paths with weights up to `heaviest` that meets the constraints: its load on each site. */
function* answers(gene: Gene, size: number, heaviest: number, demand: string, weighs = true) {
  const sites = sitesOf(gene);
  for (const paths of subsets(allPaths({ ...gene, counts: gene.counts.map(() => 1) }), size)) {
    const among = (holds) => [...paths.keys()].filter((index) => holds(paths[index]));
    const servers = gene.constraints.map(({ chains }) =>
      among(({ path }) => chains.every((chain) => contains(path, chain))),
    );
    if (servers.some(({ length }) => length === 0)) continue;
    const takers = sites.map(({ isOn }) => among(isOn));
    for (const weights of amounts(size, weighs ? 1 : heaviest, heaviest)) {
      const support = (own: number[]) =>
        demand === 'single' ? Math.max(...own.map((index) => weights[index])) : sumAt(weights, own);
      if (servers.some((own, index) => support(own) < gene.constraints[index].demand)) continue;
      yield sites.map(({ range: [low, high] }, site) => ({
        low,
        high,
        load: sumAt(weights, takers[site]),
        takers: takers[site],
      }));
    }
  }
}

/** One more than any count, interval or demand, so that the solver's own limit on weights is tested too. */
const heaviestOf = (gene: Gene) =>
  1 +
  Math.max(...sitesOf(gene).map(({ range }) => range[1]), ...gene.constraints.map(({ demand }) => demand));

/** The fewest paths for `cover` or `intervals`; infinite if `most` are too few. */
export function fewestPaths(gene: Gene, model: string, demand: string, most: number): number {
  const holds = ({ low, high, load }) => (model === 'cover' ? load > 0 : low <= load && load <= high);
  for (let size = 0; size <= most; size++)
    for (const sites of answers(gene, size, heaviestOf(gene), demand, model !== 'cover'))
      if (sites.every(holds)) return size;
  return Infinity;
}

/** The least objective of `errors` or `path-error` with up to `k` paths; infinite if there is no answer. */
export function leastObjective(gene: Gene, model: string, demand: string, k: number): number {
  let best = Infinity;
  for (let size = 0; size <= k; size++) {
    for (const sites of answers(gene, size, heaviestOf(gene), demand)) {
      const errors = sites.map(({ low, load }) => Math.abs(low - load));
      if (model === 'errors') best = Math.min(best, sumAt(errors, [...errors.keys()]));
      else if (
        Math.max(...errors) < best &&
        sites.every(({ takers, low }) => takers.length > 0 || low === 0)
      ) {
        for (const slacks of amounts(size, 0, Math.max(...errors))) {
          if (sites.every(({ takers }, site) => errors[site] <= sumAt(slacks, takers)))
            best = Math.min(best, sumAt(slacks, [...slacks.keys()]));
        }
      }
    }
  }
  return best;
}
