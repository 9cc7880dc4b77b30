import { isEstimated, type Gene, type Interval } from '../../model/gene';
import { isFitted, sizeOf, type GeneResult } from '../../model/result';
import { CONFIDENCE_MEANING, reasonSentence } from '../gene/confidence';
import { CAVEATS, caveatOf, estimateSentence } from '../gene/estimate';
import { samplesOf, shownTranscripts, type GeneView, type ViewSettings } from '../gene/gene-view';
import { transcriptLabel } from '../gene/names';
import { hasConfidence } from '../track/track-facts';
import { locusCaption } from '../track/track-header';
import { isListed } from '../track/listed-rows';
import type { Fact } from '../track/facts';
import { markedStretches, type TrackRow } from '../track/track-model';
import type { SashimiModel } from '../sashimi/sashimi-model';
import type { KeyEntry } from '../graph/graph-key';
import type { GraphLayout } from '../graph/graph-layout';
import type { Palette } from '../drawing/palette';
import type { Shape } from '../drawing/shapes';
import { countOf, formatCount } from '../gene/numbers';
import { modelSentence, unexplainedPhrase } from '../gene/models';
import { shorten, textWidth, wrap } from '../drawing/text';
import type { Layer } from './svg';

/** What the counts are, where they are not reads across a junction. */
export const COUNT_CAPTIONS: Record<NonNullable<Gene['countUnit']>, string> = {
  'reads per transcript': 'counts in reads per transcript',
  cov: 'counts in mean coverage',
  TPM: 'counts in TPM',
  FPKM: 'counts in FPKM',
  transcripts: 'each transcript counted once',
};

/** What is proved or estimated, in a line. */
export function resultCaption(view: GeneView): string {
  const { result } = view;
  if (!result) return view.gene.problem?.cause ?? 'Not solved';
  if (result.status !== 'optimal' && result.status !== 'feasible') return result.message ?? 'No transcripts';
  const found = sizeOf(result);
  const shown = shownTranscripts(view).length;
  if (isEstimated(view.gene) || isFitted(result)) {
    const unseen = shown < found ? `; ${countOf(found - shown, 'candidate')} left out and not shown` : '';
    return [estimateSentence(view.gene, result) + unseen, unexplainedPhrase(result)]
      .filter(Boolean)
      .join('; ');
  }
  // The proof speaks of the result, and not of a longer list that is shown in its place.
  if (shown !== found && shown !== result.transcripts.length) return countOf(shown, 'transcript');
  const rest = shown < found ? `; ${formatCount(found - shown)} below the abundance limits not shown` : '';
  return (modelSentence(result) ?? countOf(found, 'transcript') + proof(result)) + rest;
}

function proof({ status, lowerBound, unique }: GeneResult): string {
  if (status === 'feasible')
    return `; at least ${formatCount(lowerBound)} ${lowerBound === 1 ? 'is' : 'are'} needed`;
  return unique === false ? ', proved minimum; other sets are as small' : ', proved minimum';
}

/** A gene from reads has its place for an ID, which the line under the title gives. */
export function titleOf({ id, name, locus }: Gene): string {
  if (!name || name === id) return id;
  return locus && id.startsWith(`${locus.sequence}:`) ? name : `${name} (${id})`;
}

/** The gene's name, and under it the place that is drawn and what was found. */
export function heading(view: GeneView, region: Interval | null, width: number, palette: Palette): Block[] {
  const text = shorten(titleOf(view.gene), 13, width, true);
  const facts = [locusCaption(view.gene, region), resultCaption(view)].filter(Boolean).join(' · ');
  return [
    {
      id: 'title',
      shapes: [{ kind: 'text', text, x: 0, y: 7, size: 13, bold: true, fill: palette.text }],
      height: 16,
    },
    paragraph('result', facts, 10, width, palette.muted),
  ];
}

/** Per shown transcript that has them, the reasons for its confidence. With `only`, for those at these places. */
export function reasonLines(view: GeneView, only: readonly number[] | null): string[] {
  return shownTranscripts(view).flatMap((transcript, index) => {
    const sentence = (only?.includes(index) ?? true) && reasonSentence(view.gene, transcript);
    return sentence ? `${transcriptLabel(index)}: ${sentence}` : [];
  });
}

/** What a reader needs to be told of a sashimi plot. */
export function sashimiNotes({ rows, hasSums }: SashimiModel, yAxis: ViewSettings['yAxis']): string[] {
  const axes = yAxis === 'shared' ? 'the rows share one y-axis' : 'each row has its own y-axis';
  return [
    `filled: read depth; arcs: reads across each junction${hasSums ? '; both summed over each group' : ''}`,
    ...(rows.length > 1 ? [`nothing is normalised, and ${axes}`] : []),
  ];
}

