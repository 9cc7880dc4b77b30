import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../text/limits';
import { isMostlyNumbers, parseWhole, positionPastLimit } from '../../text/numbers';
import { withinRowLimit } from '../../text/row-limit';
import { detach, forEachLine, quote, skipTitle, type TextSource } from '../../text/source';
import { collectGenes, type TranscriptSet } from './collector';
import { newDraft, type Draft, type NumberedExon } from './draft';
import { parseStrand } from './feature-row';

/** Names that hold their gene's ID: FLAIR's `transcript_gene`, Iso-Seq's `gene;transcript`, and Sluice's. */
const GENE_IN_NAME = /_(ENS[A-Z]*G\d+(?:\.\d+)?)$|^([^;]+);.|^(.+)\.t\d+$/;

export const NO_BLOCKS = 'this is a BED without blocks. BED12 has 12 columns, which give the exons';

export function bedColumns(text: string): string[] {
  const columns = text.trim().split(text.split('\t', 12).length === 12 ? '\t' : /\s+/);
  return columns.map((column) => column.trim().replace(/^"|"$/g, ''));
}

/** True of BED with six columns too, so that it gets a message of its own. regtools writes `?` for no strand. */
export function looksLikeBed(text: string): boolean {
  const [, start = '', end = '', , , strand = ''] = bedColumns(text);
  return parseWhole(start) !== undefined && parseWhole(end) !== undefined && /^[-+.?]$/.test(strand);
}

/** Calls `onRow` with the columns of each row, and what they say as a transcript. */
export async function forEachBedRow(
  source: TextSource,
  limit: number,
  onRow: (draft: Draft, columns: string[]) => void,
): Promise<void> {
  const firstLine = source.head.findIndex(looksLikeBed) + 1;
  await forEachLine(await withinRowLimit(source, limit, (_, line) => line >= firstLine), (text, line) => {
    if (/^[\s"]*#/.test(text) || (/^(track|browser)\s/i.test(text) && !looksLikeBed(text))) return;
    const columns = bedColumns(text);
    if (line < firstLine && !isMostlyNumbers(columns)) return skipTitle(source, text, line);
    if (columns.length < 12) {
      const reason =
        line === firstLine
          ? `${NO_BLOCKS}, but this row has ${columns.length}.`
          : `BED12 has 12 columns, but this row has ${columns.length}. The file is damaged or cut short.`;
      throw new InputError(reason, { line });
    }
    onRow(transcriptOf(columns, line), columns);
  });
}

export async function readBed(source: TextSource): Promise<TranscriptSet> {
  const drafts: Draft[] = [];
  await forEachBedRow(source, LIMITS.transcripts, (draft) => drafts.push(draft));
  return collectGenes(drafts, source.warnings);
}

function transcriptOf(columns: string[], line: number): Draft {
  const [sequence = '', startText = '', endText = '', name = '', , strandText = ''] = columns;
  const strand = parseStrand(strandText);
  const draft = newDraft(name, { sequence, strand: strand ?? '.', line });
  const geneId = GENE_IN_NAME.exec(name)?.slice(1).find(Boolean);
  draft.geneId = geneId && detach(geneId);

  // A bad number becomes NaN, which fails every comparison below.
  const number = (text: string) => parseWhole(text.trim()) ?? NaN;
  const [start, end, blocks] = [startText, endText, columns[9]!].map(number) as [number, number, number];
  const [sizes, offsets] = columns
    .slice(10, 12)
    .map((list) => list.replace(/,$/, '').split(',').map(number)) as [number[], number[]];
  const exons = sizes.map((size, block): NumberedExon => [
    start + offsets[block]! + 1,
    start + offsets[block]! + size,
    0,
  ]);
  let cause: string | undefined;
  if (end > LIMITS.position) cause = positionPastLimit(endText);
  else if (!strand) cause = `the strand ${quote(strandText)} is not +, - or a full stop`;
  else if (sizes.length !== blocks || offsets.length !== blocks) {
    cause = `${name} has ${columns[9]} blocks, but ${sizes.length} sizes and ${offsets.length} starts`;
  } else if (
    !sizes.every((size, block) => size > 0 && exons[block]![1] <= end) ||
    !exons.some((exon) => exon[1] === end)
  ) {
    cause = `the blocks of ${name} do not fit between its start and its end`;
  }
  if (cause) draft.problem = { cause, line };
  else draft.exons = exons.flat();
  // Tools that know no coding region make the thick part empty, or the whole transcript.
  const [thickStart, thickEnd] = columns.slice(6, 8).map(number) as [number, number];
  if (thickStart < thickEnd && thickEnd - thickStart < end - start) draft.cds = [thickStart + 1, thickEnd];
  return draft;
}
