// A gene's evidence as some of its samples alone show it.
import type { GeneEvidence, Junction, ReadType } from '../../model/evidence';
import { sumOf } from '../../model/sum';
import { pooledProfile } from '../alignments/pooled-profile';
import { addCoverages } from './coverage';

/** Samples whose reads are of one type, and so can be fitted as if they were one library. */
export interface Pool {
  members: number[];
  evidence: GeneEvidence;
}

const readsIn = (members: readonly number[], { sampleReads }: { sampleReads?: number[] }) =>
  sumOf(members, (sample) => sampleReads![sample]!);

/** The counts of faulty reads are not kept by sample, and are shared out in proportion. */
export function junctionsOfSamples(junctions: readonly Junction[], members: readonly number[]): Junction[] {
  return junctions.map((junction) => {
    const own = { ...junction, reads: readsIn(members, junction) };
    for (const fault of ['ambiguous', 'misfit', 'rough'] as const)
      if (junction[fault]) own[fault] = (junction[fault] * own.reads) / junction.reads;
    return own;
  });
}

/** What is kept per sample stays as it was, for all of them. */
export function evidenceOfSamples(evidence: GeneEvidence, members: readonly number[]): GeneEvidence {
  const samples = members.map((sample) => evidence.samples![sample]!);
  return {
    ...evidence,
    ...pooledProfile(samples),
    coverage: addCoverages(samples.map(({ coverage }) => coverage)),
    junctions: junctionsOfSamples(evidence.junctions, members),
    chains: evidence.chains
      .filter((chain) => readsIn(members, chain) > 0)
      .map((chain) => ({ ...chain, reads: readsIn(members, chain) })),
  };
}

/** One pool, unless short and long reads are mixed. Then the long ones come first, and a pool without reads is left out. */
export function poolsOf(evidence: GeneEvidence): Pool[] {
  const { samples = [] } = evidence;
  const membersOf = (type: ReadType) =>
    [...samples.keys()].filter((sample) => samples[sample]!.readType === type);
  const byType = [membersOf('long'), membersOf('short')];
  if (byType.some(({ length }) => length === 0)) return [{ members: byType.flat(), evidence }];
  return byType
    .map((members) => ({ members, evidence: evidenceOfSamples(evidence, members) }))
    .filter((pool) => pool.evidence.chains.length > 0);
}
