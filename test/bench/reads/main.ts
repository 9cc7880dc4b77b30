// npm run bench:reads [-- accuracy | scale]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sharedPath } from '../../data/shared';
import { printTable } from '../markdown';
import { accuracyRow } from './accuracy';
import { decoderRow } from './decoder';
import { PUBLIC_READS } from './public-reads';
import { largeBam, scaleRow } from './scale';
import { SCENARIOS, simulateScenario } from './scenarios';

const printRows = (title: string, rows: Record<string, string>[]) =>
  printTable(title, Object.keys(rows[0]), rows.map(Object.values));

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['accuracy', 'scale'];
const folder = mkdtempSync(join(tmpdir(), 'sluice-bench-'));
try {
  if (parts.includes('accuracy')) {
    const rows = [];
    for (const { bam, reference } of PUBLIC_READS) {
      rows.push(
        await accuracyRow(
          bam,
          sharedPath(`data/reads/${bam}`),
          sharedPath(`data/reads/${reference}`),
          folder,
        ),
      );
    }
    for (const [seed, scenario] of SCENARIOS.entries()) {
      const { bam, truth } = simulateScenario(scenario, folder, seed + 1);
      rows.push(await accuracyRow(`simulated ${scenario.name}`, bam, truth, folder));
    }
    printRows('Intron-chain F1, with no annotation', rows);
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
