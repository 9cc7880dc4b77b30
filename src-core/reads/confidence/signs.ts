// Everything that is measured about a fitted transcript to judge it by. See docs/reads.md#confidence.
import type { Blocks, GeneEvidence, Junction } from '../../model/evidence';
import type { Strand } from '../../model/gene';
import { sumOf } from '../../model/sum';
import type { FittedPath } from '../fit/fitted-path';
import type { ReadModel } from '../fit/read-model';
import { unsplicedDepth } from '../measures/coverage-bias';
import { Traffic } from '../fit/traffic';
import { wholeReads } from '../measures/compatibility';
import { IntronMap } from '../measures/junctions';
import { exonsOfBlocks } from '../measures/structure';
import { endSigns, type EndSigns, longerWholes } from './end-signs';
import { junctionSigns, type JunctionSigns } from './junction-signs';
import { type SharedStretch, sharedStretches } from './linkage';

export interface Recurrence {
  /** The samples with reads across all its junctions, and those of them whose reads alone give this very transcript. */
  able: number;
  found: number;
}

export interface Signs {
  transcript: FittedPath;
  evidence: GeneEvidence;
  junctions: JunctionSigns;
  /** 5′, then 3′. */
  ends: [EndSigns, EndSigns];
  stretches: SharedStretch[];
  /** Its count, over all that use its busiest exon. */
  share: number;
  /** No other transcript has its first segment. */
  hasOwnStart: boolean;
  /** The standard error of its count's logarithm: large where others could take its reads. */
  spread: number;
  /** The reads that cross all its junctions, and no other. */
  wholeReads: number;
  /** It lacks an exon of another transcript that is too small for aligners to find every time. */
  lacksTinyExon: boolean;
  recurrence?: Recurrence;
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
  const traffic = new Traffic(transcripts);
  const allBlocks = transcripts.map(({ blocks }) => blocks);
  const readsOf = (items: readonly { reads: number }[]) => sumOf(items, ({ reads }) => reads);
  const explained = readsOf(transcripts) / readsOf(evidence.chains);
  const intronDepth = unsplicedDepth(graph.exons, depths);

  return transcripts.map((transcript, index) => {
    const { path, blocks, weight } = transcript;
    const own = model.candidateOf(path).classes;
    return {
      evidence,
      geneTranscripts: transcripts.length,
      explained,
      intronDepth,
      transcript,
      junctions: junctionSigns(blocks, byIntron, evidence, depths),
      ends: endSigns(blocks, strand, longerWholes(blocks, allBlocks), evidence),
      stretches: sharedStretches(
        path,
        own.map((at) => classes[at]!),
        traffic,
      ),
      share: weight / traffic.atBusiest(path),
      hasOwnStart: transcripts.every(
        (other) => other === transcript || !other.path.includes(strand === '-' ? path.at(-2)! : path[1]!),
      ),
      spread: spreads[index]!,
      wholeReads: blocks.length > 2 ? wholeReads(evidence, blocks) : 0,
      lacksTinyExon: lacksTinyExon(blocks, allBlocks),
    };
  });
}
