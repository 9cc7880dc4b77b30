import { readTranscripts } from '../../src-core/formats/read/annotation/transcript-files';
import type { Warnings } from '../../src-core/formats/text/warnings';
import type { Gene } from '../../src-core/model/gene';
import { spanOf } from '../../src-core/model/intervals';
import { Annotation, type AnnotatedGene } from '../../src-core/transcripts/annotation';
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

  /** Call once every gene has been seen. If that was only a region, it says little of the whole input. */
  warnOfMismatches(isRegion: boolean): void {
    const { warnings } = this;
    const sequences = [...this.sequences];
    const respelled = sequences.find(([ours, theirs]) => theirs !== undefined && theirs !== ours);
    const absent = sequences.filter(([, theirs]) => theirs === undefined).map(([ours]) => ours);
    if (respelled)
      warnings.add(
        `sequence names differ: its ${respelled[1]} was matched with the input's ${respelled[0]}, and so on.`,
      );
    if (this.annotation.genes.length === 0) {
      warnings.add('none of its transcripts can be used, so every transcript is marked novel.');
    } else if (sequences.length === 0) {
      const names = this.knownGenes === 0 ? ' None of its gene IDs is here either.' : '';
      warnings.add(`the input has no coordinates, so no transcript can be marked known or novel.${names}`);
    } else if (absent.length === sequences.length && !isRegion) {
      const example = `it has ${this.annotation.genes[0]!.sequence}, and the input ${absent[0]}`;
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
    const sound = genes.flatMap((gene) => (gene.problem ? withoutFaults(gene, source.warnings) : gene));
    return new Reference(new Annotation(sound), source.warnings);
  });
}

/** The gene with its sound transcripts alone, or nothing if it has none. */
function withoutFaults(gene: AnnotatedGene, warnings: Warnings): AnnotatedGene[] {
  const transcripts = gene.transcripts.filter(({ id, problem }) => {
    if (problem)
      warnings.addOneOf(
        'transcripts were left out',
        `transcript ${id} was left out: ${problem.cause}.`,
        problem.line,
      );
    return !problem;
  });
  if (transcripts.length === 0) return [];
  return [
    { ...gene, transcripts, span: spanOf(transcripts.flatMap(({ exons }) => exons)), problem: undefined },
  ];
}
