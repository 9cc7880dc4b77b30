// Rows that share a transcript ID need not be one transcript: aligners and liftover tools give each copy of a gene
// the same ID, and joined files repeat theirs. The transcripts' own rows tell them apart, or else the exon numbers.
import type { Interval } from '../../../model/gene';
import { mayShareStrand } from '../../../transcripts/reference-gene';
import type { Warnings } from '../../text/warnings';
import { isExonOrPart, newDraft, unpack, type Draft, type NumberedExon } from './draft';
import type { FeatureRow } from './feature-row';

/** NCBI gives a trans-spliced transcript one row for each of its parts. */
const CONTINUED = /trans.splic|(^|;)\s*part[= ]/i;

/** Of the drafts with this row's ID, the one that it adds to. A second own row, or another strand, starts a new one. */
export function draftFor(namesakes: Draft[], id: string, row: FeatureRow): Draft {
  const isOwnRow = !isExonOrPart(row.type);
  const isPart = isOwnRow && CONTINUED.test(row.attributes);
  let draft = namesakes.findLast(({ strand }) => mayShareStrand(strand, row.strand));
  if (!draft || (draft.span && isOwnRow && !isPart)) namesakes.push((draft = newDraft(id, row)));
  if (isPart) draft.isPart = true;
  return draft;
}

/** The transcripts that the drafts of one ID stand for. */
export function tellApart<T extends Draft>(namesakes: T[], warnings: Warnings): T[] {
  const first = namesakes[0]!;
  const { id, line } = first;
  const drafts = (namesakes.length > 1 ? sortIntoOwnRows(namesakes) : namesakes).flatMap(splitByExonNumbers);
  if (isTransSpliced(drafts)) return [{ ...first, isTransSpliced: true }];
  const distinct = drafts.length > 1 ? withoutRepeats(drafts) : drafts;
  const overlaps = distinct.map(overlapAmongExons);

  if (distinct.length < drafts.length || overlaps.includes('repeat'))
    warnings.addOneOf(
      'transcripts are listed twice',
      `transcript ${id} is listed twice; its rows were merged.`,
      line,
    );
  if (distinct.length === 1) {
    const message = `exons of transcript ${id} overlap, and were joined. If it is several, give each its own ID.`;
    if (overlaps[0] === 'partial') warnings.addOneOf('transcripts have exons that overlap', message, line);
  } else if (overlaps.includes('partial') || distinct.some(lacksExonsBeside(distinct)))
    return [inseparable(first)];
  else {
    const message = `${distinct.length} transcripts have the ID ${id}, and were kept apart.`;
    warnings.addOneOf('IDs belong to several transcripts', message, line);
  }
  return distinct;
}

function inseparable<T extends Draft>(draft: T): T {
  const cause = `several transcripts have the ID ${draft.id}, and their exons cannot be told apart. Give each its own`;
  return { ...draft, problem: draft.problem ?? { cause, line: draft.line } };
}

const hasRows = ({ exons, parts }: Draft) => exons.length > 0 || parts !== undefined;
const covers = (span: Interval | undefined, [start, end]: NumberedExon) =>
  span !== undefined && span[0] <= start && end <= span[1];

/** In a file sorted by position, the later of two own rows that overlap draws the exons of both. */
const lacksExonsBeside = (drafts: Draft[]) => {
  const someHaveRows = drafts.some(hasRows);
  return (draft: Draft) => someHaveRows && !hasRows(draft) && !draft.problem;
};

