import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../text/limits';
import { parseCount, parseWhole } from '../../text/numbers';
import { quote, type TextSource } from '../../text/source';
import { bedColumns, forEachBedRow, looksLikeBed } from '../annotation/bed';
import { unpack } from '../annotation/draft';
import type { ListedJunction } from './junction';

const JUNCTION_NAME = /^junc(tion)?[_-]?\d+$/i;
/** TopHat writes the first, and either makes IGV draw a BED as junctions. */
const JUNCTION_TRACK = /^"?track\s.*\b(name|graphType)="*junctions\b/i;

/** Whether this BED12 lists junctions. Its columns alone cannot tell them from transcripts of two exons. */
export function looksLikeJunctionBed(head: string[]): boolean {
  const rows = head.filter(looksLikeBed).map(bedColumns);
  const isMarked = head.some((text) => JUNCTION_TRACK.test(text));
  return rows.some(
    (columns) => parseWhole(columns[9] ?? '') === 2 && (isMarked || JUNCTION_NAME.test(columns[3]!)),
  );
}

/** As regtools and TopHat write it: the two blocks are the reads' overhangs, and the score is their number. */
export async function readJunctionBed(source: TextSource): Promise<ListedJunction[]> {
  const junctions: ListedJunction[] = [];
  await forEachBedRow(source, LIMITS.tableRows, ({ id, sequence, strand, line, exons, problem }, columns) => {
    if (problem) throw new InputError(`${problem.cause}.`, { line });
    const [left, right, third] = unpack(exons);
    if (!left || !right || third || left[1] + 1 >= right[0])
      throw new InputError(`${quote(id)} is no junction, which has two blocks with an intron between them.`, {
        line,
      });
    const score = columns[4]!;
    const reads = parseCount(String(parseWhole(score) ?? score));
    if (typeof reads === 'string') throw new InputError(`${reads}.`, { line });
    junctions.push({
      sequence,
      strand,
      start: left[1] + 1,
      end: right[0] - 1,
      reads,
      overhangs: [left[1] - left[0] + 1, right[1] - right[0] + 1],
      line,
    });
  });
  return junctions;
}
