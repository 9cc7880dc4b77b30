import type { Interval } from '../../../src-core/model/gene';
import { spanOf } from '../../../src-core/model/intervals';
import type { FileProfile } from '../../../src-core/reads/alignments/profile';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';
import { isStray } from '../../../src-core/reads/loci/gather-evidence';
import type { PreparedLocus } from '../../../src-core/reads/loci/locus-context';
import type { AnnotatedEnd, ReadLocus } from '../../../src-core/reads/loci/loci';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { Genome } from '../../files/genome';
import { basesAround } from './companions';

/** Adds to each locus what the annotation and the genome say of it. */
export class LocusPreparer {
  constructor(
    private readonly sequences: readonly Sequence[],
    private readonly profiles: readonly FileProfile[],
    private readonly annotation?: Annotation,
    private readonly genome?: Genome,
  ) {}

  readonly annotatedEnd: AnnotatedEnd = (sequence, position) =>
    this.withAnnotatedGenes({ sequence, start: position, end: position }).end;

  /** The region, widened to the annotated genes that it touches: their transcripts can reach beyond their reads. */
  readonly withAnnotatedGenes = ({ sequence, start, end }: Region): Region => {
    const genes = this.annotation?.overlapping(this.sequences[sequence]!.name, [start, end]) ?? [];
    const [first, last] = spanOf([[start, end], ...genes.map(({ span }) => span)]);
    return { sequence, start: first, end: last };
  };

  /** Those that may hold a gene. With `regions`, only the genes that touch one of them are wanted. */
  async *prepare(
    batches: AsyncIterable<ReadLocus[]>,
    regions?: readonly Region[],
  ): AsyncGenerator<PreparedLocus> {
    const { sequences, profiles, annotation } = this;
    for await (const batch of batches) {
      for (const locus of batch) {
        const { fragments } = locus;
        const sequence = sequences[locus.sequence]!.name;
        const annotated = annotation?.overlapping(sequence, [locus.start, locus.end]) ?? [];
        const guides = annotated.flatMap(({ strand, transcripts }) =>
          transcripts.map(({ exons }) => ({ strand, exons })),
        );
        if (guides.length === 0 && isStray(fragments)) continue;
        const genome = this.genome && (await basesAround(locus, sequences, this.genome));
        const wanted = regions
          ?.filter((region) => region.sequence === locus.sequence)
          .map(({ start, end }): Interval => [start, end]);
        yield { sequence, profiles, guides, genome, fragments, wanted };
      }
    }
  }
}
