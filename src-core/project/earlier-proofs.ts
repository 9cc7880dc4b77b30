// Before format 3, a proof about one flow was claimed for the counts, though these could allow others too: where edges
// have no counts, or a flow has more decimals than were kept. See docs/projects.md#opening-version-1.
import { Clock } from '../clock/clock';
import { wholeCounts } from '../graph/scale';
import { estimateOf, type Gene } from '../model/gene';
import type { SolveOptions } from '../model/options';
import type { GeneResult, Transcript } from '../model/result';
import { checkGene } from '../solve/prepare/checked-gene';
import { chooseFlow } from '../solve/prepare/choose-flow';
import type { Answer } from './entry';

export const FIRST_VERSION_WITH_SCOPED_PROOFS = 3;

function allowsOtherFlows(gene: Gene, { balance }: SolveOptions): boolean {
  if (estimateOf(gene)?.transcripts || gene.counts.every(Number.isInteger)) return false;
  const checked = checkGene(gene, true);
  if ('cause' in checked) return false;
  if (checked.counts.scale !== wholeCounts(gene)!.scale || checked.counts.tolerance !== undefined)
    return true;
  const chosen = chooseFlow(checked, balance, new Clock(Infinity));
  return 'open' in chosen && chosen.open !== undefined;
}

const withoutCertainty = ({ certain, weightRange, ...transcript }: Transcript): Transcript => transcript;

/** Keeps the transcripts. It counts as stopped, so that the gene is searched again when it is next needed. */
function withoutProofs({ unique, ambiguity, safePaths, clash, message, ...result }: GeneResult): GeneResult {
  const isAnswered = result.status === 'optimal' || result.status === 'feasible';
  return {
    ...result,
    status: isAnswered ? 'feasible' : 'undecided',
    ...(!isAnswered && {
      message: 'The saved proof that the constraints clash did not cover every flow that fits the counts',
    }),
    lowerBound: isAnswered ? Math.min(result.lowerBound, 1) : 0,
    transcripts: result.transcripts.map(withoutCertainty),
    ...(result.leftOut && { leftOut: result.leftOut.map(withoutCertainty) }),
    stopped: 'cancelled',
  };
}

/** An answer that was saved in an earlier format, without what it claimed too freely. */
export function withSoundProofs(answer: Answer): Answer {
  const { gene, options, result } = answer;
  const claimsNothing = result.status === 'invalid' || result.status === 'undecided';
  if (claimsNothing || !allowsOtherFlows(gene, options)) return answer;
  return { ...answer, seconds: 0, result: withoutProofs(result) };
}
