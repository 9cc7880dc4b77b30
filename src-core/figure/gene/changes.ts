import { isEstimated, type Gene } from '../../model/gene';
import { intronsOf } from '../../model/intervals';
import type { WeightedPath } from '../../model/result';
import { exonsOfPath } from '../../transcripts/exon-map';

export type Change = { kind: 'came' } | { kind: 'went' } | { kind: 'changed'; from: number };

export interface Changes {
  /** Per transcript; `null` where it stayed as it was. */
  marks: (Change | null)[];
  went: WeightedPath[];
}

/** Transcripts, with the version of the gene whose nodes their paths name. */
export interface TranscriptsOf {
  gene: Gene;
  transcripts: readonly WeightedPath[];
}

/**
 * Per transcript, what makes it the same one in another answer. That is its path, or for an estimated gene its
 * introns, since a new estimate has other nodes and may move the ends.
 */
export function identitiesOf({ gene, transcripts }: TranscriptsOf): string[] {
  const { locus } = gene;
  if (!locus || !isEstimated(gene)) return transcripts.map(({ path }) => path.join());
  const seen = new Map<string, number>();
  return transcripts.map(({ path }) => {
    const introns = intronsOf(exonsOfPath(locus, path)).join();
    const earlier = seen.get(introns) ?? 0;
    seen.set(introns, earlier + 1);
    return `${introns}/${earlier}`;
  });
}

export function changesSince(baseline: TranscriptsOf, now: TranscriptsOf): Changes {
  const before = new Map(identitiesOf(baseline).map((identity, at) => [identity, baseline.transcripts[at]!]));
  const marks = identitiesOf(now).map((identity, at): Change | null => {
    const earlier = before.get(identity);
    before.delete(identity);
    if (!earlier) return { kind: 'came' };
    // Any edit shifts every estimated count a little, which is no news.
    const isSame = isEstimated(now.gene) || earlier.weight === now.transcripts[at]!.weight;
    return isSame ? null : { kind: 'changed', from: earlier.weight };
  });
  return { marks, went: [...before.values()] };
}
