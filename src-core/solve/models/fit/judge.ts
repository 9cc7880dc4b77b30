/** What the choices near the best say of its paths. See docs/models.md#confidence. */
import { clamp } from '../../../model/clamp';
import type { ConfidenceReason, TranscriptEstimate } from '../../../model/confidence';
import { sumOf } from '../graph/counted-graph';
import type { Choice, Group, Path } from './group';

/** Scores are divided by this, since the search misses some rivals, and the noise is only known roughly. */
const TEMPERATURE = 1.5;
/** No estimate is certain, and none is known to a thousandth. */
const [LEAST, MOST, STEPS] = [0.001, 0.99, 1000];
/** A doubt with a smaller probability is not worth giving as a reason. */
const LEAST_DOUBT = 0.05;
/** Standard errors on each side of a 90% range. */
const REACH = 1.645;

/** For each path of `best`. `choices` are those that matter, likeliest first. */
export function judge(group: Group, best: Choice, choices: readonly Choice[]): TranscriptEstimate[] {
  const chances = choices.map(({ score }) => Math.exp((score - choices[0]!.score) / TEMPERATURE));
  const total = sumOf(chances);
  const ranges = shareRanges(group, best);
  return best.paths.map((path, index) => {
    const doubts = new Map<Doubt, number>();
    choices.forEach((rival, place) => {
      if (rival.paths.includes(path)) return;
      const doubt = doubtFrom(group, best, rival, path);
      doubts.set(doubt, (doubts.get(doubt) ?? 0) + chances[place]! / total);
    });
    const confidence = clamp(Math.round((1 - sumOf([...doubts.values()])) * STEPS) / STEPS, LEAST, MOST);
    const reasons: ConfidenceReason[] = [...doubts]
      .filter(([, chance]) => chance >= LEAST_DOUBT)
      .sort((a, b) => b[1] - a[1])
      .map(([kind]) => ({ kind }));
    return {
      confidence,
      reasons: reasons.length > 0 ? reasons : [{ kind: 'needed' }],
      shareRange: ranges[index],
    };
  });
}

type Doubt = 'stray' | 'replaceable' | 'other-route' | 'other-pairing';

/** How a rival does without the path. */
function doubtFrom({ context, background }: Group, best: Choice, rival: Choice, path: Path): Doubt {
  const isUnexplained = (arc: number) =>
    context.likelihood.means[arc]! > 0 &&
    background[arc] === 0 &&
    !rival.paths.some(({ arcs }) => arcs.includes(arc));
  if (path.arcs.some(isUnexplained)) return 'stray';
  const newcomers = rival.paths.filter((each) => !best.paths.includes(each)).length;
  if (rival.paths.length < best.paths.length || newcomers === 0) return 'replaceable';
  return newcomers === 1 ? 'other-route' : 'other-pairing';
}

/** The standard error is that of the share's log-odds, so that a range stays between 0 and 1. */
function shareRanges(
  { context, background, weigher }: Group,
  { paths, weights }: Choice,
): [number, number][] {
  const total = sumOf(weights) + sumOf(background.filter((_, arc) => context.graph.tail[arc] === 0));
  const errorOf = weigher.standardErrors(
    paths.map(({ arcs }) => arcs),
    weights,
  );
  return weights.map((weight, path) => {
    const rest = total - weight;
    if (rest <= 0) return [1, 1];
    const factor = Math.exp(
      REACH * errorOf(weights.map((other, index) => (index === path ? 1 : -other / rest))),
    );
    const shareAt = (own: number) => (own / (own + rest)) * STEPS;
    return [Math.floor(shareAt(weight / factor)) / STEPS, Math.ceil(shareAt(weight * factor)) / STEPS];
  });
}
