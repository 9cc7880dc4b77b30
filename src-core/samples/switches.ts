// Which genes change their transcripts' shares between two groups of samples. See docs/samples.md#switches.
import { type GroupPair, membersOf, type Sample } from '../model/samples';
import { sum, sumOf } from '../model/sum';
import { qValues } from './false-discovery';
import { observe } from './share-model';
import { type Groups, testShares } from './share-test';
import { type GeneUsage, groupShare } from './usage';

export interface ShareChange {
  /** An index into the result's transcripts. */
  transcript: number;
  /** Its share in the first group and in the second. */
  before: number;
  after: number;
}

export interface Switch {
  /** `null` unless each group has two samples with reads here. */
  p: number | null;
  /** The false discovery rate, over all genes that have a p-value. */
  q: number | null;
  /** The share of the gene's count that moves between transcripts, from 0 to 1. */
  change: number;
  /** The transcripts whose shares rise and fall most. */
  rising: ShareChange;
  falling: ShareChange;
}

/** The customary false discovery rate. */
export const SWITCH_Q = 0.05;
/** A transcript with fewer reads in both groups together cannot show a change, and would only dilute the test. */
const LEAST_READS = 10;
/** With less than a read, a sample has no shares worth the name. */
const LEAST_SAMPLE_READS = 1;

/** The transcripts and each group's samples that have reads enough to be compared, if there is anything to compare. */
function comparablePart({ transcripts }: GeneUsage, members: readonly number[][]) {
  const tested = transcripts.filter(
    ({ reads }) => sumOf(members.flat(), (sample) => reads[sample]!) >= LEAST_READS,
  );
  const groups = members.map((own) =>
    own.filter((sample) => sumOf(tested, ({ reads }) => reads[sample]!) >= LEAST_SAMPLE_READS),
  );
  return tested.length > 1 && groups.every(({ length }) => length > 0) ? { tested, groups } : undefined;
}

function changeOf(usage: GeneUsage, [first, second]: readonly number[][]): Switch {
  const changes = usage.transcripts
    .map((_, transcript) => ({
      transcript,
      before: groupShare(usage, transcript, first!)!,
      after: groupShare(usage, transcript, second!)!,
    }))
    .sort((a, b) => b.after - b.before - (a.after - a.before));
  // What the reported transcripts gain in all, those that were left out lose.
  const gains = changes.map(({ before, after }) => after - before);
  const change = (sumOf(gains, Math.abs) + Math.abs(sum(gains))) / 2;
  return { p: null, q: null, change, rising: changes[0]!, falling: changes.at(-1)! };
}

/**
 * For each gene, its switch; or `undefined` if it has fewer than two transcripts to compare, or no reads in a group.
 * Give all genes at once: they inform one another's variances, and the q-values are over all of them.
 */
export function findSwitches(
  usages: readonly (GeneUsage | undefined)[],
  samples: readonly Sample[],
  pair: GroupPair,
): (Switch | undefined)[] {
  const members = pair.map((group) => membersOf(samples, group));
  const replicated: { found: Switch; groups: Groups }[] = [];
  const switches = usages.map((usage) => {
    const part = usage?.hasReads.length === samples.length && comparablePart(usage, members);
    if (!part) return undefined;
    const found = changeOf(usage, members);
    if (part.groups.every(({ length }) => length > 1))
      replicated.push({ found, groups: observe(part.tested, part.groups) });
    return found;
  });
  const pValues = testShares(replicated.map(({ groups }) => groups));
  qValues(pValues).forEach((q, index) => Object.assign(replicated[index]!.found, { p: pValues[index], q }));
  return switches;
}
