import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchWindow } from './window-user';

const PROOF_WORDS = /prove|unique|certain|ambiguous|adjust|heuristic|exact search|\bties?\b/i;
const ROWS = 's a 96, a m 107, m c 103, c t 92, s b 411, b m 388, m d 395, d t 409, a d 1'.split(', ');

let user;
beforeAll(async () => (user = await launchWindow()));
afterAll(() => user?.close());

const shows = (locator) => expect.poll(() => user.textOf(locator));

test('a noisy gene is spoken of as an estimate, and its models can be compared and taken up', async () => {
  const { page, region, status } = user;
  await user.open(user.write('noisy.graph', ['# name = NOISY', ...ROWS, ''].join('\n')));
  await shows(status).toBe('2 transcripts, estimated from noisy counts');
  await region('Counts').getByRole('button', { name: 'Junction a → d' }).click();
  await shows(region('Inspector')).toContain('Observed 1 Estimated 0');
  expect(await user.textOf(page.getByRole('main'))).toMatch(/1 junction unexplained.*Confidence T1 0\.99/);
  expect(await user.textOf(page.getByRole('main'))).not.toMatch(PROOF_WORDS);

  await user.choose('Compare', 'Models for noisy counts');
  await shows(region('Models')).toMatch(/Best estimate 2 2 \d+ Least change .* Least error \d 2 \d+/);
  await region('Models').getByRole('button', { name: 'Least slack' }).click();
  await shows(page.getByRole('status', { name: 'Changes' })).toContain('Against least slack (3 transcripts)');
  expect(await user.accessibilityFaults()).toEqual([]);
  await user.button('Use it for all genes').click();
  await shows(status).toMatch(/^3 transcripts, with a slack of \d+, proved least$/);
  await shows(region('Counts')).toContain('floating point');
  expect(user.errors).toEqual([]);
});
