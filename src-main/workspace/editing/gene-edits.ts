import type { Constraint } from '../../../src-core/model/constraint';
import type { Gene } from '../../../src-core/model/gene';
import type { ReadThresholds } from '../../../src-core/model/thresholds';
import { withAssembly, withConstraints } from '../../../src-core/project/edits';
import { haveSameGraph } from '../../../src-core/project/same-gene';
import { inheritUnknownFields, unknownFieldsOf } from '../../../src-core/project/unknown-fields';
import { readsOfGene } from '../../../src-core/reads/assemble-gene';
import type { Document } from '../document/document';
import type { PageFeed } from '../page/page-feed';
import type { GeneEstimates } from './gene-estimates';

interface Revisions {
  latest: number;
  /** The first revision that had the gene's present nodes. */
  rebuilt: number;
}

const UNEDITED: Revisions = { latest: 0, rebuilt: 0 };

/** Carries out the user's edits to genes, and numbers each gene's revisions so that a stale edit is refused. */
export class GeneEdits {
  private readonly revisions = new Map<number, Revisions>();

  constructor(
    private readonly document: Document,
    private readonly page: PageFeed,
    private readonly estimates: GeneEstimates,
    private readonly onEdit: (index: number) => void,
  ) {}

  revisionOf(index: number): number {
    return this.revisionsOf(index).latest;
  }

  /** `revision` is the one whose node numbers the constraints use. */
  setConstraints(index: number, revision: number, constraints: Constraint[]): void {
    if (revision < this.revisionsOf(index).rebuilt) {
      throw new Error("The gene's exons have changed since these constraints were made.");
    }
    const entry = this.document.entry(index);
    // The page may hand back what the project held, but must not add unchecked fields to it.
    const fields = constraints.flatMap((constraint) => unknownFieldsOf(constraint) ?? []);
    if (!fields.every((packed) => entry.constraintFields?.includes(packed))) {
      throw new Error('Refused a constraint with fields that the project does not have.');
    }
    this.replaceGene(index, inheritUnknownFields(withConstraints(entry, constraints), entry.gene));
  }

  /** Resolves when the gene has been estimated afresh, or that was cancelled. */
  async setThresholds(index: number, thresholds: ReadThresholds): Promise<void> {
    const entry = this.document.entry(index);
    const reads = readsOfGene(entry.gene);
    if (!reads) throw new Error(`${entry.gene.id} was not built from reads.`);
    const assembled = await this.estimates.assemble(index, {
      ...reads,
      evidence: { ...reads.evidence, thresholds },
    });
    if (!assembled) return;
    const { gene, lost } = withAssembly(entry, assembled);
    if (gene === entry.gene) this.page.sendOpenGene();
    this.replaceGene(index, inheritUnknownFields(gene, entry.gene));
    if (lost === 0) return;
    this.page.notify(
      'warning',
      `These thresholds remove exons or junctions that ${lost} of your constraints used, so those were removed too.`,
    );
  }

  reset(index: number): void {
    this.estimates.cancel(index);
    this.replaceGene(index, this.document.entry(index).original);
  }

  private revisionsOf(index: number): Revisions {
    return this.revisions.get(index) ?? UNEDITED;
  }

  private replaceGene(index: number, gene: Gene): void {
    const entry = this.document.entry(index);
    if (gene === entry.gene) return;
    const { latest, rebuilt } = this.revisionsOf(index);
    this.revisions.set(index, {
      latest: latest + 1,
      rebuilt: haveSameGraph(gene, entry.gene) ? rebuilt : latest + 1,
    });
    entry.gene = gene;
    this.document.markChanged(index);
    this.page.sendRow(index);
    this.onEdit(index);
  }
}
