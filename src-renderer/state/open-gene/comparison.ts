import { changesSince, type TranscriptsOf } from '../../../src-core/figure/gene/changes';
import { MODEL_WORDS } from '../../../src-core/figure/gene/models';
import type { Method } from '../../../src-core/ipc/state';
import type { SolveOptions } from '../../../src-core/model/options';
import type { CountModel } from '../../../src-core/model/count-model';

export type ComparisonKind = 'method' | 'constraints' | CountModel;

/** The other answer that the shown one is held against. */
export interface Rival {
  name: string;
  options: Partial<SolveOptions>;
}

export function rivalOf(kind: ComparisonKind, method: Method, ignoreConstraints: boolean): Rival {
  if (kind === 'constraints') {
    const name = ignoreConstraints ? 'the answer with constraints' : 'the answer without constraints';
    return { name, options: { method, ignoreConstraints: !ignoreConstraints } };
  }
  if (kind !== 'method') return { name: MODEL_WORDS[kind].name.toLowerCase(), options: { model: kind } };
  return method === 'exact'
    ? { name: 'the heuristic', options: { method: 'heuristic' } }
    : { name: 'the exact search', options: { method: 'exact' } };
}

/** Such as "2 added, 1 removed, 1 changed", in the words that mark the track's rows. */
export function changeSummary(baseline: TranscriptsOf, now: TranscriptsOf): string {
  const { marks, went } = changesSince(baseline, now);
  const marked = (kind: string) => marks.filter((mark) => mark?.kind === kind).length;
  const parts = Object.entries({ added: marked('came'), removed: went.length, changed: marked('changed') })
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count} ${word}`);
  return parts.join(', ') || 'the same transcripts';
}
