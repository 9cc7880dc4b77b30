import { existsSync, linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLAIN_FORMATS } from '../formats/reading';
import { hard, skip, tie } from './graphs';
import { startSession, until } from './session';

const linesOf = (folder, name) =>
  readFileSync(join(folder, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('solves what is unsolved, and writes one gene or all in every format', async () => {
  const { open, constrain, exportAs, folder, page } = startSession();
  await open('a.graph', tie('FIRST') + skip('SECOND'));
  await constrain(0, 'a m c', 'a m d');
  expect(await exportAs('all.jsonl')).toBe('done');
  expect(linesOf(folder, 'all.jsonl').map(({ transcripts }) => transcripts.length)).toEqual([4, 2]);
  expect(page.notices.at(-1)).toBe('Exported all.jsonl: 6 transcripts of 2 genes.');
  for (const format of PLAIN_FORMATS) {
    expect(await exportAs('one.out', { format, genes: [1] })).toBe('done');
    const text = readFileSync(join(folder, 'one.out'), 'utf8');
    expect([format, text.includes('FIRST'), text.includes('SECOND')]).toEqual([format, false, true]);
  }
});

test('an export of certain transcripts analyses the genes first', async () => {
  const { open, invoke, exportAs, folder } = startSession();
  await open('a.graph', tie('TIED') + skip('SURE'));
  await invoke('solveAll', { method: 'heuristic' });
  await exportAs('sure.jsonl', { certainOnly: true });
  const lines = linesOf(folder, 'sure.jsonl');
  expect(lines.map(({ unique, transcripts }) => [unique, transcripts.length])).toEqual([
    [false, 0],
    [true, 2],
  ]);
});

test('nothing is written over the input or the project, under any name', async () => {
  const { open, exportAs, saveAs, folder, page, answers, invoke } = startSession();
  await open('a.graph', tie('A'));
  await saveAs('a.sluice');
  linkSync(join(folder, 'a.graph'), join(folder, 'link.gtf'));
  const figure = () => {
    answers.output.push(join(folder, 'a.graph'));
    return invoke('saveFigure', { name: 'A', figure: { format: 'svg', text: '<svg/>' } });
  };
  for (const write of [
    () => exportAs('link.gtf'),
    () => exportAs('a.sluice'),
    () => saveAs('a.graph'),
    figure,
  ]) {
    expect(await write()).toBe('failed');
    expect(page.notices.pop()).toContain('it is an input');
  }
  expect(readFileSync(join(folder, 'a.graph'), 'utf8')).toBe(tie('A'));
});

test("a gene's name cannot steer the suggested path", async () => {
  const { open, answers, invoke, asked, folder } = startSession();
  await open('a.graph', tie('A'));
  answers.output.push(join(folder, 'figure'));
  await invoke('saveFigure', { name: '../x:y', figure: { format: 'png', bytes: Uint8Array.of(1, 2) } });
  expect(asked).toEqual([['output', join(folder, '_._x_y.png')]]);
  expect([...readFileSync(join(folder, 'figure.png'))]).toEqual([1, 2]);
});

test.each(['cancelTask', 'cancelSolve', 'another file'])(
  'an export stopped by %s writes nothing',
  async (how) => {
    const { open, invoke, exportAs, page, folder } = startSession();
    await open('a.graph', hard() + tie('A'));
    await invoke('changeSettings', { timeout: 600 });
    const outcome = exportAs('x.jsonl');
    await until(() => page.state.run?.searches.length);
    if (how === 'another file') await open('b.graph', tie('B'));
    else await invoke(how, how === 'cancelTask' ? { keep: false } : { scope: 'all' });
    expect(await outcome).toBe('cancelled');
    expect(existsSync(join(folder, 'x.jsonl'))).toBe(false);
    expect(page.notices).toContain('The export was stopped, so x.jsonl was not written.');
  },
);

test('a search that the user cancelled is exported as it stands', async () => {
  const { open, invoke, exportAs, page, folder } = startSession();
  await open('a.graph', hard());
  await invoke('changeSettings', { timeout: 600 });
  const run = invoke('solveAll', {});
  await until(() => page.state.run?.searches.length);
  await invoke('cancelSolve', { scope: 'run' });
  expect(await run).toBe('cancelled');
  await exportAs('x.jsonl');
  expect(linesOf(folder, 'x.jsonl')).toMatchObject([{ status: 'feasible' }]);
  expect(page.notices.at(-1)).toContain('1 gene without a proved minimum');
});
