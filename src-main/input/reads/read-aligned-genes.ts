import type { Gene } from '../../../src-core/model/gene';
import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { AlignmentInput } from '../../alignments/source/alignment-input';
import type { Genome } from '../../files/genome';
import type { ReadEvents } from '../../files/read-events';
import { assembleHere, type Assembler } from './assembler';
import { AssemblyWarnings } from './assembly-warnings';
import { questionGenome } from './companions';
import { LocusPreparer } from './locus-preparer';
import { LocusReader } from './locus-reader';
import { OpenSamples } from './open-samples';
import { wantedRegions } from './wanted-regions';

/** The genes that aligned reads show, in batches and in order of position: loci, then evidence, then estimates. */
export async function* readAlignedGenes(
  input: string | AlignmentInput,
  options: ReadOptions = {},
  events: ReadEvents = {},
  annotation?: Annotation,
  assemble: Assembler = assembleHere(events.signal),
  genome?: Genome,
): AsyncGenerator<Gene[]> {
  const samples = await OpenSamples.open(input, options, events.signal);
  try {
    const { sequences } = samples.stream;
    const regions = wantedRegions(sequences, options, annotation);
    const doubt = genome && questionGenome(sequences, genome);
    if (doubt) events.onWarning?.(doubt);
    const profiles = await samples.judge(events, annotation, genome);
    events.onSamples?.(
      profiles.map(({ readType, library, fragmentLength }) => ({ readType, library, fragmentLength })),
    );
    const preparer = new LocusPreparer(sequences, profiles, annotation, genome);
    const reader = new LocusReader(
      samples.stream,
      profiles.map(({ library }) => library),
      events,
      annotation && preparer.annotatedEnd,
    );
    const loci = regions ? reader.touching(regions.map(preparer.withAnnotatedGenes)) : reader.all();
    const warnings = new AssemblyWarnings({ annotation: !!annotation, genome: !!genome });
    for await (const genes of assemble(preparer.prepare(loci, regions))) {
      for (const gene of genes) warnings.add(gene);
      if (genes.length > 0) yield genes;
    }
    for (const message of [...samples.warnings, ...warnings.messages()]) events.onWarning?.(message);
    events.onProgress?.(1);
  } finally {
    await samples.close();
  }
}