/** An exon stays with the own row above it if that covers it, and else goes to one that does. */
function sortIntoOwnRows<T extends Draft>(namesakes: T[]): T[] {
  const owners = namesakes.filter(({ span }) => span);
  const sorted = new Map(namesakes.map((draft) => [draft, { ...draft, exons: [], parts: undefined } as T]));
  for (const draft of namesakes) {
    const onStrand = ({ strand }: Draft) => mayShareStrand(strand, draft.strand);
    const fallback = draft.span ? draft : (owners.find(onStrand) ?? draft);
    for (const kind of ['exons', 'parts'] as const) {
      for (const exon of unpack(draft[kind] ?? [])) {
        const owner = covers(draft.span, exon)
          ? draft
          : (owners.find((other) => onStrand(other) && covers(other.span, exon)) ?? fallback);
        (sorted.get(owner)![kind] ??= []).push(...exon);
      }
    }
  }
  const filledSpans = new Set([...sorted.values()].filter(hasRows).map(({ span }) => String(span)));
  const isSpent = (draft: Draft) =>
    !hasRows(draft) && !draft.problem && (!draft.span || filledSpans.has(String(draft.span)));
  // What only a spent draft was told, such as the gene's ID, holds for the others too.
  const told = <Key extends keyof Draft>(key: Key) =>
    namesakes.find((draft) => draft[key] !== undefined)?.[key];
  const shared = { geneId: told('geneId'), geneName: told('geneName') };
  const kept = [...sorted.values()].filter((draft) => !isSpent(draft));
  for (const draft of kept) {
    draft.geneId ??= shared.geneId;
    draft.geneName ??= shared.geneName;
    if (kept.length === 1) draft.abundances ??= told('abundances');
  }
  return kept;
}

/** Where one exon number has several places, the numbering starts again with each transcript. */
function splitByExonNumbers<T extends Draft>(draft: T): T[] {
  const exons = unpack(draft.exons);
  const starts = new Map(exons.map(([start, , number]) => [number, start]));
  const isRenumbered = exons.some(([start, , number]) => starts.get(number) !== start);
  if (!isRenumbered || starts.has(0) || exons.every((exon) => covers(draft.span, exon))) return [draft];

  // Copies that lie apart are found in any order of rows; those that overlap only if each one's rows are together.
  const runs = [exons.toSorted((a, b) => a[0] - b[0]), exons]
    .map(countingRuns)
    .find((runs) => runs.every((run) => run.some(([, , number]) => number === 1)));
  if (!runs) return [inseparable(draft)];
  return runs.map((run) => ({ ...draft, span: undefined, exons: run.flat() }));
}

/** Cuts the exons wherever their numbers stop counting up, or down, by one. */
function countingRuns(exons: NumberedExon[]): NumberedExon[][] {
  const runs: NumberedExon[][] = [];
  for (const exon of exons) {
    const run = runs.at(-1);
    const counts = run && Math.abs(exon[2] - run.at(-1)![2]) === 1 && exon[2] !== run.at(-2)?.[2];
    if (counts) run.push(exon);
    else runs.push([exon]);
  }
  return runs;
}

/** Drafts on both strands are copies only if each is whole: it has its own row, or a first exon. */
function isTransSpliced(drafts: Draft[]): boolean {
  if (drafts.every(({ strand }) => mayShareStrand(strand, drafts[0]!.strand))) return false;
  const isWhole = ({ span, exons }: Draft) => span ?? unpack(exons).some(([, , number]) => number === 1);
  return drafts.some((draft) => draft.isPart || !isWhole(draft));
}

function withoutRepeats<T extends Draft>(drafts: T[]): T[] {
  const distinct = new Map<string, T>();
  for (const draft of drafts) {
    const rows = unpack(draft.exons.length > 0 ? draft.exons : (draft.parts ?? []));
    const key = [
      draft.strand,
      draft.span,
      ...new Set(rows.map(([start, end]) => `${start}-${end}`).sort()),
    ].join();
    if (!distinct.has(key)) distinct.set(key, draft);
  }
  return [...distinct.values()];
}

function overlapAmongExons({ exons }: Draft): 'partial' | 'repeat' | undefined {
  const sorted = unpack(exons).sort((a, b) => a[0] - b[0]);
  let found: 'repeat' | undefined;
  for (let next = 1; next < sorted.length; next++) {
    const [[start, end], [nextStart, nextEnd]] = [sorted[next - 1]!, sorted[next]!];
    if (nextStart === start && nextEnd === end) found = 'repeat';
    else if (nextStart <= end) return 'partial';
  }
  return found;
}
