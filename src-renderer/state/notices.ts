import type { Notice } from '../../src-core/ipc/state';

const MOST_SHOWN = 4;

/** A repeat replaces its original, and when there are too many, good news makes way before bad. */
export function addNotice(notices: readonly Notice[], notice: Notice): Notice[] {
  const kept = notices.filter(({ message }) => message !== notice.message);
  if (kept.length >= MOST_SHOWN) {
    const oldestInfo = kept.findIndex(({ level }) => level === 'info');
    kept.splice(Math.max(0, oldestInfo), 1);
  }
  return [...kept, notice];
}
