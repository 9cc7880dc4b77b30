import type { TranscriptEstimate } from '../../model/confidence';
import { containsChain } from '../../model/constraint';
import {
  isEstimated,
  type Gene,
  type Interval,
  type ReferenceTranscript,
  type Strand,
} from '../../model/gene';
import { sharedBases } from '../../model/intervals';
import { exonsOfPath, strandOfPath } from '../../transcripts/exon-map';
import { describeTranscripts, type TranscriptModel } from '../../transcripts/transcripts';
import { changesSince, type Change } from '../gene/changes';
import { formatConfidence, formatReads, reasonSentence, shareWithRange } from '../gene/confidence';
import { mapGene } from '../gene/gene-map';
import {
  colourOfTranscript,
  reportedTranscripts,
  shownTranscripts,
  type GeneItem,
  type GeneView,
  type ViewSettings,
} from '../gene/gene-view';
import { scaleGenome, type GenomeScale } from './genome-scale';
import { intervalOfItem } from '../gene/item-facts';
import { transcriptLabel } from '../gene/names';
import { countOf, formatCount } from '../gene/numbers';

export interface Badge {
  text: string;
  /** Said instead where room is short. */
  brief?: string;
  tone: 'good' | 'warn' | 'bad' | 'tie' | 'accent' | 'muted';
}

export interface TrackRow extends Pick<TranscriptEstimate, 'confidence' | 'reads' | 'shareRange'> {
  kind: 'transcript' | 'went' | 'reference';
  /** Its place among the shown transcripts; -1 for the other kinds. */
  index: number;
  label: string;
  /** A reference transcript's ID. */
  name?: string;
  colour?: string;
  exons: Interval[];
  strand: Strand;
  weight?: number;
  share?: number;
  /** A candidate below the limits, which is no part of the answer. */
  leftOut?: boolean;
  /** Its introns that no read crosses. */
  uncrossed?: Interval[];
  badges: Badge[];
  /** Something else is lit. */
  faded: boolean;
  /** The row in words, for a screen reader and a tooltip. */
  description: string;
}

/** A stray junction can reach far into other genes, whose transcripts would squeeze an estimated gene's own aside. */
function referencesToDraw(gene: Gene): ReferenceTranscript[] {
  const map = mapGene(gene);
  const references = map.schematic ? [] : (gene.reference ?? []);
  const estimated = isEstimated(gene) ? gene.estimate!.transcripts : undefined;
  if (!estimated?.length) return references;
  const own = exonsOfPath(
    map,
    estimated.flatMap(({ path }) => path),
  );
  return references.filter(({ exons }) =>
    exons.some((exon) => own.some((other) => sharedBases(exon, other) > 0)),
  );
}

export function scaleGene(gene: Gene, introns: ViewSettings['introns']): GenomeScale {
  const { exons, schematic } = mapGene(gene);
  const reference = referencesToDraw(gene).flatMap((transcript) => transcript.exons);
  return scaleGenome([...exons.filter((exon) => !!exon), ...reference], schematic ? 'shrunk' : introns);
}

function badgesOf(model: TranscriptModel, change: Change | null | undefined): Badge[] {
  const badges: Badge[] = [];
  const [least, greatest] = model.weightRange ?? [0, 0];
  const range = least < greatest ? ` ${formatCount(least)}–${formatCount(greatest)}` : '';
  if (model.certain === true) badges.push({ text: `certain${range}`, brief: 'certain', tone: 'good' });
  if (model.certain === false) badges.push({ text: 'uncertain', tone: 'tie' });
  if (model.novelty) badges.push({ text: model.novelty, tone: model.novelty === 'known' ? 'muted' : 'warn' });
  if (change?.kind === 'came') badges.push({ text: 'added', tone: 'accent' });
  if (change?.kind === 'changed') badges.push({ text: `was ${formatCount(change.from)}`, tone: 'accent' });
  return badges;
}

function describeRow(gene: Gene, model: TranscriptModel, badges: readonly Badge[]): string {
  const { confidence, reads, uncrossedIntrons } = model;
  const facts = [
    confidence !== undefined && `confidence ${formatConfidence(confidence)}`,
    reads === undefined ? `count ${formatCount(model.weight)}` : `estimated reads ${formatReads(reads)}`,
    `${shareWithRange(model.share, model)} of the gene`,
    countOf(model.exons.length, 'exon'),
    model.length !== null && countOf(model.length, 'base'),
    uncrossedIntrons && `${countOf(uncrossedIntrons.length, 'junction')} that no read crosses`,
    ...badges.map(({ text }) => (text === 'known' ? `known as ${model.referenceId}` : text)),
  ];
  return [facts.filter(Boolean).join(', '), reasonSentence(gene, model)].filter(Boolean).join('. ');
}

