// npm run bench:reads [-- accuracy | coverage | scale]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readsFile, sharedPath } from '../../data/shared';
import { printTable } from '../markdown';
import { accuracyRow } from './accuracy';
import { coverageRow } from './coverage';
import { decoderRow } from './decoder';
import { PUBLIC_READS, SHORT_READ_SAMPLES } from './public-reads';
import { largeBam, scaleRow } from './scale';
import { type Scenario, SCENARIOS, simulateScenario } from './scenarios';

const printRows = (title: string, rows: Record<string, string>[]) =>
  printTable(title, Object.keys(rows[0]), rows.map(Object.values));

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['accuracy', 'coverage', 'scale'];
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
  if (parts.includes('scale')) {
    const million = largeBam(1e6, folder);
    const rows = [scaleRow(1e6, million, folder)];
    const decoding = await decoderRow(million);
    rows.push(scaleRow(1e7, largeBam(1e7, folder), folder));
    printRows('Simulated pairs of 100 bases', rows);
    printRows('CPU time to decode a million records', [decoding]);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
