import type { TranscriptEstimate } from '../../model/confidence';
import { containsChain } from '../../model/constraint';
import type { Gene, Interval, Strand } from '../../model/gene';
import { groupShare, usageOf, type GeneUsage } from '../../samples/usage';
import { hasBases } from '../../transcripts/sequence/bases';
import { codingRegionOf } from '../../transcripts/sequence/coding-region';
import { exonsOfPath, strandOfPath } from '../../transcripts/exon-map';
import { describeTranscripts, type TranscriptModel } from '../../transcripts/transcripts';
import { setsByGroup } from '../drawing/sample-sets';
import { shorten } from '../drawing/text';
import { changesSince, type Change } from '../gene/changes';
import { formatConfidence, formatReads, reasonSentence, shareWithRange } from '../gene/confidence';
import { mapGene } from '../gene/gene-map';
import {
  colourOfTranscript,
  reportedTranscripts,
  samplesOf,
  shownTranscripts,
  type GeneItem,
  type GeneView,
} from '../gene/gene-view';
import type { Fact } from './facts';
import { listedRows, twinInInput } from './listed-rows';
import { followsForm, stretchesOfEvent } from '../gene/lit-event';
import { intervalOfItem } from '../gene/item-facts';
import { transcriptLabel } from '../gene/names';
import { countOf, formatCount, formatShare } from '../gene/numbers';

const WIDEST_NAME = 120;

export interface Badge {
  text: string;
  /** Said instead where room is short. */
  brief?: string;
  tone: 'good' | 'warn' | 'bad' | 'tie' | 'accent' | 'muted';
  /** The choice by which a figure leaves it out. Without one it always shows. */
  fact?: Fact;
}

