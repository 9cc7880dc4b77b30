import type { Constraint } from '../model/constraint';
import type { Gene } from '../model/gene';
import { withAssembly } from './edits';
import { isEdited, type Entry } from './entry';
import { haveEqualData, haveSameGraph, poseSameProblem, weighReadsAlike } from './same-gene';
import { inheritUnknownFields } from './unknown-fields';

const keyOf = ({ chains, demand }: Constraint) => JSON.stringify([chains, demand]);

/** An edited gene, with what the annotation and the genome of a new reading say of it. */
export function withCompanionsOf(fresh: Gene, edited: Gene): Gene {
  const { name, reference, antisense, inputTranscripts, genome } = fresh;
  return { ...edited, name, reference, antisense, inputTranscripts, genome };
}

/** The edits of `earlier` on `fresh`, plus any constraints that only the new reading has. */
function reapplyEdits(earlier: Entry, fresh: Gene): Gene {
  const edited = withCompanionsOf(fresh, earlier.gene);
  if (!haveSameGraph(edited, fresh)) return edited;
  // A new reading may estimate the same graph otherwise, as when an annotation is added.
  if (weighReadsAlike(edited, fresh) && !haveEqualData(earlier.original.estimate, fresh.estimate))
    return withAssembly({ original: fresh, gene: edited }, fresh).gene;
  const known = new Set([...earlier.original.constraints, ...edited.constraints].map(keyOf));
  const added = fresh.constraints.filter((constraint) => !known.has(keyOf(constraint)));
  return { ...edited, locus: fresh.locus, constraints: [...edited.constraints, ...added] };
}

/** Brings edits and results over to genes that are being read again. */
export class CarryOver {
  private readonly waiting = new Map<string, Entry[]>();

  constructor(earlier: Iterable<Entry>) {
    for (const entry of earlier) {
      const { id } = entry.original;
      if (!this.waiting.get(id)?.push(entry)) this.waiting.set(id, [entry]);
    }
  }

  apply(fresh: Entry): Entry {
    const namesakes = this.waiting.get(fresh.original.id) ?? [];
    const match = namesakes.findIndex((entry) => haveSameGraph(entry.original, fresh.original));
    if (match < 0) return fresh;
    const earlier = namesakes.splice(match, 1)[0]!;
    const original = inheritUnknownFields(fresh.original, earlier.original);
    const gene = isEdited(earlier)
      ? inheritUnknownFields(reapplyEdits(earlier, original), earlier.gene)
      : original;
    const answers = [...earlier.answers, ...fresh.answers]
      .filter((answer) => poseSameProblem(answer.gene, gene))
      .map((answer) => ({ ...answer, gene }));
    const unknownFields = earlier.unknownFields ?? fresh.unknownFields;
    const constraintFields = [earlier, fresh].flatMap((entry) => entry.constraintFields ?? []);
    return { original, gene, answers, unknownFields, constraintFields };
  }

  /** Edited genes that the new reading changed or lacks, renamed where `taken` has their ID. */
  orphans(taken: readonly Entry[]): Entry[] {
    const orphans = [...this.waiting.values()].flat().filter(isEdited);
    if (orphans.length === 0) return [];
    const ids = new Set(taken.map(({ gene }) => gene.id));
    return orphans.map(({ original, gene, ...rest }) => {
      let { id } = gene;
      while (ids.has(id)) id += '_edited';
      ids.add(id);
      return { ...rest, original: { ...original, id }, gene: { ...gene, id } };
    });
  }
}
