// Runs whole processes on the public graphs, and has the outside checker judge what they write.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { sharedPath } from '../../data/shared';
import { median, timedSluice } from '../timed';
import { parseJsonLines } from '../../setup/command';

const { check } = await import(sharedPath('tools/check.mjs'));
const folder = mkdtempSync(join(tmpdir(), 'sluice-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export const graphs = (name: string) => sharedPath('data/graphs', name);

/** A plain copy of a gzipped file, `copies` times over, under the name that a peer wants. */
export function unzipped(file: string, name: string, copies = 1) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, Buffer.concat(Array(copies).fill(gunzipSync(readFileSync(file)))));
  return path;
}

/** Throws on any fault, since the time of a wrong answer means nothing. */
export function decompose(input: string, flags: string, expected = {}, repeats = 1, beforeEach = () => {}) {
  const output = join(folder, 'result.jsonl');
  const args = ['decompose', input, '-o', output, ...flags.split(' ').filter(Boolean)];
  const run = median(
    Array.from({ length: repeats }, () => {
      beforeEach();
      return timedSluice(args);
    }),
  );
  const { faults, summary, bySize } = check(input, output, expected);
  if (faults.length > 0) throw new Error(`${input} ${flags}: ${faults[0]}`);
  const results = parseJsonLines(readFileSync(output, 'utf8'));
  return { ...run, summary, bySize, results };
}

/** `command` is a line of shell, in which `$INPUT` and `$OUTPUT` are set. */
export function timePeer(command: string, input: string) {
  const env = { ...process.env, INPUT: input, OUTPUT: join(folder, 'peer.out') };
  const started = performance.now();
  const { status } = spawnSync(command, {
    shell: true,
    cwd: folder,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) throw new Error(`The peer's command ended with status ${status}: ${command}`);
  return { seconds: (performance.now() - started) / 1000 };
}
