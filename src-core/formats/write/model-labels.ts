import type { GeneResult, Transcript } from '../../model/result';
import { asDecimal } from './escape';

/** Which model a transcript's status speaks of, and what that rests on, as text. */
export function modelLabels(
  { model }: GeneResult,
  { slack }: Transcript,
): Record<string, string | undefined> {
  if (!model) return {};
  const unexplained = (model.unexplained?.length ?? 0) + (model.unexplainedNodes?.length ?? 0);
  return {
    model: model.name,
    proof: model.proof,
    objective: model.objective === undefined ? undefined : asDecimal(model.objective),
    slack: slack === undefined ? undefined : asDecimal(slack),
    unexplained: unexplained > 0 ? String(unexplained) : undefined,
  };
}
