// Version 1 kept a gene's estimate as `fitted`, and marked one that was abandoned only by a `defaultFilter`.
import { sourceOf, type Constraint } from '../model/constraint';
import type { Estimate } from '../model/estimate';
import type { Gene } from '../model/gene';
import { haveEqualData, haveSameGraph } from './same-gene';

const isVersion1 = (gene: Gene) => gene.evidence !== undefined && gene.estimate === undefined;

function withEstimate({ fitted, defaultFilter, ...gene }: Gene): Gene {
  const estimate: Estimate = fitted
    ? { model: 'reads', status: 'unknown', transcripts: fitted }
    : { model: 'reads', status: 'abandoned', minCount: defaultFilter?.minCount };
  return { ...gene, estimate };
}

/** Version 1 did not list the constraints that the user removed, but under the same thresholds the original shows them. */
function dismissedFrom(original: Gene, edited: Gene): Constraint[] {
  if (
    !haveSameGraph(original, edited) ||
    !haveEqualData(original.evidence?.thresholds, edited.evidence?.thresholds)
  )
    return [];
  return original.constraints.filter(
    (constraint) =>
      sourceOf(constraint) === 'reads' &&
      !edited.constraints.some(({ chains }) => haveEqualData(chains, constraint.chains)),
  );
}

/** A record's genes in the present form. They are told by their shape, so a journal's lines need no version. */
export function upgradeGenes(
  original: Gene,
  edited: Gene | undefined,
): [original: Gene, edited: Gene | undefined] {
  if (!isVersion1(original)) return [original, edited];
  const dismissed = edited ? dismissedFrom(original, edited) : [];
  return [
    withEstimate(original),
    edited && { ...withEstimate(edited), ...(dismissed.length > 0 && { dismissed }) },
  ];
}
