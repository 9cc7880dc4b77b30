// Intron-chain F1 with and without constraints, beside StringTie.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Gene } from '../../../src-core/model/gene';
import type { SolveOptions } from '../../../src-core/model/options';
import { solveGene } from '../../../src-core/solve/solve-gene';
import { readAlignedGenes } from '../../../src-main/input/reads/read-aligned-genes';
import { chainsInGtf, chainsInResult, f1 } from './chains';

/** The paper's method alone: the flow nearest to the observed counts, with thin paths left out. */
const observed = (gene: Gene): Gene => ({
  ...gene,
  estimate: undefined,
  defaultFilter: { minCount: 2, minShare: 0.02 },
});

const VARIANTS: Record<string, [(gene: Gene) => Gene, Partial<SolveOptions>]> = {
  Sluice: [(gene) => gene, {}],
  'Observed counts, constraints': [observed, { timeout: 0.02 }],
  'Observed counts, none': [observed, { timeout: 0.02, ignoreConstraints: true }],
};

export async function accuracyRow(
  name: string,
  bam: string,
  truth: string,
  folder: string,
): Promise<Record<string, string>> {
  const genes: Gene[] = [];
  for await (const batch of readAlignedGenes(bam)) genes.push(...batch);
  const reference = chainsInGtf(truth);
  const row: Record<string, string> = { Reads: name };
  for (const [variant, [prepare, options]] of Object.entries(VARIANTS)) {
    const chains = genes.map(prepare).flatMap((gene) => chainsInResult(gene, solveGene(gene, options)));
    row[variant] = f1(reference, chains).toFixed(3);
  }
  const output = join(folder, 'stringtie.gtf');
  const peer = spawnSync('stringtie', [
    ...(genes[0].evidence!.readType === 'long' ? ['-L'] : []),
    bam,
    '-o',
    output,
  ]);
  row.StringTie = peer.status === 0 ? f1(reference, chainsInGtf(output)).toFixed(3) : 'not installed';
  return row;
}
