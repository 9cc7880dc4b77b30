import type { Gene } from '../../src-core/model/gene';
import type { MitochondrialCode } from '../../src-core/model/genome';
import { isMitochondrion } from '../../src-core/reads/alignments/region';
import { stretchesWanted } from '../../src-core/transcripts/sequence/bases';
import { isMisfit, tallyMotifs, type MotifTally } from '../../src-core/transcripts/sequence/genome-fit';
import type { Genome } from '../files/genome';

/** Animals' mitochondria have under 50 kb and yeast's 86, but those of flowering plants have over 190. */
const LEAST_PLANT_BASES = 150_000;

/** What the gene should keep of the genome; nothing if it has no coordinates, or the genome lacks its sequence. */
export async function readGeneGenome(
  genome: Genome,
  gene: Gene,
  code?: MitochondrialCode,
): Promise<Gene['genome']> {
  const { sequence } = gene.locus ?? {};
  const length = sequence === undefined ? undefined : genome.lengthOf(sequence);
  if (sequence === undefined || length === undefined) return undefined;
  const stretches = await genome.stretches(sequence, stretchesWanted(gene));
  if (!isMitochondrion(sequence)) return { stretches };
  return { stretches, mitochondrialCode: code ?? (length >= LEAST_PLANT_BASES ? 'plant' : 'vertebrate') };
}

/** Gives one input's genes their bases, and learns on the way whether the genome fits them. */
export class GeneBases {
  /** Per sequence of the input. */
  private readonly motifs = new Map<string, MotifTally>();
  private readonly overhanging: string[] = [];

  constructor(
    private readonly genome: Genome,
    private readonly code?: MitochondrialCode,
  ) {}

  async applyTo(gene: Gene): Promise<void> {
    const { locus } = gene;
    if (!locus) return;
    const own = await readGeneGenome(this.genome, gene, this.code);
    if (own) gene.genome = own;
    this.motifs.set(locus.sequence, summed([tallyMotifs(gene), this.motifs.get(locus.sequence)]));
    const length = this.genome.lengthOf(locus.sequence) ?? Infinity;
    if (locus.exons.some((exon) => exon && exon[1] > length)) this.overhanging.push(gene.name ?? gene.id);
  }

  /** Call once every gene has been seen. */
  *warnings(): Generator<string> {
    const { motifs, overhanging } = this;
    if (motifs.size === 0) return yield 'The genome was not used, since no gene has coordinates.';
    const absent = [...motifs.keys()].filter((name) => this.genome.lengthOf(name) === undefined);
    if (absent.length > 0)
      yield `The genome lacks ${absent.length} of the input's sequences, such as ${absent[0]}, so genes there have no bases or splice motifs.`;
    if (overhanging.length > 0) {
      const which =
        overhanging.length > 1
          ? `${overhanging.length} genes, such as ${overhanging[0]}, reach`
          : `Gene ${overhanging[0]} reaches`;
      yield `${which} past the end of a sequence of the genome, which is cut short or of another assembly.`;
    }
    const misfit = [['', summed([...motifs.values()])] as const, ...motifs].find(([, tally]) =>
      isMisfit(tally),
    );
    if (!misfit) return;
    const [name, { canonical, introns }] = misfit;
    yield `The genome seems to be of another assembly: ${canonical} of ${introns} introns${name && ` on ${name}`} have a splice motif in it. Sequences and proteins from it will be wrong.`;
  }
}

const summed = (tallies: (MotifTally | undefined)[]): MotifTally => ({
  introns: tallies.reduce((sum, tally) => sum + (tally?.introns ?? 0), 0),
  canonical: tallies.reduce((sum, tally) => sum + (tally?.canonical ?? 0), 0),
});
