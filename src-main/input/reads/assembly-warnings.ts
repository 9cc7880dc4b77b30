import type { Gene } from '../../../src-core/model/gene';

const genesHave = (count: number, kind = '') => `${count} ${kind}${count === 1 ? 'gene has' : 'genes have'}`;

/** Takes note of the genes that are passed on, and says at the end what the user should know of them. */
export class AssemblyWarnings {
  private reported = 0;
  private unstranded = 0;
  /** Genes whose fit did not converge. */
  private readonly tangled: string[] = [];

  add({ id, locus, evidence, estimate }: Gene): void {
    this.reported++;
    if (locus!.strand === '.' && locus!.exons.length > 3 && evidence!.junctions.length > 0) this.unstranded++;
    if (estimate!.status !== 'converged') this.tangled.push(id);
  }

  *messages(): Generator<string> {
    if (this.reported === 0) yield 'No gene has enough aligned reads to be assembled.';
    if (this.unstranded > 0) {
      yield (
        `${genesHave(this.unstranded, 'spliced ')} no strand, because the alignments have no XS, TS or ts tag. ` +
        'Genes that overlap on opposite strands may be joined. State the library type, or give an annotation or the genome.'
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
