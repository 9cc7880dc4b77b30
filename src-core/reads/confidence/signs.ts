// Everything that is measured about a fitted transcript to judge it by. See docs/reads.md#confidence.
import type { Blocks, GeneEvidence, Junction } from '../../model/evidence';
import type { Strand } from '../../model/gene';
import type { FittedPath } from '../fit/fitted-path';
import { intronKey, type ReadModel } from '../fit/read-model';
import { unsplicedDepth } from '../fit/coverage-bias';
import { Traffic } from '../fit/traffic';
import { IntronMap } from '../measures/junctions';
import { exonsOfBlocks } from '../measures/structure';
import { endSigns, type EndSigns, longerWholes } from './end-signs';
import { junctionSigns, type JunctionSigns } from './junction-signs';
import { type SharedStretch, sharedStretches } from './linkage';

export interface Signs {
  transcript: FittedPath;
  evidence: GeneEvidence;
  junctions: JunctionSigns;
  /** 5′, then 3′. */
  ends: [EndSigns, EndSigns];
  stretches: SharedStretch[];
  /** Its count, over all that use its busiest exon. */
  share: number;
  /** The standard error of its count's logarithm: large where others could take its reads. */
  spread: number;
  /** The reads that cross all its junctions, and those that cross these and no other. */
  wholeReads: number;
  exactReads: number;
  /** An annotated transcript contains it, and has more introns. */
  isPieceOfGuide: boolean;
  /** It lacks an exon of another transcript that is too small for aligners to find every time. */
  lacksTinyExon: boolean;
  /** Of the gene: how many transcripts were fitted, the share of reads that they explain, and the depth in its introns. */
  geneTranscripts: number;
  explained: number;
  intronDepth: number;
}

/** Aligners miss an exon below this length in a good part of noisy reads. */
const TINY_EXON = 40;

function lacksTinyExon(blocks: Blocks, others: readonly Blocks[]): boolean {
  const isLacking = ([start, end]: [number, number]) =>
    end - start < TINY_EXON &&
    start > blocks[1]! &&
    end < blocks.at(-2)! &&
    !blocks.includes(start) &&
    !blocks.includes(end);
  return others.some((other) => exonsOfBlocks(other).slice(1, -1).some(isLacking));
}

/** `spreads` are the standard errors of the logarithms of the transcripts' counts. */
export function measureSigns(
  model: ReadModel,
  strand: Strand,
  transcripts: readonly FittedPath[],
  spreads: readonly number[],
): Signs[] {
  const { graph, classes, evidence, depths } = model;
  const byIntron = new IntronMap<Junction>();
  for (const junction of evidence.junctions) byIntron.set(junction.start, junction.end, junction);
  const readsByIntrons = new Map<string, number>();
  for (const { blocks, mate, reads } of evidence.chains) {
    if (!mate && blocks.length > 2)
      readsByIntrons.set(intronKey(blocks), (readsByIntrons.get(intronKey(blocks)) ?? 0) + reads);
  }
  const traffic = new Traffic(transcripts);
  const allBlocks = transcripts.map(({ blocks }) => blocks);
  const readsOf = (items: readonly { reads: number }[]) => items.reduce((sum, { reads }) => sum + reads, 0);
  const ofGene = {
    evidence,
    geneTranscripts: transcripts.length,
    explained: readsOf(transcripts) / readsOf(evidence.chains),
    intronDepth: unsplicedDepth(graph, depths),
  };

  return transcripts.map((transcript, index) => {
    const { path, blocks, weight } = transcript;
    const own = model.candidateOf(path).classes;
    return {
      ...ofGene,
      transcript,
      junctions: junctionSigns(blocks, byIntron, evidence, depths),
      ends: endSigns(blocks, strand, longerWholes(blocks, allBlocks), evidence),
      stretches: sharedStretches(
        path,
        own.map((at) => classes[at]!),
        traffic,
      ),
      share: weight / traffic.atBusiest(path),
      spread: spreads[index]!,
      wholeReads: model.wholeReads(path, own),
      exactReads: readsByIntrons.get(intronKey(blocks)) ?? 0,
      isPieceOfGuide: !transcript.isAnnotated && longerWholes(blocks, evidence.guides ?? []).length > 0,
      lacksTinyExon: lacksTinyExon(blocks, allBlocks),
    };
  });
}
