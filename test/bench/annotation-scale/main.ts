// How time and memory grow with a GTF, up to the size of a whole human annotation: npm run bench:annotation
import { spawnSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { COMMAND, EXAMPLE } from '../../setup/command';
import { generatedGtf } from './generated-gtf';

const FULL_SIZE = Number(process.argv[2] ?? 3_000_000);
const REPORT = `data:text/javascript,process.on('exit',()=>console.error('usage',JSON.stringify(process.resourceUsage())))`;

function measure(args: string[]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT, COMMAND, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`sluice ${args.join(' ')} failed:\n${stderr}`);
  const usage = JSON.parse([...stderr.matchAll(/usage (.*)/g)].at(-1)![1]!);
  return {
    'wall s': (performance.now() - start) / 1000,
    'CPU s': (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    'peak MB': usage.maxRSS / 1024,
  };
}

const folder = mkdtempSync(join(tmpdir(), 'sluice-bench-'));
try {
  const [gtf, output] = [join(folder, 'generated.gtf'), join(folder, 'out.gtf')];
  const uses = {
    'as input': ['decompose', gtf, '--method', 'heuristic', '-o', output],
    'as --annotation': ['decompose', EXAMPLE, '--gene', 'SIM-SMALL', '--annotation', gtf, '-o', output],
  };
  const table: Record<string, Record<string, number>> = {};
  for (const rows of [FULL_SIZE / 10, FULL_SIZE]) {
    await pipeline(generatedGtf(rows), createWriteStream(gtf));
    for (const [use, args] of Object.entries(uses)) {
      table[`${use}, ${rows} rows`] = { 'file MB': statSync(gtf).size / 2 ** 20, ...measure(args) };
    }
  }
  for (const use of Object.keys(uses)) {
    const [small, large] = [table[`${use}, ${FULL_SIZE / 10} rows`]!, table[`${use}, ${FULL_SIZE} rows`]!];
    table[`${use}, growth`] = Object.fromEntries(
      Object.keys(small).map((key) => [key, large[key]! / small[key]!]),
    );
  }
  for (const row of Object.values(table))
    for (const key of Object.keys(row)) row[key] = +row[key]!.toFixed(1);
  console.table(table);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
