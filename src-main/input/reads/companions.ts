// What the annotation and the genome say of alignments, and whether they fit them.
import type { Strand } from '../../../src-core/model/gene';
import type { Stretch } from '../../../src-core/model/genome';
import { intronsOf } from '../../../src-core/model/intervals';
import type { IntronVote } from '../../../src-core/reads/alignments/library';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';
import { motifStrand } from '../../../src-core/reads/loci/genome-signs';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import type { Genome } from '../../files/genome';

/** A warning, and no error: a genome that was cut short, or has another chrM, is still right elsewhere. */
export function questionGenome(sequences: readonly Sequence[], genome: Genome): string | undefined {
  const differing = sequences.flatMap(({ name, length }) => {
    const inGenome = genome.lengthOf(name);
    return inGenome === undefined || inGenome === length
      ? []
      : `${name} has ${inGenome} bases in the genome, but ${length} in the alignments' header`;
  });
  if (differing.length === 0) return undefined;
  const more = differing.length > 1 ? `, and ${differing.length - 1} more differ` : '';
  return `This may not be the genome that the reads were aligned to: ${differing[0]}${more}. What is read from it may be wrong.`;
}

/** More than any sign of the genome is sought beyond a read's end. */
const MARGIN = 100;

/** The bases in and beside a region; nothing if the genome lacks its sequence. */
export async function basesAround(
  { sequence, start, end }: Region,
  sequences: readonly Sequence[],
  genome: Genome,
): Promise<Stretch | undefined> {
  const [stretch] = await genome.stretches(sequences[sequence]!.name, [[start - MARGIN, end + MARGIN]]);
  return stretch;
}

/** Each intron's strand by the annotation, or else by the genome's splice motif. */
export async function knownStrands(
  introns: readonly IntronVote[],
  sequences: readonly Sequence[],
  annotation?: Annotation,
  genome?: Genome,
): Promise<(intron: IntronVote) => Strand> {
  const byMotif = new Map<IntronVote, Strand>();
  for (const intron of introns) {
    const bases = genome && (await basesAround(intron, sequences, genome));
    if (bases) byMotif.set(intron, motifStrand(bases, intron.start, intron.end));
  }
  return (intron) => {
    const { sequence, start, end } = intron;
    const annotated = annotation
      ?.overlapping(sequences[sequence]!.name, [start, end])
      .find(({ transcripts }) =>
        transcripts.some(({ exons }) =>
          intronsOf(exons).some(([first, last]) => first === start && last === end),
        ),
      );
    return annotated?.strand ?? byMotif.get(intron) ?? '.';
  };
}
