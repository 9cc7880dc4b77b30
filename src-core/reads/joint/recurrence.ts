// In how many samples a transcript is found by their own reads alone. One that the pooled reads pieced together by
// chance is seldom found again. See docs/samples.md#method.
import type { Blocks } from '../../model/evidence';
import type { Recurrence } from '../confidence/signs';
import type { FittedPath } from '../fit/fitted-path';
import { selectPaths } from '../fit/selection';
import { blocksOfPath, intronKey } from '../graph/path-shape';
import { forEachIntron, IntronMap } from '../measures/junctions';
import type { SampleModel } from './sample-model';

/** What one sample's reads show by themselves. */
function findingsOf({
  model,
}: SampleModel): { finds(blocks: Blocks): boolean; crosses(blocks: Blocks): boolean } | undefined {
  const { candidates } = selectPaths(model, model.guidePaths);
  // A search that was cut short would seem to have missed what it never got to.
  if (model.likelihood.effort.isSpent()) return undefined;
  const found = new Set(candidates.map(({ path }) => intronKey(blocksOfPath(model.graph, path))));
  const reads = new IntronMap<number>();
  for (const junction of model.evidence.junctions) reads.set(junction.start, junction.end, junction.reads);
  return {
    finds: (blocks) => found.has(intronKey(blocks)),
    crosses(blocks) {
      let crossesAll = true;
      forEachIntron(blocks, (start, end) => (crossesAll &&= reads.get(start, end)! > 0));
      return crossesAll;
    },
  };
}

/** For each path that is spliced and not annotated, if two samples or more have reads. */
export function recurrenceOf(
  samples: readonly SampleModel[],
  paths: readonly FittedPath[],
): (Recurrence | undefined)[] {
  const isJudged = ({ isAnnotated, blocks }: FittedPath) => !isAnnotated && blocks.length > 2;
  const findings =
    samples.length > 1 && paths.some(isJudged) ? samples.flatMap((sample) => findingsOf(sample) ?? []) : [];
  return paths.map((path) => {
    if (findings.length < 2 || !isJudged(path)) return undefined;
    const able = findings.filter(({ crosses }) => crosses(path.blocks));
    return { found: able.filter(({ finds }) => finds(path.blocks)).length, able: able.length };
  });
}
