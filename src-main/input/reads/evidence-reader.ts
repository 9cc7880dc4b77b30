import type { GeneReads } from '../../../src-core/model/evidence';
import { spanOf } from '../../../src-core/model/intervals';
import type { FileProfile } from '../../../src-core/reads/alignments/profile';
import { findSequence, type Region, type Sequence } from '../../../src-core/reads/alignments/region';
import { gatherEvidence } from '../../../src-core/reads/loci/gather-evidence';
import type { AnnotatedEnd, ReadLocus } from '../../../src-core/reads/loci/loci';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { GenomeFile } from '../../files/genome-file';

/** Turns loci into each gene's evidence, with whatever the annotation and the genome add. */
export class EvidenceReader {
  private readonly namesInGenome = new Map<string, string | undefined>();

  constructor(
    private readonly sequences: readonly Sequence[],
    private readonly profiles: readonly FileProfile[],
    private readonly annotation?: Annotation,
    private readonly genome?: GenomeFile,
  ) {}

  /** Of the sequences met so far, those that the genome lacks. */
  get missingFromGenome(): string[] {
    return [...this.namesInGenome].filter(([, name]) => name === undefined).map(([name]) => name);
  }

  readonly annotatedEnd: AnnotatedEnd = (sequence, position) =>
    this.withAnnotatedGenes({ sequence, start: position, end: position }).end;

  /** The region, widened to the annotated genes that it touches: their transcripts can reach beyond their reads. */
  readonly withAnnotatedGenes = ({ sequence, start, end }: Region): Region => {
    const genes = this.annotation?.overlapping(this.sequences[sequence]!.name, [start, end]) ?? [];
    const [first, last] = spanOf([[start, end], ...genes.map(({ span }) => span)]);
    return { sequence, start: first, end: last };
  };

  genesOf(locus: ReadLocus): GeneReads[] {
    const { annotation, genome } = this;
    const sequence = this.sequences[locus.sequence]!.name;
    const annotated = annotation?.overlapping(sequence, [locus.start, locus.end]) ?? [];
    if (genome && !this.namesInGenome.has(sequence)) {
      this.namesInGenome.set(sequence, genome.names[findSequence(genome.names, sequence)]);
    }
    const name = this.namesInGenome.get(sequence);
    return gatherEvidence(locus, {
      sequence,
      profiles: this.profiles,
      guides: annotated.flatMap(({ strand, transcripts }) =>
        transcripts.map(({ exons }) => ({ strand, exons })),
      ),
      bases: genome && name !== undefined ? (start, end) => genome.bases(name, start, end) : undefined,
    });
  }
}
