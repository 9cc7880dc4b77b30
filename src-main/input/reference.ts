import { readTranscripts } from '../../src-core/formats/read/annotation/transcript-files';
import type { Warnings } from '../../src-core/formats/text/warnings';
import type { Gene } from '../../src-core/model/gene';
import { Annotation } from '../../src-core/transcripts/annotation';
import { readTextFile } from './open-input';
import type { ReadEvents } from '../files/read-events';

/** An annotation as it is applied to one input, with what the user should know about how well they fit. */
export class Reference {
  /** Per sequence of the input, the annotation's name for it. */
  private readonly sequences = new Map<string, string | undefined>();
  private knownGenes = 0;

  constructor(
    readonly annotation: Annotation,
    private readonly warnings: Warnings,
  ) {}

  applyTo(gene: Gene): void {
    if (this.annotation.annotate(gene)) this.knownGenes++;
    if (gene.locus) this.sequences.set(gene.locus.sequence, this.annotation.spellingOf(gene.locus.sequence));
  }

  /** Call once every gene has been seen. */
  warnOfMismatches(): void {
    const { warnings } = this;
    const sequences = [...this.sequences];
    const respelled = sequences.find(([ours, theirs]) => theirs !== undefined && theirs !== ours);
    const absent = sequences.filter(([, theirs]) => theirs === undefined).map(([ours]) => ours);
    if (respelled)
      warnings.add(
        `sequence names differ: its ${respelled[1]} was matched with the input's ${respelled[0]}, and so on.`,
      );
    if (sequences.length === 0) {
      const names = this.knownGenes === 0 ? ' None of its gene IDs is here either.' : '';
      warnings.add(`the input has no coordinates, so no transcript can be marked known or novel.${names}`);
    } else if (absent.length === sequences.length) {
      const example = `it has ${this.annotation.genes[0]?.sequence}, and the input ${absent[0]}`;
      warnings.add(
        `no sequence name matches the input's (${example}), so every transcript is marked novel. Is it for this genome?`,
      );
    } else if (absent.length > 0) {
      warnings.add(
        `it lacks ${absent.length} of the input's sequences, such as ${absent[0]}; transcripts there are marked novel.`,
      );
    }
  }
}

export function readReference(path: string, events: ReadEvents): Promise<Reference> {
  return readTextFile(path, events, async (source) => {
    const { genes } = await readTranscripts(source);
    const sound = genes.filter(({ id, problem }) => {
      if (problem)
        source.warnings.addOneOf(
          'genes were left out',
          `gene ${id} was left out: ${problem.cause}.`,
          problem.line,
        );
      return !problem;
    });
    return new Reference(new Annotation(sound), source.warnings);
  });
}
