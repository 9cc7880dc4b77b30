// Every candidate that the fit gives for a run, with its features and whether it is right.
import { FEATURES, kindOf } from '../../../src-core/reads/confidence/features';
import { fitTranscripts } from '../../../src-core/reads/fit-transcripts';
import { classifyPools } from '../../../src-core/reads/fit/read-classes';
import { buildSpliceGraph } from '../../../src-core/reads/graph/splice-graph';
import { gatherEvidence } from '../../../src-core/reads/loci/gather-evidence';
import { exonsOfBlocks } from '../../../src-core/reads/measures/structure';
import { matchReference } from '../../../src-core/transcripts/reference-match';
import { readGenes } from '../../../src-main/input/read-genes';
import { readReference } from '../../../src-main/input/reference';
import { chainsInGtf } from '../reads/chains';

/** Candidates are taken before genes are split, which depends on the models, so that learning again changes nothing. */
export async function examplesOf(run) {
  const { annotation: truth } = await readReference(run.truth, {});
  const trueChains = new Set(chainsInGtf(run.truth)).size;
  const examples = [];
  async function* collect(loci) {
    for await (const locus of loci) {
      for (const reads of gatherEvidence(locus)) {
        const graph = buildSpliceGraph(reads.evidence);
        for (const { signs } of fitTranscripts({
          ...reads,
          graph,
          pools: classifyPools(graph, reads.evidence),
        }) ?? []) {
          const { blocks } = signs.transcript;
          const nearby = truth
            .overlapping(reads.sequence, [blocks[0], blocks.at(-1)])
            .flatMap(({ transcripts }) => transcripts);
          examples.push({
            run,
            trueChains,
            kind: kindOf(signs),
            readType: reads.evidence.readType,
            recurrence: signs.recurrence,
            isSpliced: blocks.length > 2,
            right: matchReference(exonsOfBlocks(blocks), nearby) !== undefined,
            features: Object.fromEntries(Object.entries(FEATURES).map(([name, of]) => [name, of(signs)])),
          });
        }
      }
      yield [];
    }
  }
  // No gene comes out, so the first step reads the whole file.
  await readGenes(run.bam, run.options, {}, collect).next();
  return examples;
}

export async function allExamples(runs) {
  const examples = [];
  for (const run of runs) examples.push(...(await examplesOf(run)));
  return examples;
}
