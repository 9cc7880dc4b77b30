import type { GeneView } from '../gene/gene-view';
import type { GraphModel } from './graph-model';

export interface ConstraintBar {
  constraint: number;
  lane: number;
  /** Per chain, the positions of its boxes, ascending. */
  chains: number[][];
}

export interface ConstraintLanes {
  bars: ConstraintBar[];
  lanes: number;
  /** Constraints for which no lane was left. */
  omitted: number;
}

/** The constraints to draw, those that clash first so that they are the last to lack a lane. */
export function constraintsToDraw(
  { gene, result }: Pick<GeneView, 'gene' | 'result'>,
  all: boolean,
): number[] {
  return [...new Set([...(result?.clash?.constraints ?? []), ...(all ? gene.constraints.keys() : [])])];
}

/** Stacks constraints under the graph like aligned reads. */
export function stackConstraints(
  model: GraphModel,
  wanted: readonly number[],
  maxLanes: number,
): ConstraintLanes {
  const { constraints } = model.gene;
  const taken: Uint8Array[] = [];
  const bars: ConstraintBar[] = [];
  for (const constraint of wanted) {
    const chains = (constraints[constraint]?.chains ?? [])
      .map((chain) => [...new Set(chain.map((node) => model.boxOf[node] ?? -1))].filter((box) => box >= 0))
      .filter((boxes) => boxes.length > 0)
      .map((boxes) => boxes.sort((a, b) => a - b))
      .sort((a, b) => a[0]! - b[0]!);
    if (chains.length === 0) continue;
    const [left, right] = [chains[0]![0]!, Math.max(...chains.map((boxes) => boxes.at(-1)!)) + 1];
    let lane = taken.findIndex((boxes) => !boxes.subarray(left, right).includes(1));
    if (lane < 0 && taken.length >= maxLanes) continue;
    if (lane < 0) lane = taken.push(new Uint8Array(model.boxes.length)) - 1;
    taken[lane]!.fill(1, left, right);
    bars.push({ constraint, lane, chains });
  }
  return { bars, lanes: taken.length, omitted: wanted.length - bars.length };
}
