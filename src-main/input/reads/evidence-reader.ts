import type { GeneReads } from '../../../src-core/model/evidence';
import { spanOf } from '../../../src-core/model/intervals';
import type { FileProfile } from '../../../src-core/reads/alignments/profile';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';
import { gatherEvidence } from '../../../src-core/reads/loci/gather-evidence';
import type { LocusContext } from '../../../src-core/reads/loci/locus-context';
import type { AnnotatedEnd, ReadLocus } from '../../../src-core/reads/loci/loci';
import type { Annotation } from '../../../src-core/transcripts/annotation';

/** Turns loci into each gene's evidence, with whatever the annotation and the genome add. */
export class EvidenceReader {
  constructor(
    private readonly sequences: readonly Sequence[],
    private readonly profiles: readonly FileProfile[],
    private readonly annotation?: Annotation,
  ) {}

  readonly annotatedEnd: AnnotatedEnd = (sequence, position) =>
    this.withAnnotatedGenes({ sequence, start: position, end: position }).end;

  /** The region, widened to the annotated genes that it touches: their transcripts can reach beyond their reads. */
  readonly withAnnotatedGenes = ({ sequence, start, end }: Region): Region => {
    const genes = this.annotation?.overlapping(this.sequences[sequence]!.name, [start, end]) ?? [];
    const [first, last] = spanOf([[start, end], ...genes.map(({ span }) => span)]);
    return { sequence, start: first, end: last };
  };

  genesOf(locus: ReadLocus, bases?: LocusContext['bases']): GeneReads[] {
    const { annotation } = this;
    const sequence = this.sequences[locus.sequence]!.name;
    const annotated = annotation?.overlapping(sequence, [locus.start, locus.end]) ?? [];
    return gatherEvidence(locus, {
      sequence,
      profiles: this.profiles,
      guides: annotated.flatMap(({ strand, transcripts }) =>
        transcripts.map(({ exons }) => ({ strand, exons })),
      ),
      bases,
    });
  }
}
