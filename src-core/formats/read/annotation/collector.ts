import type { Interval } from '../../../model/gene';
import type { AnnotatedGene, AnnotatedTranscript } from '../../../transcripts/annotation';
import { joinIntervals, spanOf } from '../../../model/intervals';
import { parseCount } from '../../text/numbers';
import type { Warnings } from '../../text/warnings';
import { ABUNDANCE_KEYS, unpack, type AbundanceKey, type Draft } from './draft';

export interface TranscriptSet {
  genes: AnnotatedGene[];
  /** The attribute that the abundances came from, if any did. */
  abundanceKey?: AbundanceKey;
}

/** Groups transcripts into genes. One ID on two sequences or strands makes two genes. */
export function collectGenes(drafts: Draft[], warnings: Warnings): TranscriptSet {
  const key = commonestAbundance(drafts);
  const genes = new Map<string, AnnotatedGene>();
  const listsCoding = drafts.some(({ cds }) => cds);
  const loose: AnnotatedGene[] = [];
  for (const draft of withoutTransSpliced(drafts, warnings)) {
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
    if (draft.name !== undefined && draft.name !== draft.id) transcript.name = draft.name;
    if (listsCoding) transcript.cds = soundCodingSpan(draft, transcript.exons);
    if (draft.geneName !== undefined) transcript.geneName = draft.geneName;
    if (draft.problem) transcript.problem = draft.problem;
    const name = draft.locusName ?? draft.geneName;
    absorb(gene, { name, problem: draft.problem, span, transcripts: [transcript] });
  }
  const all = [...genes.values(), ...clusterByOverlap(loose, warnings)].sort((a, b) => a.line! - b.line!);
  for (const gene of all) keepNamesOnlyIfSeveral(gene);
  return { genes: all, abundanceKey: ABUNDANCE_KEYS[key] };
}

/** A gene that has no other transcript keeps it, and so is reported as invalid instead of vanishing. */
function withoutTransSpliced(drafts: Draft[], warnings: Warnings): Draft[] {
  if (!drafts.some(({ isTransSpliced }) => isTransSpliced)) return drafts;
  const withOthers = new Set(
    drafts.filter(({ isTransSpliced }) => !isTransSpliced).map(({ geneId }) => geneId),
  );
  return drafts.filter((draft) => {
    const { id, geneId, line, isTransSpliced } = draft;
    if (!isTransSpliced) return true;
    const cause = `transcript ${id} lies on both strands`;
    if (geneId === undefined || !withOthers.has(geneId)) return (draft.problem ??= { cause, line });
    warnings.addOneOf('trans-spliced transcripts were left out', `${cause}, and was left out.`, line);
    return false;
  });
}

/** Assemblers give one gene ID to neighbours that they join. In any other gene, its own name serves. */
function keepNamesOnlyIfSeveral({ transcripts }: AnnotatedGene): void {
  const first = transcripts.find(({ geneName }) => geneName !== undefined)?.geneName;
  if (transcripts.some(({ geneName = first }) => geneName !== first)) return;
  for (const transcript of transcripts) transcript.geneName &&= undefined;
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
  const rows = unpack(draft.exons.length > 0 ? draft.exons : (draft.parts ?? []));
  const exons = rows.length === 0 && span ? [span] : joinIntervals(rows.map(([start, end]) => [start, end]));
  if (rows.length === 0 && span) {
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

/** Coding rows that stray outside the exons, as those of another copy with this ID do, say nothing of this one. */
function soundCodingSpan({ cds }: Draft, exons: readonly Interval[]): Interval | null {
  const isExonic = (position: number) => exons.some(([start, end]) => start <= position && position <= end);
  return cds?.every(isExonic) && cds[0] < cds[1] ? cds : null;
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
