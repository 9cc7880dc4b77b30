import type { GeneProblem, Interval, Strand } from '../../../model/gene';
import type { AnnotatedGene, AnnotatedTranscript } from '../../../transcripts/annotation';
import { joinIntervals, spanOf } from '../../../model/intervals';
import { parseCount } from '../../text/numbers';
import { detach } from '../../text/source';
import { isMissing } from '../../text/table';
import type { Warnings } from '../../text/warnings';
import { PART_TYPES, type FeatureRow } from './feature-row';

/** Attributes that give a transcript's abundance, best first. `count` is Sluice's own. */
const ABUNDANCE_KEYS = ['cov', 'TPM', 'FPKM', 'RPKM', 'count'] as const;
export type AbundanceKey = (typeof ABUNDANCE_KEYS)[number];

/** A transcript whose rows are still coming in. */
export interface Draft {
  id: string;
  sequence: string;
  strand: Strand;
  line: number;
  geneId?: string;
  geneName?: string;
  /** What its own row says that it covers. */
  span?: Interval;
  /** Starts and ends in turn; a whole annotation has over a million. */
  exons: number[];
  /** Coding and untranslated stretches, kept only while there is no exon. */
  parts?: number[];
  /** As written, in the order of `ABUNDANCE_KEYS`. */
  abundances?: (string | undefined)[];
  problem?: GeneProblem;
}

export interface TranscriptSet {
  genes: AnnotatedGene[];
  /** The attribute that the abundances came from, if any did. */
  abundanceKey?: AbundanceKey;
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
export function addRow(draft: Draft, { type, start, end, strand, line, fault }: FeatureRow): void {
  if (draft.strand === '.') draft.strand = strand;
  if (fault) draft.problem ??= { cause: fault, line };
  else if (strand !== '.' && strand !== draft.strand) {
    draft.problem ??= { cause: `transcript ${draft.id} lies on both strands`, line };
  } else if (type === 'exon') {
    draft.exons.push(start, end);
    draft.parts = undefined;
  } else if (!PART_TYPES.has(type)) draft.span = [start, end];
  else if (draft.exons.length === 0) (draft.parts ??= []).push(start, end);
}

export function noteAbundances(draft: Draft, attribute: (key: string) => string | undefined): void {
  const values = ABUNDANCE_KEYS.map(attribute).map((value) =>
    value === undefined || isMissing(value) ? undefined : detach(value),
  );
  if (values.some(Boolean)) draft.abundances = values;
}

/** Groups transcripts into genes. One ID on two sequences or strands makes two genes. */
export function collectGenes(drafts: Draft[], warnings: Warnings): TranscriptSet {
  const key = commonestAbundance(drafts);
  const genes = new Map<string, AnnotatedGene>();
  const loose: AnnotatedGene[] = [];
  for (const draft of drafts) {
    const { sequence, strand, line, geneId } = draft;
    const geneKey = `${sequence}\t${strand}\t${geneId}`;
    const transcript = finishTranscript(draft, key, warnings);
    let gene = geneId === undefined ? undefined : genes.get(geneKey);
    if (!gene) {
      gene = { id: geneId ?? draft.id, sequence, strand, span: [Infinity, 0], transcripts: [], line };
      if (geneId === undefined) loose.push(gene);
      else genes.set(geneKey, gene);
    }
    const span: Interval = transcript.exons.length > 0 ? spanOf(transcript.exons) : [Infinity, 0];
    absorb(gene, { name: draft.geneName, problem: draft.problem, span, transcripts: [transcript] });
  }
  const all = [...genes.values(), ...clusterByOverlap(loose, warnings)].sort((a, b) => a.line! - b.line!);
  return { genes: all, abundanceKey: ABUNDANCE_KEYS[key] };
}

/** An index into `ABUNDANCE_KEYS`, or -1. One attribute serves the whole file, so that units never mix. */
function commonestAbundance(drafts: Draft[]): number {
  const uses = ABUNDANCE_KEYS.map((_, key) => drafts.filter(({ abundances }) => abundances?.[key]).length);
  // An attribute that is 0 throughout was never filled in, so any other is better.
  const filled = uses.map((count, key) =>
    drafts.some(({ abundances }) => isNonZero(abundances?.[key])) ? count : 0,
  );
  const ranks = filled.some(Boolean) ? filled : uses;
  const most = Math.max(...ranks);
  return most === 0 ? -1 : ranks.indexOf(most);
}

function isNonZero(text: string | undefined): boolean {
  return text !== undefined && parseCount(text) !== 0;
}

function finishTranscript(draft: Draft, key: number, warnings: Warnings): AnnotatedTranscript {
  const { id, span, line } = draft;
  const bounds = draft.exons.length > 0 ? draft.exons : (draft.parts ?? span ?? []);
  const exons = joinIntervals(
    Array.from({ length: bounds.length / 2 }, (_, i): Interval => [bounds[2 * i]!, bounds[2 * i + 1]!]),
  );
  if (bounds === span) {
    warnings.addOneOf(
      'transcripts have no exon rows',
      `transcript ${id} has no exon rows, and was read as one exon.`,
      line,
    );
  } else if (span && draft.exons.length > 0 && spanOf(exons).join() !== span.join()) {
    const message = `the exons of transcript ${id} do not match its own row. Some may be missing, or the file cut short.`;
    warnings.addOneOf('transcripts do not match their exons', message, line);
  }
  draft.exons = [];
  const text = draft.abundances?.[key];
  const abundance = text === undefined ? undefined : parseCount(text);
  if (typeof abundance !== 'string') return { id, exons, abundance };
  draft.problem ??= { cause: abundance.replace('the count', `the ${ABUNDANCE_KEYS[key]}`), line };
  return { id, exons };
}

function absorb(
  gene: AnnotatedGene,
  other: Pick<AnnotatedGene, 'name' | 'problem' | 'span' | 'transcripts'>,
): void {
  gene.name ??= other.name;
  gene.problem ??= other.problem;
  gene.span = spanOf([gene.span, other.span]);
  gene.transcripts.push(...other.transcripts);
}

/** Transcripts that name no gene form one where they overlap on a strand. It is named by its place. */
function clusterByOverlap(singles: AnnotatedGene[], warnings: Warnings): AnnotatedGene[] {
  const clusters: AnnotatedGene[] = [];
  const growing = new Map<string, AnnotatedGene>();
  for (const single of singles.sort((a, b) => a.span[0] - b.span[0] || 0)) {
    const key = `${single.sequence}\t${single.strand}`;
    const cluster = growing.get(key);
    if (cluster && single.span[0] <= cluster.span[1]) {
      absorb(cluster, single);
      cluster.line = Math.min(cluster.line!, single.line!);
    } else {
      clusters.push(single);
      growing.set(key, single);
    }
  }
  const merged = clusters.filter(({ transcripts }) => transcripts.length > 1);
  for (const gene of merged)
    gene.id = `${gene.sequence}:${gene.span.join('-')}${gene.strand === '.' ? '' : `:${gene.strand}`}`;
  if (merged.length > 0)
    warnings.add('transcripts that name no gene were grouped by overlap on the same strand.');
  return clusters;
}
