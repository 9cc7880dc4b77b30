import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMAND, parseJsonLines, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';

const ROWS = 's a 96, a m 107, m c 103, c t 92, s b 411, b m 388, m d 395, d t 409, a d 1'.split(', ');

function noisyFile() {
  const file = join(scratchFolder(), 'noisy.graph');
  writeFileSync(file, ['# name = NOISY', ...ROWS, ''].join('\n'));
  return file;
}

it('adjusts noisy counts unasked, and points to the fit, which names what it leaves unexplained', () => {
  expect(sluice(['decompose', noisyFile()]).stderr).toMatch(/were adjusted by .* --model fit/);
  const { stdout, stderr, status } = sluice([
    'decompose',
    noisyFile(),
    '--model',
    'fit',
    '--format',
    'jsonl',
  ]);
  expect([status, parseJsonLines(stdout)[0].model.unexplained]).toEqual([0, [['a', 'd']]]);
  expect(stderr).toMatch(/explains the reads of 1 junction, in 1 gene[^]*1 estimated from noisy counts/);
  expect(stderr).not.toContain('adjusted');
});

it('takes k, and says where a proof rests on floating point', () => {
  const { stdout, stderr } = sluice(['decompose', noisyFile(), '--model', 'errors', '-k', '1']);
  expect(stdout).toMatch(
    /status "optimal";.* model "errors"; proof "floating-point"; objective "436"; unexplained "5"/,
  );
  expect(stderr).toMatch(/1 proved to have the least error\s+1 whose proof rests on floating point/);
  expect(sluice(['decompose', noisyFile(), '-k', '1']).stderr).toContain('applies only to --model errors');
  expect(sluice(['decompose', noisyFile(), '-k', '0']).status).toBe(2);
});

it('needs HiGHS only for the models that use it, and says when it is missing', () => {
  const folder = scratchFolder();
  cpSync(dirname(COMMAND), folder, { recursive: true });
  rmSync(join(folder, 'highs.wasm'));
  const run = (model) =>
    spawnSync(
      process.execPath,
      [join(folder, basename(COMMAND)), 'decompose', noisyFile(), '--model', model],
      { encoding: 'utf8' },
    );
  expect([run('nearest').status, run('fit').status]).toEqual([0, 0]);
  expect(run('errors')).toMatchObject({ status: 1, stderr: expect.stringContaining('highs.wasm') });
});
