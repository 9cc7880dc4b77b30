import type { Gene, Interval } from '../../../src-core/model/gene';
import { sharedBases } from '../../../src-core/model/intervals';
import type { ReadOptions } from '../../../src-core/model/read-options';
import { questionLibrary } from '../../../src-core/reads/alignments/library';
import { type FileProfile, profileReads } from '../../../src-core/reads/alignments/profile';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import { openAlignments } from '../../alignments/open-alignments';
import type { AlignmentInput } from '../../alignments/source/alignment-input';
import type { AlignmentSource } from '../../alignments/source/alignment-source';
import { GenomeFile } from '../../files/genome-file';
import type { ReadEvents } from '../../files/read-events';
import { assembleHere, type Assembler } from './assembler';
import { AssemblyWarnings } from './assembly-warnings';
import { knownStrands, questionGenome } from './companion-checks';
import { EvidenceReader } from './evidence-reader';
import { LocusReader } from './locus-reader';
import { sampleReads } from './sample-reads';
import { wantedRegions } from './wanted-regions';

const spanOfGene = ({ locus }: Gene): Interval => [locus!.exons[1]![0], locus!.exons.at(-2)![1]];

/** Warns, before the long part of the work, of a genome or a library type that does not fit the reads. */
async function judgeReads(
  source: AlignmentSource,
  options: ReadOptions,
  { signal, onWarning }: ReadEvents,
  annotation?: Annotation,
  genome?: GenomeFile,
): Promise<FileProfile> {
  const { sequences } = source;
  const sample = await sampleReads(source, signal);
  const doubts = [
    genome && questionGenome(sequences, genome),
    options.library &&
      questionLibrary(options.library, sample.introns, knownStrands(sequences, annotation, genome)),
  ];
  for (const doubt of doubts) if (doubt) onWarning?.(doubt);
  return profileReads(sample, options);
}

/** The genes that aligned reads show, in batches and in order of position: loci, then evidence, then estimates. */
export async function* readAlignedGenes(
  input: string | AlignmentInput,
  options: ReadOptions = {},
  events: ReadEvents = {},
  annotation?: Annotation,
  assemble: Assembler = assembleHere(events.signal),
): AsyncGenerator<Gene[]> {
  const source = await openAlignments(input, options, events.signal);
  let genome: GenomeFile | undefined;
  try {
    const { sequences } = source;
    const regions = wantedRegions(sequences, options, annotation);
    if (options.genomeFile) genome = await GenomeFile.open(options.genomeFile, events.signal);
    const profile = await judgeReads(source, options, events, annotation, genome);
    const reader = new EvidenceReader(sequences, profile, annotation, genome);
    const loci = new LocusReader(source, profile.library, events, annotation && reader.annotatedEnd);

    async function* evidence() {
      for await (const batch of regions
        ? loci.touching(regions.map(reader.withAnnotatedGenes))
        : loci.all()) {
        // One batch a locus, since genes are put in order within their locus.
        for (const locus of batch) {
          const genes = reader.genesOf(locus);
          if (genes.length > 0) yield genes;
        }
      }
    }
    const isWanted = (gene: Gene) =>
      regions?.some(
        ({ sequence, start, end }) =>
          sequences[sequence]!.name === gene.locus!.sequence &&
          sharedBases([start, end], spanOfGene(gene)) > 0,
      ) ?? true;

    const warnings = new AssemblyWarnings();
    for await (const batch of assemble(evidence())) {
      const genes = batch.filter(isWanted).sort((a, b) => spanOfGene(a)[0] - spanOfGene(b)[0]);
      for (const gene of genes) warnings.add(gene);
      if (genes.length > 0) yield genes;
    }
    for (const message of [...source.warnings, ...warnings.messages(reader.missingFromGenome)])
      events.onWarning?.(message);
    events.onProgress?.(1);
  } finally {
    genome?.close();
    await source.close();
  }
}
