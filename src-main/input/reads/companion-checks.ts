// Whether what the user gave along with the alignments fits them.
import type { Strand } from '../../../src-core/model/gene';
import { intronsOf } from '../../../src-core/model/intervals';
import type { IntronVote } from '../../../src-core/reads/alignments/library';
import { sequenceFinder, type Sequence } from '../../../src-core/reads/alignments/region';
import { motifStrand } from '../../../src-core/reads/loci/genome-signs';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { GenomeFile } from '../../files/genome-file';

/** A warning, and no error: a genome that was cut short, or has another chrM, is still right elsewhere. */
export function questionGenome(sequences: readonly Sequence[], genome: GenomeFile): string | undefined {
  const { names } = genome;
  const find = sequenceFinder(names);
  const differing = sequences.flatMap(({ name, length }) => {
    const inGenome = genome.lengthOf(names[find(name)] ?? '');
    return inGenome === undefined || inGenome === length
      ? []
      : `${name} has ${inGenome} bases in the genome, but ${length} in the alignments' header`;
  });
  if (differing.length === 0) return undefined;
  const more = differing.length > 1 ? `, and ${differing.length - 1} more differ` : '';
  return `This may not be the genome that the reads were aligned to: ${differing[0]}${more}. What is read from it may be wrong.`;
}

/** An intron's strand by the annotation, or else by the genome's splice motif. */
export function knownStrands(
  sequences: readonly Sequence[],
  annotation?: Annotation,
  genome?: GenomeFile,
): (intron: IntronVote) => Strand {
  const names = genome?.names ?? [];
  const find = sequenceFinder(names);
  return ({ sequence, start, end }) => {
    const { name } = sequences[sequence]!;
    const annotated = annotation
      ?.overlapping(name, [start, end])
      .find(({ transcripts }) =>
        transcripts.some(({ exons }) =>
          intronsOf(exons).some(([first, last]) => first === start && last === end),
        ),
      );
    if (annotated) return annotated.strand;
    const inGenome = names[find(name)];
    if (!genome || inGenome === undefined) return '.';
    return motifStrand((first, last) => genome.bases(inGenome, first, last), start, end);
  };
}
