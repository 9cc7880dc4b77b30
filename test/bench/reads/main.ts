// npm run bench:reads [-- accuracy | coverage | scale | samples]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readsFile, sharedPath } from '../../data/shared';
import { printTable } from '../markdown';
import { accuracyRow } from './accuracy';
import { coverageRow } from './coverage';
import { decoderRow } from './decoder';
import { PUBLIC_READS, SHORT_READ_SAMPLES } from './public-reads';
import { manyGenes } from './large-files';
import { libraryRows, otherRows, sampleRows } from './scale';
import { type Scenario, SCENARIOS, simulateScenario } from './scenarios';

const printRows = (title: string, rows: Record<string, string>[]) =>
  printTable(title, Object.keys(rows[0]), rows.map(Object.values));

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['accuracy', 'coverage', 'scale', 'samples'];
const folder = mkdtempSync(join(tmpdir(), 'sluice-bench-'));
const simulated = (scenario: Scenario) => simulateScenario(scenario, folder, SCENARIOS.indexOf(scenario) + 1);
try {
  if (parts.includes('accuracy')) {
    const publicRows = PUBLIC_READS.map(({ bam, reference, isLong }) =>
      accuracyRow(bam, readsFile(bam), readsFile(reference), isLong, folder),
    );
    printRows('Public reads, which the confidence weights were learned from', publicRows);
    const rows = SCENARIOS.map((scenario) => {
      const { bam, truth } = simulated(scenario);
      return accuracyRow(scenario.name, bam, truth, scenario.protocol.type === 'long', folder);
    });
    printRows('Simulated reads, which they were not learned from', rows);
  }
  if (parts.includes('coverage')) {
    const rows = [];
    for (const name of SHORT_READ_SAMPLES) {
      const [bam, annotation] = [`${name}.bam`, `${dirname(name)}/ref.gtf.gz`].map((file) =>
        sharedPath('data/samples', file),
      );
      rows.push(await coverageRow(name, bam, annotation));
    }
    for (const scenario of SCENARIOS.filter(({ name, protocol }) => name === 'pairs' || 'bias' in protocol)) {
      const { bam, truth } = simulated(scenario);
      rows.push(await coverageRow(`simulated ${scenario.name}`, bam, truth));
    }
    printRows('How coverage varies', rows);
  }
  // Making the large files takes minutes, so they can be kept.
  const kept = process.env.SLUICE_BENCH_FILES ?? folder;
  if (parts.includes('scale')) {
    printRows('Whole libraries', libraryRows(kept));
    printRows('A deep locus, and a region', otherRows(kept));
    printRows('CPU time to decode a million records', [await decoderRow(manyGenes(5e5, kept))]);
  }
  if (parts.includes('samples')) printRows('Samples', sampleRows(kept));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