export function codingNote(gene: Gene, rows: readonly TrackRow[]): string | false {
  if (!rows.some(({ coding }) => coding)) return false;
  if (gene.genome && rows.every(({ coding }) => coding !== undefined))
    return 'thick: predicted or annotated coding region';
  if (gene.genome) return 'thick: coding region, where the genome or the annotation shows it';
  return `thick${rows.some(({ coding }) => coding === undefined) ? ' in grey rows' : ''}: coding region`;
}

/** Owns up to the rows that were not chosen. */
function missingRows(rows: readonly TrackRow[], all: readonly TrackRow[]): string[] {
  const nouns = { transcript: 'transcript', input: 'transcript', reference: 'reference transcript' };
  return Object.entries(nouns).flatMap(([kind, noun]) => {
    const [drawn, total] = [rows, all].map((some) => some.filter((row) => row.kind === kind).length);
    const whose = kind === 'input' ? 'the file’s ' : '';
    return drawn! > 0 && drawn! < total! ? `${drawn} of ${whose}${countOf(total!, noun)} drawn` : [];
  });
}

/** What a reader needs to be told of the track's marks. `rows` are those of `all` that are drawn. */
export function trackNotes(
  view: GeneView,
  rows: readonly TrackRow[],
  all: readonly TrackRow[],
  facts: readonly Fact[],
): string[] {
  const hasShares = facts.includes('share');
  const hasDots = hasShares && samplesOf(view).length > 0 && rows.some(({ usage }) => usage);
  const counts = view.result?.adjustedCounts ? 'the adjusted counts' : 'these counts';
  const caveat = caveatOf(view.gene, view.result);
  return [
    codingNote(view.gene, rows),
    hasDots && 'share of the gene’s molecules: a dot for each sample, and a bar and number for their mean',
    hasShares && !hasDots && rows.some(({ shareRange }) => shareRange) && 'shares have a 90% range',
    rows.some(({ badges }) => badges.some(({ fact }) => fact === 'certainty')) &&
      `certain: in every smallest set of transcripts that explains ${counts}`,
    facts.includes('confidence') && hasConfidence(rows) && `confidence: ${CONFIDENCE_MEANING}`,
    rows.some(isListed) &&
      `grey: ${rows.some(({ kind }) => kind === 'input') ? 'listed' : 'annotated'} transcripts${rows.some(({ match }) => match !== undefined) ? ', with = and the label of those that were found' : ''}`,
    rows.some(({ leftOut }) => leftOut) && 'hollow exons: a candidate that is not reported',
    rows.some(({ uncrossed }) => uncrossed) && 'a dashed intron is annotated, but no read crosses it',
    markedStretches(view, all).length > 0 &&
      `tinted: ${view.litEvent ? 'the splicing event' : 'where the two transcripts differ'}`,
    ...missingRows(rows, all),
    caveat !== undefined && CAVEATS[caveat].sentence,
  ].filter((note) => note !== false);
}

/** Owns up to whatever the drawing of the graph leaves out. */
export function omissions(layout: GraphLayout, minJunctionCount: number, omittedCounts: number): string[] {
  const { model, constraints } = layout;
  return [
    model.hidden > 0 && `${countOf(model.hidden, 'junction')} below ${formatCount(minJunctionCount)} hidden`,
    model.minor > 0 && `${countOf(model.minor, 'minor junction')} hidden`,
    model.leaving > 0 && `${countOf(model.leaving, 'junction')} out of the region hidden`,
    constraints.omitted > 0 && `${countOf(constraints.omitted, 'constraint')} not drawn`,
    omittedCounts > 0 && `no room for ${countOf(omittedCounts, 'count')}`,
  ].filter((note) => note !== false);
}

export const sentences = (notes: readonly string[]): string =>
  notes.map((note) => `${note[0]!.toUpperCase()}${note.slice(1).replace(/\.$/, '')}.`).join(' ');

export type Block = Omit<Layer, 'x' | 'y'> & { height: number };

export function paragraph(id: string, text: string, size: number, width: number, fill: string): Block {
  const lines = wrap(text, size, width);
  const leading = size + 3;
  const shapes = lines.map((line, i): Shape => ({
    kind: 'text',
    text: line,
    x: 0,
    y: (i + 0.5) * leading,
    size,
    fill,
  }));
  return { id, shapes, height: lines.length * leading };
}

/** The key's entries, flowed into lines: one layer each, placed from the key's top left. */
export function flowKey(entries: readonly KeyEntry[], width: number, palette: Palette): Layer[] {
  let [x, y] = [0, 0];
  return entries.map(({ symbol, width: symbolWidth, text }, index) => {
    const indent = symbolWidth > 0 ? symbolWidth + 4 : 0;
    const needed = indent + textWidth(text, 10);
    if (x > 0 && x + needed > width) [x, y] = [0, y + 16];
    const shapes: Shape[] = [
      ...symbol,
      { kind: 'text', text, x: indent, y: 6, size: 10, fill: palette.muted },
    ];
    const layer = { id: `key-${index + 1}`, x, y, shapes };
    x += needed + 14;
    return layer;
  });
}
