import { isEstimated, type Gene } from '../../model/gene';
import { sizeOf, type GeneResult } from '../../model/result';
import { CONFIDENCE_MEANING, reasonSentence } from '../gene/confidence';
import { CAVEATS, caveatOf, estimateSentence } from '../gene/estimate';
import { reportedTranscripts, shownTranscripts, type GeneView } from '../gene/gene-view';
import { transcriptLabel } from '../gene/names';
import { hasConfidence } from '../track/track-facts';
import type { TrackRow } from '../track/track-model';
import type { KeyEntry } from '../graph/graph-key';
import type { GraphLayout } from '../graph/graph-layout';
import type { Palette } from '../drawing/palette';
import type { Shape } from '../drawing/shapes';
import { countOf, formatCount } from '../gene/numbers';
import { textWidth, wrap } from '../drawing/text';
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
  if (isEstimated(view.gene)) {
    const unseen = shown < found ? `; ${countOf(found - shown, 'candidate')} left out and not shown` : '';
    return estimateSentence(view.gene, result) + unseen;
  }
  // The proof speaks of the result, and not of a longer list that is shown in its place.
  if (shown !== found && shown !== result.transcripts.length) return countOf(shown, 'transcript');
  const rest = shown < found ? `; ${formatCount(found - shown)} below the abundance limits not shown` : '';
  return `${countOf(found, 'transcript')}${proof(result)}${rest}`;
}

function proof({ status, lowerBound, unique }: GeneResult): string {
  if (status === 'feasible')
    return `; at least ${formatCount(lowerBound)} ${lowerBound === 1 ? 'is' : 'are'} needed`;
  return unique === false ? ', proved minimum; other sets are as small' : ', proved minimum';
}

/** Per shown transcript that has them, the reasons for its confidence. */
export function reasonLines(view: GeneView): string[] {
  return shownTranscripts(view).flatMap((transcript, index) => {
    const sentence = reasonSentence(view.gene, transcript);
    return sentence ? `${transcriptLabel(index)}: ${sentence}` : [];
  });
}

/** What a reader needs to be told of the track's marks. */
export function trackNotes(view: GeneView, rows: readonly TrackRow[]): string[] {
  const shown = shownTranscripts(view);
  const counts = view.result?.adjustedCounts ? 'the adjusted counts' : 'these counts';
  const caveat = caveatOf(view.gene);
  return [
    shown.some(({ certain }) => typeof certain === 'boolean') &&
      `certain: in every smallest set of transcripts that explains ${counts}`,
    hasConfidence(rows) && `confidence: ${CONFIDENCE_MEANING}`,
    shown.length > reportedTranscripts(view).length && 'hollow exons: a candidate that is not reported',
    rows.some(({ uncrossed }) => uncrossed) && 'a dashed intron is annotated, but no read crosses it',
    caveat !== undefined && CAVEATS[caveat].sentence,
  ].filter((note) => note !== false);
}

/** Owns up to whatever the drawing of the graph leaves out. */
export function omissions(layout: GraphLayout, minJunctionCount: number, omittedCounts: number): string[] {
  const { model, constraints } = layout;
  return [
    model.hidden > 0 && `${countOf(model.hidden, 'junction')} below ${formatCount(minJunctionCount)} hidden`,
    model.minor > 0 && `${countOf(model.minor, 'minor junction')} hidden`,
    constraints.omitted > 0 && `${countOf(constraints.omitted, 'constraint')} not drawn`,
    omittedCounts > 0 && `no room for ${countOf(omittedCounts, 'count')}`,
  ].filter((note) => note !== false);
}

export type Block = Omit<Layer, 'x' | 'y'> & { height: number };

export function paragraph(id: string, text: string, size: number, width: number, fill: string): Block {
  const lines = wrap(text, size, width);
  const leading = size + 4;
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
