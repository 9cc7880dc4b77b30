import type { GeneProblem, Interval, Strand } from '../../../model/gene';
import { detach } from '../../text/source';
import { isMissing } from '../../text/table';
import { PART_TYPES, type FeatureRow } from './feature-row';

/** Attributes that give a transcript's abundance, best first. `count` is Sluice's own. */
export const ABUNDANCE_KEYS = ['cov', 'TPM', 'FPKM', 'RPKM', 'count'] as const;
export type AbundanceKey = (typeof ABUNDANCE_KEYS)[number];

/** A transcript whose rows are still coming in. */
export interface Draft {
  id: string;
  sequence: string;
  strand: Strand;
  line: number;
  name?: string;
  geneId?: string;
  geneName?: string;
  /** What its gene's own row calls the gene. */
  locusName?: string;
  /** What its own row says that it covers. */
  span?: Interval;
  /** The start, end and `exon_number` (or 0) of each exon in turn; a whole annotation has over a million. */
  exons: number[];
  /** Coding and untranslated stretches in the same form, kept only while there is no exon. */
  parts?: number[];
  /** From its first whole codon to the end of its coding rows and its stop codon. */
  cds?: Interval;
  /** As written, in the order of `ABUNDANCE_KEYS`. */
  abundances?: (string | undefined)[];
  problem?: GeneProblem;
  /** Its own row says that it is one part of a transcript. */
  isPart?: true;
  /** It has exons on both strands. The file is sound, but no splice graph can hold it. */
  isTransSpliced?: true;
}

export type NumberedExon = [start: number, end: number, number: number];

export function unpack(packed: readonly number[]): NumberedExon[] {
  const exons: NumberedExon[] = [];
  for (let at = 0; at < packed.length; at += 3) exons.push([packed[at]!, packed[at + 1]!, packed[at + 2]!]);
  return exons;
}

export function newDraft(
  id: string,
  { sequence, strand, line }: Pick<Draft, 'sequence' | 'strand' | 'line'>,
): Draft {
  return { id: detach(id), sequence: detach(sequence), strand, line, exons: [] };
}

export function isExonOrPart(type: string): boolean {
  return type === 'exon' || PART_TYPES.has(type);
}

/** Adds an exon or a part of one; any other row is taken for the transcript's own. */
export function addRow(draft: Draft, row: FeatureRow): void {
  const { type, start, end, strand, attributes, line, fault } = row;
  if (draft.strand === '.') draft.strand = strand;
  if (fault) draft.problem ??= { cause: fault, line };
  else if (type === 'exon') {
    draft.exons.push(start, end, Number(/\bexon_number[\s="]+(\d{1,6})\b/i.exec(attributes)?.[1] ?? 0));
    draft.parts = undefined;
  } else if (!PART_TYPES.has(type)) {
    const [first, last] = draft.span ?? [start, end];
    draft.span = [Math.min(first, start), Math.max(last, end)];
  } else {
    if (draft.exons.length === 0) (draft.parts ??= []).push(start, end, 0);
    if (type === 'cds' || type === 'stop_codon') addCoding(draft, row);
  }
}

function addCoding(draft: Draft, { type, start, end, strand, phase }: FeatureRow): void {
  const cds = (draft.cds ??= [Infinity, 0]);
  const mayStart = type === 'cds' && start + phase <= end;
  if (strand === '-') {
    cds[0] = Math.min(cds[0], start);
    if (mayStart) cds[1] = Math.max(cds[1], end - phase);
  } else {
    if (mayStart) cds[0] = Math.min(cds[0], start + phase);
    cds[1] = Math.max(cds[1], end);
  }
}

export function noteAbundances(draft: Draft, attribute: (key: string) => string | undefined): void {
  const values = ABUNDANCE_KEYS.map(attribute).map((value) =>
    value === undefined || isMissing(value) ? undefined : detach(value),
  );
  if (values.some(Boolean)) draft.abundances = values;
}
