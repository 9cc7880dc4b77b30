import type { WeightedPath } from '../../model/result';

export type Change = { kind: 'came' } | { kind: 'went' } | { kind: 'changed'; from: number };

export interface Changes {
  /** Per transcript; `null` where path and weight both stayed. */
  marks: (Change | null)[];
  went: WeightedPath[];
}

export function changesSince(
  baseline: readonly WeightedPath[],
  transcripts: readonly WeightedPath[],
): Changes {
  const before = new Map(baseline.map((transcript) => [transcript.path.join(), transcript]));
  const marks = transcripts.map(({ path, weight }): Change | null => {
    const earlier = before.get(path.join());
    before.delete(path.join());
    if (!earlier) return { kind: 'came' };
    return earlier.weight === weight ? null : { kind: 'changed', from: earlier.weight };
  });
  return { marks, went: [...before.values()] };
}
