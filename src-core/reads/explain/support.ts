import type { Chain } from '../../model/constraint';
import type { Gene, Interval } from '../../model/gene';
import { exonMapOf, exonsOfPath } from '../../transcripts/exon-map';
import { isPartOf, wholeReads } from '../measures/compatibility';
import { crossovers } from '../fit/crossovers';
import { type Blocks, END_SLACK, type GeneEvidence, type ReadChain } from '../../model/evidence';

/** Transcripts' ends vary from molecule to molecule, so a read may run this far past one and still fit. */
const OUTER_SLACK = 100;

export interface SupportingChain extends ReadChain {
  /** It fits no other of the transcripts. */
  exclusive: boolean;
  junctions: number;
}

export interface Support {
  /** Reads that could have come from the transcript. */
  fitting: number;
  /** Those of them that fit no other. */
  exclusive: number;
  /** Reads that cross all its junctions and no other; `null` if it has none. */
  whole: number | null;
  /** Most telling first. */
  chains: SupportingChain[];
}

/** A pair of mates counts as one read. */
export const totalReads = ({ chains }: GeneEvidence): number =>
  chains.reduce((sum, { reads }) => sum + reads, 0);

export function fitsTranscript(
  { blocks, mate }: ReadChain,
  exons: Blocks,
  { readType }: GeneEvidence,
): boolean {
  const slack = END_SLACK[readType];
  return isPartOf(blocks, exons, slack, OUTER_SLACK) && (!mate || isPartOf(mate, exons, slack, OUTER_SLACK));
}

/** The reads behind each transcript, given by its exons. A pair of mates counts as one read. */
export function supportOf(evidence: GeneEvidence, transcripts: readonly Interval[][]): Support[] {
  const flat = transcripts.map((exons) => exons.flat());
  const supports = transcripts.map((exons): Support => ({
    fitting: 0,
    exclusive: 0,
    whole: exons.length > 1 ? wholeReads(evidence, exons.flat()) : null,
    chains: [],
  }));
  for (const chain of evidence.chains) {
    const fitted = [...flat.keys()].filter((index) => fitsTranscript(chain, flat[index]!, evidence));
    const junctions = (chain.blocks.length + (chain.mate?.length ?? 2)) / 2 - 2;
    const supporting = { ...chain, exclusive: fitted.length === 1, junctions };
    for (const index of fitted) {
      const support = supports[index]!;
      support.chains.push(supporting);
      support.fitting += chain.reads;
      if (supporting.exclusive) support.exclusive += chain.reads;
    }
  }
  for (const { chains } of supports) {
    chains.sort(
      (a, b) => Number(b.exclusive) - Number(a.exclusive) || b.junctions - a.junctions || b.reads - a.reads,
    );
  }
  return supports;
}

/**
 * The pairs of transcripts that could swap their ends with no read to object, because the places where they differ
 * lie too far apart. Which start goes with which end then rests on the counts alone.
 */
export function unlinkedPairs(
  gene: Gene,
  paths: readonly Chain[],
  supports: readonly Support[],
): [number, number][] {
  const exonMap = exonMapOf(gene);
  const blocksOf = (path: Chain) => exonsOfPath(exonMap, path).flat();
  const reported = new Set(paths.map(String));
  const pairs: [number, number][] = [];
  paths.forEach((first, a) => {
    for (let b = a + 1; b < paths.length; b++) {
      const chains = [...supports[a]!.chains, ...supports[b]!.chains];
      const isUnlinked = (swapped: Chain[]) => {
        if (swapped.every((path) => reported.has(String(path)))) return false;
        const others = swapped.map(blocksOf);
        return chains.every((chain) => others.some((exons) => fitsTranscript(chain, exons, gene.evidence!)));
      };
      if ([...crossovers(first, paths[b]!)].some(isUnlinked)) pairs.push([a, b]);
    }
  });
  return pairs;
}