/** The shown transcripts, then those that went, then the reference. */
export function trackRows(view: GeneView): TrackRow[] {
  const { gene } = view;
  const map = mapGene(gene);
  const transcripts = [...shownTranscripts(view)];
  const reported = reportedTranscripts(view);
  // An alternative is a whole decomposition, so what was left out of the result is already in it.
  const lacksSome = transcripts.length === reported.length && reported[0] === view.result?.transcripts[0];
  const leftOut = lacksSome ? view.result?.leftOut : undefined;
  const models = describeTranscripts(gene, { transcripts, leftOut }, { map });
  const baselineGene = view.baselineGene ?? gene;
  const changes =
    view.baseline &&
    changesSince({ gene: baselineGene, transcripts: view.baseline }, { gene, transcripts: reported });
  const chosen = (view.chosen ?? []).filter((index) => models[index]);
  const constraint = gene.constraints[view.litConstraint ?? -1];
  const pointed = constraint?.chains ?? (view.litChains?.length === 1 ? view.litChains : undefined);

  const rows = models.map((model, index): TrackRow => {
    const isLeftOut = index >= reported.length;
    const badges: Badge[] = isLeftOut
      ? [{ text: 'left out', tone: 'muted' }]
      : badgesOf(model, changes?.marks[index]);
    return {
      kind: 'transcript',
      index,
      label: transcriptLabel(index),
      colour: colourOfTranscript(view, index),
      exons: model.exons,
      strand: strandOfPath(map, model.path),
      weight: model.weight,
      share: model.share,
      confidence: model.confidence,
      reads: model.reads,
      shareRange: model.shareRange,
      leftOut: isLeftOut,
      uncrossed: model.uncrossedIntrons,
      badges,
      faded: pointed
        ? !pointed.every((chain) => containsChain(model.path, chain))
        : chosen.length > 0 && !chosen.includes(index),
      description: `${transcriptLabel(index)}: ${describeRow(gene, model, badges)}`,
    };
  });
  for (const { path, weight } of changes?.went ?? []) {
    const badges: Badge[] = [{ text: 'removed', tone: 'bad' }];
    const description = `Removed transcript, whose count was ${formatCount(weight)}`;
    const earlier = mapGene(baselineGene);
    const exons = exonsOfPath(earlier, path);
    rows.push({
      kind: 'went',
      index: -1,
      label: '–',
      exons,
      strand: strandOfPath(earlier, path),
      weight,
      badges,
      faded: false,
      description,
    });
  }
  for (const { id, exons } of referencesToDraw(gene)) {
    const match = models.findIndex((model) => model.referenceId === id);
    const found = match < 0 ? '' : `, found as ${transcriptLabel(match)}`;
    rows.push({
      kind: 'reference',
      index: -1,
      label: match < 0 ? 'ref' : `=${transcriptLabel(match)}`,
      name: id,
      strand: map.strand,
      exons,
      badges: [],
      faded: false,
      description: `Reference ${id}: ${countOf(exons.length, 'exon')}${found}`,
    });
  }
  return rows;
}

/** The stretches that exactly one of two transcripts covers. */
export function differingStretches(a: readonly Interval[], b: readonly Interval[]): Interval[] {
  // Each exon edge switches one transcript on or off, so sorted edges pair up around the differences.
  const edges = [...a, ...b].flatMap(([start, end]) => [start, end + 1]).sort((p, q) => p - q);
  return edges.flatMap((edge, i): Interval[] =>
    i % 2 === 0 && edge < edges[i + 1]! ? [[edge, edges[i + 1]! - 1]] : [],
  );
}

/** What the track tints: the bases that the user points at, where two chosen transcripts differ, or else the chosen exon or intron. */
export function markedStretches(
  view: GeneView,
  rows: readonly TrackRow[],
  item: GeneItem | null = null,
): Interval[] {
  if (view.litStretch) return [view.litStretch];
  const [a, b] = (view.chosen ?? []).flatMap((index) =>
    rows[index]?.kind === 'transcript' ? [rows[index]] : [],
  );
  if (a && b) return differingStretches(a.exons, b.exons);
  const interval = item && intervalOfItem(view, item);
  return interval ? [interval] : [];
}
