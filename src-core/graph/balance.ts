/**
 * The flow nearest to noisy counts, by least absolute deviations, as a minimum-cost flow. Each count starts as it
 * is, and the excess that this leaves at the nodes is moved off as cheaply as can be.
 * See docs/algorithms.md#balancing.
 */
import { filledAmounts } from './adjacency';
import { closedHead, type CountNetwork } from './count-network';
import { MinCostFlow } from './min-cost-flow';

/**
 * Per arc, the whole-number flow with the least total change from the counts. Among equally near flows it
 * empties the fewest arcs. `poll` is called often, and may throw to end it.
 */
export function nearestFlow(network: CountNetwork, poll: () => void): number[] {
  const solver = new MinCostFlow(network.size);
  const excess = filledAmounts(network.size, 0);
  // One unit of change outweighs emptying every arc, which costs 1 each.
  const unitCost = network.count.length + 1;

  // Each starts at the cheapest amount allowed, with arcs to raise it, to lower it to 1, and to take that last
  // unit. A missing count changes for free.
  const finalAmounts = network.count.map((count, arc) => {
    const [tail, head, floor] = [network.tail[arc]!, closedHead(network, arc), network.floor[arc]!];
    const start = Math.max(count ?? 1, floor);
    const cost = count === null ? 0 : unitCost;
    excess[tail]! -= start;
    excess[head]! += start;
    const raise = solver.addArc(tail, head, Infinity, cost);
    const lower = solver.addArc(head, tail, Math.max(0, start - Math.max(floor, 1)), cost);
    const empty = solver.addArc(head, tail, start > 0 && floor === 0 ? 1 : 0, cost + 1);
    return () => start + solver.flowOn(raise) - solver.flowOn(lower) - solver.flowOn(empty);
  });
  solver.settle(excess, poll);
  return finalAmounts.map((amount) => amount());
}
