import { type Gene, isUnreported } from '../../../src-core/model/gene';

const genesHave = (count: number, kind = '') => `${count} ${kind}${count === 1 ? 'gene has' : 'genes have'}`;

/** Takes note of the genes that are passed on, and says at the end what the user should know of them. */
export class AssemblyWarnings {
  private reported = 0;
  private unstranded = 0;
  /** Genes whose fit did not converge. */
  private readonly tangled: string[] = [];

  constructor(private readonly given: { annotation: boolean; genome: boolean }) {}

  add(gene: Gene): void {
    const { id, locus, evidence, estimate } = gene;
    this.reported++;
    const isSpliced = locus!.exons.length > 3 && evidence!.junctions.length > 0;
    if (locus!.strand === '.' && isSpliced && !isUnreported(gene)) this.unstranded++;
    if (estimate!.status !== 'converged') this.tangled.push(id);
  }

  *messages(): Generator<string> {
    if (this.reported === 0) yield 'No gene has enough aligned reads to be assembled.';
    if (this.unstranded > 0) {
      const lacking = [!this.given.annotation && 'an annotation', !this.given.genome && 'the genome'].filter(
        Boolean,
      );
      yield (
        `${genesHave(this.unstranded, 'spliced ')} no strand, because the alignments have no XS, TS or ts tag. ` +
        `Genes that overlap on opposite strands may be joined. State the library type${lacking.length > 0 ? `, or give ${lacking.join(' or ')}` : ''}.`
      );
    }
    if (this.tangled.length > 0) {
      yield (
        `${genesHave(this.tangled.length)} too tangled a graph for the fit to finish, such as ${this.tangled[0]}. ` +
        'Transcripts may be missing there.'
      );
    }
  }
}
