import type { Method } from '../../src-core/ipc/state';
import type { MenuItem } from './menu-item';

export function methodItems(solve: (method: Method) => void): MenuItem[] {
  return [
    { label: 'Exact search', hint: 'Finds the fewest transcripts, with proof', run: () => solve('exact') },
    { label: 'Heuristic', hint: 'Always quick, but may use more transcripts', run: () => solve('heuristic') },
  ];
}
