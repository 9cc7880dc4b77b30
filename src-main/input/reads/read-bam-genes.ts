import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Gene } from '../../../src-core/model/gene';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { ReadEvents } from '../../files/read-events';
import { BamAssembly } from './bam-assembly';
import { BamFile } from '../../alignments/bam-file';
import { GenomeFile } from '../../files/genome-file';
import { readRegions, wantedRegions } from './read-regions';

/** The genes that a BAM's reads show, in batches and in order of position. It holds one locus at a time. */
export async function* readBamGenes(
  path: string,
  options: ReadOptions = {},
  events: ReadEvents = {},
  annotation?: Annotation,
): AsyncGenerator<Gene[]> {
  const bam = await BamFile.open(path);
  let genome: GenomeFile | undefined;
  try {
    const regions = wantedRegions(bam.sequences, options, annotation);
    if (options.genomeFile) genome = await GenomeFile.open(options.genomeFile, events.signal);
    const assembly = await BamAssembly.prepare(bam, options, events, { annotation, genome });
    const batches = regions
      ? readRegions(assembly, regions, events)
      : assembly.genesIn([bam.whole], { onProgress: events.onProgress });
    for await (const genes of batches) {
      assembly.count(genes);
      if (genes.length > 0) yield genes;
    }
    assembly.summarise();
    events.onProgress?.(1);
  } finally {
    genome?.close();
    await bam.close();
  }
}
