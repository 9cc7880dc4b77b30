import { type Chain, containsConstraint } from '../../model/constraint';
import { PatternIndex } from './pattern-index';
import type { ReadModel } from './read-model';

/** The path that contains the chains and explains most reads, if any path contains them. */
export function pathThrough(
  { graph, classes, likelihood }: ReadModel,
  chains: readonly Chain[],
): Chain | undefined {
  const { reads } = likelihood.observed;
  const wanted = chains.map((chain) => ({ patterns: [{ chain, weight: 1 }] }));
  // A path can gain a class's reads once for each of its patterns, so a chain that is worth more is never given up.
  const allReads = classes.reduce((sum, { patterns }, index) => sum + reads[index]! * patterns.length, 1);
  const rewards = Float64Array.from([...reads, ...chains.map(() => allReads)]);
  const [best] = new PatternIndex(graph, [...classes, ...wanted]).bestPaths(rewards);
  return best && containsConstraint(best, { chains: chains as [Chain] }) ? best : undefined;
}
