import type { OpenGeneState } from '../../../src-core/ipc/state';
import type { Constraint } from '../../../src-core/model/constraint';
import type { EstimateProgress } from '../../../src-core/model/estimate';
import type { GeneEvidence } from '../../../src-core/model/evidence';
import type { ReadOptions } from '../../../src-core/model/read-options';
import {
  withAssembly,
  withConstraints,
  withRebasedConstraints,
  type Edited,
} from '../../../src-core/project/edits';
import type { Entry } from '../../../src-core/project/entry';
import { haveSameContent } from '../../../src-core/project/same-gene';
import { inheritUnknownFields, unknownFieldsOf } from '../../../src-core/project/unknown-fields';
import { readsOfGene } from '../../../src-core/reads/assemble-gene';
import { addMissingBases } from '../../input/missing-bases';
import type { SolverPool } from '../../workers/solver-pool';
import { EditQueue } from './edit-queue';
import { GeneHistory, type Direction } from './gene-history';

export type EditingState = Pick<OpenGeneState, 'revision' | 'canUndo' | 'canRedo' | 'estimating'>;

export interface EditorEvents {
  /** The entry has another gene. */
  onEdit(): void;
  /** An estimate has started, advanced or ended. */
  onActivity(): void;
  onLostConstraints(count: number): void;
}

const NO_PROGRESS: EstimateProgress = { transcripts: 0, effort: 0 };

/** Carries out the user's edits to one gene. Those that may have to wait give a promise. */
export class GeneEditor {
  readonly queue = new EditQueue(() => this.events.onActivity());
  private readonly history: GeneHistory;
  private progress = NO_PROGRESS;

  constructor(
    private readonly entry: Entry,
    private readonly pool: SolverPool,
    private readonly options: ReadOptions,
    private readonly events: EditorEvents,
  ) {
    this.history = new GeneHistory(entry.gene);
  }

  get state(): EditingState {
    const { history } = this;
    const isWaiting = this.queue.pending !== undefined;
    return {
      revision: history.revision,
      canUndo: history.can('undo'),
      canRedo: history.can('redo') && !isWaiting,
      estimating: isWaiting ? this.progress : null,
    };
  }

  /** `revision` is the one whose constraints the user changed, and whose node numbers they use. */
  setConstraints(revision: number, constraints: Constraint[]): void | Promise<void> {
    const { entry } = this;
    const base = this.history.at(revision);
    if (!base) throw new Error(`Refused an edit to a revision that ${entry.gene.id} has not had.`);
    // The page may hand back what the project held, but must not add unchecked fields to it.
    const fields = constraints.flatMap((constraint) => unknownFieldsOf(constraint) ?? []);
    if (!fields.every((packed) => entry.constraintFields?.includes(packed))) {
      throw new Error('Refused a constraint with fields that the project does not have.');
    }
    return this.queue.add(() => {
      const isRebuilt = base.evidence !== entry.gene.evidence;
      this.accept(
        isRebuilt
          ? withRebasedConstraints(entry, base, constraints)
          : { gene: withConstraints(entry, constraints), lost: 0 },
      );
    });
  }

  /** Estimates the gene afresh, on a worker, from what `change` makes of its evidence. */
  changeEvidence(change: (evidence: GeneEvidence) => GeneEvidence): void | Promise<void> {
    return this.queue.add(async (signal) => {
      const { entry } = this;
      const reads = readsOfGene(entry.gene);
      if (!reads) throw new Error(`${entry.gene.id} was not built from reads.`);
      const evidence = change(reads.evidence);
      const onProgress = (progress: EstimateProgress) => {
        this.progress = progress;
        this.events.onActivity();
      };
      const assembled = await this.pool.assemble({ ...reads, evidence }, { signal, onProgress });
      this.progress = NO_PROGRESS;
      if (signal.aborted) return;
      if ('failure' in assembled) throw new Error(`${assembled.failure} The gene is unchanged.`);
      const edited = withAssembly(entry, assembled.genes[0]!);
      await addMissingBases(edited.gene, this.options, signal);
      if (!signal.aborted) this.accept(edited);
    });
  }

  reset(): void | Promise<void> {
    return this.queue.add(() => {
      const { gene, original } = this.entry;
      if (gene !== original) this.history.record(original);
      this.showPresent();
    });
  }

  travel(direction: Direction): void | Promise<void> {
    return this.queue.add(() => {
      this.history.travel(direction);
      this.showPresent();
    });
  }

  private accept({ gene, lost }: Edited): void {
    const before = this.entry.gene;
    if (!haveSameContent(gene, before)) this.history.record(inheritUnknownFields(gene, before));
    this.showPresent();
    if (lost > 0) this.events.onLostConstraints(lost);
  }

  private showPresent(): void {
    if (this.entry.gene === this.history.present) return;
    this.entry.gene = this.history.present;
    this.events.onEdit();
  }
}
