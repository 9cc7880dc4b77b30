import { membersOf, type GroupPair, type Sample } from '../../src-core/model/samples';
import type { ShareChange, Switch } from '../../src-core/samples/switches';
import { formatShare } from '../wording/numbers';
import { formatQ, isSwitching } from '../wording/switches';

export interface SwitchSentence {
  verdict: string;
  /** How sure the verdict is, or why there is none. */
  basis: string;
  /** Each transcript, by its place in the result, and what it does. */
  moves: { transcript: number; words: string }[];
}

function moveOf({ transcript, before, after }: ShareChange): SwitchSentence['moves'][number] {
  const [from, to] = [formatShare(before), formatShare(after)];
  const words =
    from === to ? `stays at ${to}` : `${after > before ? 'rises' : 'falls'} from ${from} to ${to}`;
  return { transcript, words };
}

/** Whether and how a gene with this many transcripts switches. */
export function switchSentence(
  found: Switch | null,
  transcripts: number,
  samples: readonly Sample[],
  groups: GroupPair,
): SwitchSentence {
  if (!found) {
    const basis = transcripts < 2 ? 'a switch takes two transcripts' : 'too few reads';
    return { verdict: 'Not compared', basis, moves: [] };
  }
  const moves = [found.rising, found.falling].map(moveOf);
  // A test that finds nothing does not show that nothing changes.
  if (found.q !== null)
    return {
      verdict: isSwitching({ switch: found }) ? 'Switches' : 'No clear switch',
      basis: formatQ(found.q),
      moves,
    };
  const hasReplicates = groups.every((group) => membersOf(samples, group).length > 1);
  return {
    verdict: 'Not tested',
    basis: hasReplicates ? 'too few samples have reads' : 'no replicates',
    moves,
  };
}
