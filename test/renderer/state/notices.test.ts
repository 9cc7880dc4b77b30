import { expect, test } from 'vitest';
import { addNotice } from '../../../src-renderer/state/notices';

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
