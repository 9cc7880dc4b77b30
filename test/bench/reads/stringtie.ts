import { spawnSync } from 'node:child_process';

/** What the StringTie on the PATH prints, or `undefined` if there is none. */
export function stringtie(args: string[]): string | undefined {
  const run = spawnSync('stringtie', args, { encoding: 'utf8' });
  if (run.error) return undefined;
  if (run.status !== 0) throw new Error(`stringtie failed: ${run.stderr}`);
  return run.stdout.trim();
}
