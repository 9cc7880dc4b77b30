import { expect, test } from 'vitest';
import { addNotice } from '../../src-renderer/app/notices';
import { formOf, settingsOf } from '../../src-renderer/settings/read-settings';
import { formatSeconds } from '../../src-renderer/wording/numbers';

test('an error outlasts newer good news, and a repeated message shows once', () => {
  const messages = ['broken', 'one', 'two', 'three', 'four', 'three'];
  const notices = messages.map((message) => ({ message, level: message === 'broken' ? 'error' : 'info' }));
  expect(notices.reduce(addNotice, []).map(({ message }) => message)).toEqual([
    'broken',
    'two',
    'four',
    'three',
  ]);
});

test('empty fields leave read settings unset, and filled ones come back as they were', () => {
  expect(settingsOf(formOf({}))).toStrictEqual({});
  const settings = { region: 'chr1', genes: ['A', 'B'], readType: 'long', library: 'rf', minPathReads: 0 };
  expect(settingsOf(formOf(settings))).toEqual(settings);
});

test('a place copied from the window is a region', () => {
  expect(settingsOf({ ...formOf({}), region: ' chr1:1,000–2,000 ' })).toEqual({ region: 'chr1:1,000-2,000' });
});

test('times are spelled in seconds and minutes', () => {
  expect([0.25, 12, 60, 605].map(formatSeconds)).toEqual(['0.25 s', '12 s', '1 min', '10 min 5 s']);
});
