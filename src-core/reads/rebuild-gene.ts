import type { Gene } from '../graph/gene';
import type { ReadThresholds } from './thresholds';

/** The gene that `gene.evidence` gives under other thresholds. */
export function rebuildGene(gene: Gene, thresholds: ReadThresholds): Gene {
  if (!gene.evidence) throw new Error(`${gene.id} was not built from reads`);
  return { ...gene, evidence: { ...gene.evidence, thresholds } };
}
