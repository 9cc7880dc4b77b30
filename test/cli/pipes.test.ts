import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fixture } from '../alignments/made-sam';
import { COMMAND, EXAMPLE, parseJsonLines, sluice } from '../setup/command';

const BAM = join(dirname(EXAMPLE), 'example.bam');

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

  it('reads a BAM as it reads the file', () => {
    const { stdout } = sluice(['decompose', BAM]);
    expect(stdout).toContain('\texon\t');
    expect(piped(BAM, '-')).toMatchObject({ status: 0, stdout });
  });
});

describe('input from a socket', () => {
  const fed = (input: Buffer, ...args: string[]) => sluice(['convert', '-', ...args], { input });

  it.each([
    [EXAMPLE, []],
    [BAM, ['--region', 'sim1:1-30000']],
    [fixture('reads.sam'), []],
    [fixture('reads.cram'), []],
  ])('reads %s as it reads the file', (path, args) => {
    const { stdout } = sluice(['convert', path, ...args]);
    expect(stdout).toContain('# graph');
    expect(fed(readFileSync(path), ...args)).toMatchObject({ status: 0, stdout });
  });

  it('notices a BAM that stops between two blocks', () => {
    expect(fed(readFileSync(BAM).subarray(0, -28))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/truncated.*before the pipe/),
    });
  });
});
