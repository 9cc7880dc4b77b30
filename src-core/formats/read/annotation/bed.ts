import { InputError } from '../../../model/input-error';
import { checkHeld, LIMITS } from '../../text/limits';
import { parsePosition } from '../../text/numbers';
import { detach, forEachLine, quote, skipTitle, type TextSource } from '../../text/source';
import { collectGenes, newDraft, type Draft, type TranscriptSet } from './collector';
import { parseStrand } from './feature-row';

/** Names that hold their gene's ID: FLAIR's `transcript_gene`, Iso-Seq's `gene;transcript`, and Sluice's. */
const GENE_IN_NAME = /_(ENS[A-Z]*G\d+(?:\.\d+)?)$|^([^;]+);.|^(.+)\.t\d+$/;

function splitColumns(text: string): string[] {
  const columns = text.trim().split(text.split('\t', 12).length === 12 ? '\t' : /\s+/);
  return columns.map((column) => column.trim().replace(/^"|"$/g, ''));
}

/** True of BED with fewer columns too, so that it gets a message of its own. */
export function looksLikeBed(text: string): boolean {
  const [, start = '', end = '', , , strand] = splitColumns(text);
  return (
    parsePosition(start) !== undefined && parsePosition(end) !== undefined && /^[-+.]$/.test(strand ?? '')
  );
}

export async function readBed(source: TextSource): Promise<TranscriptSet> {
  const firstLine = source.head.findIndex(looksLikeBed) + 1;
  const drafts: Draft[] = [];
  await forEachLine(source, (text, line) => {
    if (/^[\s"]*#/.test(text) || (/^(track|browser)\s/i.test(text) && !looksLikeBed(text))) return;
    if (line < firstLine) return skipTitle(source, text, line);
    const columns = splitColumns(text);
    if (columns.length < 12) {
      const reason = `BED12 has 12 columns, which give the exons, but this row has ${columns.length}.`;
      throw new InputError(drafts.length > 0 ? `${reason} The file is damaged or cut short.` : reason, {
        line,
      });
    }
    checkHeld(drafts.push(transcriptOf(columns, line)), LIMITS.transcripts, 'transcripts', line);
  });
  return collectGenes(drafts, source.warnings);
}

function transcriptOf(columns: string[], line: number): Draft {
  const [sequence = '', startText = '', endText = '', name = '', , strandText = ''] = columns;
  const strand = parseStrand(strandText);
  const draft = newDraft(name, { sequence, strand: strand ?? '.', line });
  const geneId = GENE_IN_NAME.exec(name)?.slice(1).find(Boolean);
  draft.geneId = geneId && detach(geneId);

  // A bad number becomes NaN, which fails every comparison below.
  const number = (text: string) => parsePosition(text.trim()) ?? NaN;
  const [start, end, blocks] = [startText, endText, columns[9]!].map(number) as [number, number, number];
  const [sizes, offsets] = columns
    .slice(10, 12)
    .map((list) => list.replace(/,$/, '').split(',').map(number)) as [number[], number[]];
  const exons = sizes.flatMap((size, block) => [start + offsets[block]! + 1, start + offsets[block]! + size]);
  let cause: string | undefined;
  if (!strand) cause = `the strand ${quote(strandText)} is not +, - or a full stop`;
  else if (sizes.length !== blocks || offsets.length !== blocks) {
    cause = `${name} has ${columns[9]} blocks, but ${sizes.length} sizes and ${offsets.length} starts`;
  } else if (
    !sizes.every((size, block) => size > 0 && exons[2 * block + 1]! <= end) ||
    !exons.includes(end)
  ) {
    cause = `the blocks of ${name} do not fit between its start and its end`;
  }
  if (cause) draft.problem = { cause, line };
  else draft.exons = exons;
  return draft;
}
