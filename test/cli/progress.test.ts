import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Progress } from '../../src-main/cli/progress';
import { Terminal } from '../../src-main/cli/terminal';

const SEARCH = { phase: 'minimum', lowerBound: 8, upperBound: 12, trying: 8, states: 1, seconds: 3 };

beforeEach(() => void vi.useFakeTimers().stubEnv('TERM', 'xterm'));
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

/** Half of the input has been read, as four genes, and two of them written. */
async function halfway({ isTTY = true, columns = 80 }) {
  const writes = [];
  const terminal = new Terminal({ isTTY, columns, write: (text) => writes.push(text), on() {} });
  const progress = new Progress(terminal);
  progress.events.onProgress(0.5);
  await progress.counting([[{}, {}, {}, {}]]).next();
  vi.advanceTimersByTime(200);
  progress.written(2);
  vi.advanceTimersByTime(200);
  progress.searching({ id: 'HARD' }, SEARCH);
  terminal.warn('careful');
  return writes.join('').split('\r\x1b[K');
}

it('shows what is finished and the search under way, and makes room for messages', async () => {
  expect(await halfway({})).toEqual([
    '',
    '[#####...............] 25%  2 genes done',
    '[#####...............] 25%  HARD: 8 to 12 transcripts, 3 s',
    'warning: careful\n',
  ]);
});

it('never wraps in a narrow terminal', async () => {
  expect((await halfway({ columns: 30 }))[2]).toHaveLength(29);
});

it('shows no bar in a log', async () => {
  expect(await halfway({ isTTY: false })).toEqual(['warning: careful\n']);
});
