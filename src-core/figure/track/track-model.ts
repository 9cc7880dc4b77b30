import { containsChain } from '../../model/constraint';
import type { Gene, Interval, Strand } from '../../model/gene';
import { exonsOfPath, strandOfPath } from '../../transcripts/exon-map';
import { describeTranscripts, type TranscriptModel } from '../../transcripts/transcripts';
import { changesSince, type Change } from '../gene/changes';
import { mapGene } from '../gene/gene-map';
import {
  colourOfTranscript,
  shownTranscripts,
  type GeneItem,
  type GeneView,
  type ViewSettings,
} from '../gene/gene-view';
import { scaleGenome, type GenomeScale } from './genome-scale';
import { intervalOfItem } from '../gene/item-facts';
import { transcriptLabel } from '../gene/names';
import { countOf, formatCount, formatShare } from '../gene/numbers';

export interface Badge {
  text: string;
  /** Said instead where room is short. */
  brief?: string;
  tone: 'good' | 'warn' | 'bad' | 'tie' | 'accent' | 'muted';
}

export interface TrackRow {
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
  badges: Badge[];
  /** Something else is lit. */
  faded: boolean;
  /** The row in words, for a screen reader and a tooltip. */
  description: string;
}

export function scaleGene(gene: Gene, introns: ViewSettings['introns']): GenomeScale {
  const { exons, schematic } = mapGene(gene);
  const reference = schematic ? [] : (gene.reference ?? []).flatMap((transcript) => transcript.exons);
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

/** The shown transcripts, then those that went, then the reference. */
export function trackRows(view: GeneView): TrackRow[] {
  const { gene } = view;
  const map = mapGene(gene);
  const transcripts = [...shownTranscripts(view)];
  // An alternative is a whole decomposition, so what was left out of the result is already in it.
  const leftOut = transcripts[0] === view.result?.transcripts[0] ? view.result?.leftOut : undefined;
  const models = describeTranscripts(gene, { transcripts, leftOut }, { map });
  const changes = view.baseline && changesSince(view.baseline, transcripts);
  const chosen = (view.chosen ?? []).filter((index) => models[index]);
  const constraint = gene.constraints[view.litConstraint ?? -1];
  const pointed = constraint?.chains ?? (view.litChains?.length === 1 ? view.litChains : undefined);

  const rows = models.map((model, index): TrackRow => {
    const badges = badgesOf(model, changes?.marks[index]);
    const facts = [
      `count ${formatCount(model.weight)}`,
      `${formatShare(model.share)} of the gene`,
      countOf(model.exons.length, 'exon'),
      ...(model.length === null ? [] : [countOf(model.length, 'base')]),
      ...badges.map(({ text }) => (text === 'known' ? `known as ${model.referenceId}` : text)),
    ];
    return {
      kind: 'transcript',
      index,
      label: transcriptLabel(index),
      colour: colourOfTranscript(view, index),
      exons: model.exons,
      strand: strandOfPath(map, model.path),
      weight: model.weight,
      share: model.share,
      badges,
      faded: pointed
        ? !pointed.every((chain) => containsChain(model.path, chain))
        : chosen.length > 0 && !chosen.includes(index),
      description: `${transcriptLabel(index)}: ${facts.join(', ')}`,
    };
  });
  for (const { path, weight } of changes?.went ?? []) {
    const badges: Badge[] = [{ text: 'removed', tone: 'bad' }];
    const description = `Removed transcript, whose count was ${formatCount(weight)}`;
    const exons = exonsOfPath(map, path);
    rows.push({
      kind: 'went',
      index: -1,
      label: '–',
      exons,
      strand: strandOfPath(map, path),
      weight,
      badges,
      faded: false,
      description,
    });
  }
  for (const { id, exons } of map.schematic ? [] : (gene.reference ?? [])) {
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

/** What the track tints: where two chosen transcripts differ, or else the chosen exon or intron. */
export function markedStretches(
  view: GeneView,
  rows: readonly TrackRow[],
  item: GeneItem | null = null,
): Interval[] {
  const [a, b] = (view.chosen ?? []).flatMap((index) =>
    rows[index]?.kind === 'transcript' ? [rows[index]] : [],
  );
  if (a && b) return differingStretches(a.exons, b.exons);
  const interval = item && intervalOfItem(view, item);
  return interval ? [interval] : [];
}
