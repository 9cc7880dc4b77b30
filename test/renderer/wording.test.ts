import { expect, test } from 'vitest';
import { formatSeconds } from '../../src-renderer/wording/numbers';

test('times are spelled in seconds and minutes', () => {
  expect([0.25, 12, 60, 605].map(formatSeconds)).toEqual(['0.25 s', '12 s', '1 min', '10 min 5 s']);
});
