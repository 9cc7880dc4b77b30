/** Edits outlive a change of samples, although that gives every gene other counts, and often other ends. */
import type { GeneEvidence } from '../model/evidence';
import type { Gene } from '../model/gene';
import { CarryOver, withCompanionsOf } from './carry-over';
import { withAssembly } from './edits';
import { isEdited, type Entry } from './entry';

/** Estimates a gene afresh from other evidence. Gives `undefined` if that fails. */
export type Reassemble = (gene: Gene, evidence: GeneEvidence) => Promise<Gene | undefined>;

/** The fields, at any depth of a gene, that follow the order of the samples or were fitted to their spread. */
const PER_SAMPLE = new Set(['samples', 'sampleReads', 'sampleWeights', 'overdispersion']);

const pooled = (gene: Gene): Gene =>
  JSON.parse(JSON.stringify(gene, (key, value: unknown) => (PER_SAMPLE.has(key) ? undefined : value)));

/** A gene's own junctions, busiest first, by which it is recognised. One without any has only its ID. */
function landmarksOf({ id, locus, evidence }: Gene): string[] {
  const junctions = (evidence?.junctions ?? [])
    .filter(({ elsewhere }) => !elsewhere)
    .sort((a, b) => b.reads - a.reads);
  return junctions.length > 0
    ? junctions.map(({ start, end }) => `${locus?.sequence} ${start} ${end}`)
    : [id];
}

/** The fresh evidence with the user's thresholds and verdicts, or `undefined` if it lacks a junction that they judged. */
function withChoices(fresh: GeneEvidence, { original, gene }: Entry): GeneEvidence | undefined {
  const { thresholds, junctions: judged } = gene.evidence!;
  const junctions = [...fresh.junctions];
  for (const { start, end, verdict } of judged) {
    if (!verdict) continue;
    const place = junctions.findIndex((junction) => junction.start === start && junction.end === end);
    if (place < 0) return undefined;
    junctions[place] = { ...junctions[place]!, verdict };
  }
  const changed = Object.entries(thresholds).filter(
    ([name, value]) => value !== Reflect.get(original.evidence!.thresholds, name),
  );
  return { ...fresh, junctions, thresholds: { ...fresh.thresholds, ...Object.fromEntries(changed) } };
}

/** Makes the user's edits again, on the genes that a reading of other samples gives. */
export class EditTransfer {
  private readonly waiting: Map<Entry, string>;

  constructor(
    earlier: readonly Entry[],
    private readonly reassemble: Reassemble,
  ) {
    this.waiting = new Map(earlier.filter(isEdited).map((entry) => [entry, landmarksOf(entry.original)[0]!]));
  }

  /** `fresh` itself, unless all the edits of the gene that it succeeds can be made on it. */
  async apply(fresh: Entry): Promise<Entry> {
    const { original } = fresh;
    if (this.waiting.size === 0 || !original.evidence) return fresh;
    const landmarks = new Set(landmarksOf(original));
    const [earlier] = [...this.waiting].find(([, landmark]) => landmarks.has(landmark)) ?? [];
    const evidence = earlier && withChoices(original.evidence, earlier);
    const assembled = evidence && (await this.reassemble(original, evidence));
    if (!assembled) return fresh;
    const { gene, lost } = withAssembly(
      { original, gene: { ...withCompanionsOf(original, earlier.gene), id: original.id } },
      { ...assembled, evidence },
    );
    if (lost > 0) return fresh;
    this.waiting.delete(earlier);
    return { original, gene, answers: [], constraintFields: earlier.constraintFields };
  }

  /** The edited genes that found no successor. What they held per sample would now be read as other samples'. */
  orphans(taken: readonly Entry[]): Entry[] {
    const left = [...this.waiting.keys()].map((entry) => ({
      ...entry,
      original: pooled(entry.original),
      gene: pooled(entry.gene),
      answers: [],
    }));
    return new CarryOver(left).orphans(taken);
  }
}
