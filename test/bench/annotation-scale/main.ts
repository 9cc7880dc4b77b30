// How time and memory grow with a GTF, up to the size of a whole human annotation: npm run bench:annotation
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { EXAMPLE } from '../../setup/command';
import { printTable } from '../markdown';
import { timedSluice } from '../timed';
import { generatedGtf } from './generated-gtf';

const FULL_SIZE = Number(process.argv[2] ?? 3_000_000);

const folder = mkdtempSync(join(tmpdir(), 'sluice-bench-'));
try {
  const [gtf, output] = [join(folder, 'generated.gtf'), join(folder, 'out.gtf')];
  const uses = {
    'as input': ['decompose', gtf, '--method', 'heuristic', '-o', output],
    'as --annotation': ['decompose', EXAMPLE, '--gene', 'SIM-SMALL', '--annotation', gtf, '-o', output],
  };
  const runs = [];
  for (const rows of [FULL_SIZE / 10, FULL_SIZE]) {
    await pipeline(generatedGtf(rows), createWriteStream(gtf));
    runs.push(Object.values(uses).map(timedSluice));
  }
  const shown = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
  const table = Object.keys(uses).map((use, index) => {
    const [small, large] = runs.map((run) => run[index]);
    const growth = (key) => `${(large[key] / small[key]).toFixed(1)}×`;
    return [
      use,
      shown(small),
      shown(large),
      `${growth('seconds')} the time, ${growth('megabytes')} the memory`,
    ];
  });
  const title = `A generated GTF of up to ${(statSync(gtf).size / 2 ** 20).toFixed(0)} MB`;
  printTable(
    title,
    ['Used', ...[FULL_SIZE / 10, FULL_SIZE].map((rows) => `${rows.toLocaleString('en')} rows`), 'Growth'],
    table,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
