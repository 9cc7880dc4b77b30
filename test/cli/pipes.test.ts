import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { COMMAND, EXAMPLE, parseJsonLines } from '../setup/command';

function piped(file: string, ...args: string[]) {
  const script = 'file=$1; shift; cat "$file" | "$@"';
  return spawnSync('sh', ['-c', script, 'sh', file, process.execPath, COMMAND, 'decompose', ...args], {
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform === 'win32')('input from a pipe', () => {
  it('reads text', () => {
    const run = piped(EXAMPLE, '/dev/stdin', '--gene', 'SIM-TIE', '--format', 'jsonl');
    expect(parseJsonLines(run.stdout)).toMatchObject([{ gene: 'SIM-TIE', status: 'optimal' }]);
  });

  it('asks for a BAM as a file', () => {
    const run = piped(join(dirname(EXAMPLE), 'example.bam'), '/dev/stdin');
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringContaining('a BAM cannot be read from a pipe'),
    ]);
  });
});