export interface TrackRow extends Pick<TranscriptEstimate, 'confidence' | 'reads' | 'shareRange'> {
  kind: 'transcript' | 'went' | 'input' | 'reference';
  /** Its place among the shown transcripts; -1 for the other kinds. */
  index: number;
  label: string;
  /** Its ID in exports, or for a listed transcript in its file. */
  id?: string;
  /** What a listed transcript is called. */
  name?: string;
  /** The place of the shown transcript that a listed one is. */
  match?: number;
  colour?: string;
  exons: Interval[];
  strand: Strand;
  weight?: number;
  unit?: Gene['countUnit'];
  share?: number;
  /** What each of several samples has of the shown transcripts, among which this is at `index`. */
  usage?: GeneUsage;
  /** The span that is drawn thick; `null` if it is known to have none. */
  coding?: Interval | null;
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

function badgesOf(gene: Gene, model: TranscriptModel, change: Change | null | undefined): Badge[] {
  const badges: Badge[] = [];
  const [least, greatest] = model.weightRange ?? [0, 0];
  const range = least < greatest ? ` ${formatCount(least)}–${formatCount(greatest)}` : '';
  if (model.certain === true)
    badges.push({ text: `certain${range}`, brief: 'certain', tone: 'good', fact: 'certainty' });
  if (model.certain === false) badges.push({ text: 'uncertain', tone: 'tie', fact: 'certainty' });
  if (model.novelty)
    badges.push({ text: model.novelty, tone: model.novelty === 'known' ? 'muted' : 'warn', fact: 'novelty' });
  const twin = twinInInput(gene, model.exons);
  if (twin)
    badges.push({ text: shorten(twin.name ?? twin.id, 10, WIDEST_NAME), tone: 'muted', fact: 'novelty' });
  if (change?.kind === 'came') badges.push({ text: 'added', tone: 'accent', fact: 'changes' });
  if (change?.kind === 'changed')
    badges.push({ text: `was ${formatCount(change.from)}`, tone: 'accent', fact: 'changes' });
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

/** Such as a further line, "Share in control 12%, in treated 48%". */
function describeShares(view: GeneView, usage: GeneUsage | undefined, index: number): string {
  const parts = setsByGroup(samplesOf(view), 'light').flatMap(({ name, members }) => {
    const share = usage && groupShare(usage, index, members);
    return share === undefined ? [] : `in ${name} ${formatShare(share)}`;
  });
  return parts.length > 0 ? `\nShare ${parts.join(', ')}` : '';
}

/** The shown transcripts, then those that went, then the input's own and the reference. */
export function trackRows(view: GeneView): TrackRow[] {
  const { gene } = view;
  const map = mapGene(gene);
  const transcripts = [...shownTranscripts(view)];
  const reported = reportedTranscripts(view);
  // An alternative is a whole decomposition, so what was left out of the result is already in it.
  const lacksSome = transcripts.length === reported.length && reported[0] === view.result?.transcripts[0];
  const leftOut = lacksSome ? view.result?.leftOut : undefined;
  const models = describeTranscripts(gene, { transcripts, leftOut }, { map });
  const usage = usageOf({ transcripts, leftOut });
  const baselineGene = view.baselineGene ?? gene;
  const changes =
    view.baseline &&
    changesSince({ gene: baselineGene, transcripts: view.baseline }, { gene, transcripts: reported });
  const chosen = (view.chosen ?? []).filter((index) => models[index]);
  const constraint = gene.constraints[view.litConstraint ?? -1];
  const pointed = constraint?.chains ?? (view.litChains?.length === 1 ? view.litChains : undefined);

  function isLit({ path, exons }: TranscriptModel, index: number): boolean {
    if (pointed) return pointed.every((chain) => containsChain(path, chain));
    if (view.litEvent) return view.litEvent.some((form) => followsForm(exons, form));
    return chosen.length === 0 || chosen.includes(index);
  }

  const rows = models.map((model, index): TrackRow => {
    const isLeftOut = index >= reported.length;
    const badges: Badge[] = isLeftOut
      ? [{ text: 'left out', tone: 'muted' }]
      : badgesOf(gene, model, changes?.marks[index]);
    return {
      kind: 'transcript',
      index,
      label: transcriptLabel(index),
      id: model.id,
      colour: colourOfTranscript(view, index),
      exons: model.exons,
      strand: strandOfPath(map, model.path),
      weight: model.weight,
      unit: gene.countUnit,
      share: model.share,
      usage,
      coding: hasBases(gene, model)
        ? (codingRegionOf(gene, model)?.span ?? null)
        : twinInInput(gene, model.exons)?.cds,
      confidence: model.confidence,
      reads: model.reads,
      shareRange: model.shareRange,
      leftOut: isLeftOut,
      uncrossed: model.uncrossedIntrons,
      badges,
      faded: !isLit(model, index),
      description: `${transcriptLabel(index)}: ${describeRow(gene, model, badges)}${describeShares(view, usage, index)}`,
    };
  });
  for (const { path, weight } of changes?.went ?? []) {
    const badges: Badge[] = [{ text: 'removed', tone: 'bad', fact: 'changes' }];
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
  return [...rows, ...listedRows(gene, models)];
}

/** The rows with only the badges that tell these facts. */
export const withFacts = (rows: readonly TrackRow[], facts: readonly Fact[]): TrackRow[] =>
  rows.map((row) => ({ ...row, badges: row.badges.filter(({ fact }) => !fact || facts.includes(fact)) }));

/** The stretches that exactly one of two transcripts covers. */
export function differingStretches(a: readonly Interval[], b: readonly Interval[]): Interval[] {
  // Each exon edge switches one transcript on or off, so sorted edges pair up around the differences.
  const edges = [...a, ...b].flatMap(([start, end]) => [start, end + 1]).sort((p, q) => p - q);
  return edges.flatMap((edge, i): Interval[] =>
    i % 2 === 0 && edge < edges[i + 1]! ? [[edge, edges[i + 1]! - 1]] : [],
  );
}

/** What the track tints: the bases or the event that the user points at, where two chosen transcripts differ, or else the chosen exon or intron. */
export function markedStretches(
  view: GeneView,
  rows: readonly TrackRow[],
  item: GeneItem | null = null,
): Interval[] {
  if (view.litStretch) return [view.litStretch];
  if (view.litEvent) return stretchesOfEvent(view.litEvent);
  const [a, b] = (view.chosen ?? []).flatMap((index) =>
    rows[index]?.kind === 'transcript' ? [rows[index]] : [],
  );
  if (a && b) return differingStretches(a.exons, b.exons);
  const interval = item && intervalOfItem(view, item);
  return interval ? [interval] : [];
}
