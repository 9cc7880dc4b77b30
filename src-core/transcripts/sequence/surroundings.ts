import { basesIn } from '../../model/intervals';
import type { Gene } from '../../model/gene';
import type { UniquePart } from '../compare/unique-parts';
import type { Placed } from '../placed';
import { exonSequences } from './bases';
import { exonsWithin, offsetAt, spanAt } from './offsets';

export const JUNCTION_MARK = '|';

/** A transcript's bases around one of its parts, 5′ to 3′, with every junction marked. */
export interface Surroundings {
  before: string;
  /** The mark of the junction, or the exonic bases. */
  part: string;
  after: string;
}

/** Room on either side for a primer pair and a product of the usual 70 to 200 bases. */
const FLANK_BASES = 150;

export function surroundingsOf(
  gene: Gene,
  transcript: Placed,
  { kind, stretch }: UniquePart,
): Surroundings | undefined {
  const { exons, strand } = transcript;
  const [start, end] = stretch;
  const inner = kind === 'junction' ? [start - 1, end + 1] : [start, end];
  const [first, last] = inner.map((position) => offsetAt(transcript, position)!).sort((a, b) => a - b) as [
    number,
    number,
  ];
  const reach = kind === 'junction' ? FLANK_BASES - 1 : FLANK_BASES;
  const from = Math.max(first - reach, 0);
  const window = exonsWithin(exons, spanAt(transcript, from, Math.min(last + reach, basesIn(exons) - 1)));
  const text = exonSequences(gene, { exons: window, strand })?.join(JUNCTION_MARK);
  if (text === undefined) return undefined;

  const placesOfBases = [...text].flatMap((letter, place) => (letter === JUNCTION_MARK ? [] : [place]));
  const [opens, closes] = [placesOfBases[first - from]!, placesOfBases[last - from]!];
  const [cut, resume] = kind === 'junction' ? [opens + 1, closes] : [opens, closes + 1];
  return { before: text.slice(0, cut), part: text.slice(cut, resume), after: text.slice(resume) };
}
