import { expect, test } from 'vitest';
import { tie } from '../workspace/graphs';
import { startSession, until } from '../workspace/session';

const ROWS = 's a 96, a m 107, m c 103, c t 92, s b 411, b m 388, m d 395, d t 409, a d 1'.split(', ');
const NOISY = ['# name = NOISY', ...ROWS, ''].join('\n');
const INTERVALS = '# name = RANGE\ns a 3 5\na t 4 9\n';

test('a new input is fitted, a change of model solves it again, and a project keeps model, intervals and answers', async () => {
  const { open, select, invoke, page, saveAs } = startSession();
  await open('a.graph', NOISY + tie('FLOW') + INTERVALS);
  expect((await select(0)).result.model).toMatchObject({ name: 'fit', unexplained: [8] });
  await until(() => page.rows[0]?.estimate?.confidence === 0.99);
  await select(1);
  const withinIntervals = (await select(2)).result;

  await invoke('changeSettings', { model: 'nearest' });
  await until(() => page.rows[0].status === 'unsolved');
  expect(page.rows.slice(1).map(({ status }) => status)).toEqual(['optimal', 'optimal']);
  expect((await select(0)).result).toMatchObject({ status: 'optimal', unique: expect.any(Boolean) });

  await invoke('changeSettings', { model: 'errors', maxTranscripts: 1 });
  await until(() => page.view.result?.model?.k === 1 && !page.view.solving);
  const { result } = page.view;
  await saveAs('a.sluice');

  const later = startSession();
  await later.open(page.state.document.projectPath);
  expect(later.page.state.settings).toMatchObject({ model: 'errors', maxTranscripts: 1 });
  await until(() => later.page.rows[2]?.status === 'optimal');
  expect((await later.select(0)).result).toEqual(result);
  expect(await later.select(2)).toMatchObject({
    gene: {
      countRanges: [
        [3, 5],
        [4, 9],
      ],
    },
    result: withinIntervals,
  });
});
