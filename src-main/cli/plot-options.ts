// From the flags of `sluice plot` to a figure's options, for the gene that is drawn.
import { usualParts, type FigureOptions } from '../../src-core/figure/export/figure-options';
import type { GeneView } from '../../src-core/figure/gene/gene-view';
import { hasSashimi } from '../../src-core/figure/sashimi/sashimi-model';
import { findRow, isListed } from '../../src-core/figure/track/listed-rows';
import { trackRows, type TrackRow } from '../../src-core/figure/track/track-model';
import type { Gene, Interval } from '../../src-core/model/gene';
import { sharedBases, spanOf } from '../../src-core/model/intervals';
import { groupsOf } from '../../src-core/model/samples';
import { findSequence, parseRegion } from '../../src-core/reads/alignments/region';
import { UsageError } from './exit-status';
import type { PlotFlags } from './plot-flags';

export interface Zoom {
  sequence: string;
  region: Interval;
}

export function parseZoom(text: string): Zoom {
  const sequence = /^(.+):\s*\d[\d,]*\s*(-|–|\.\.)\s*\d[\d,]*(:[+-])?$/.exec(text.trim())?.[1];
  if (!sequence) throw new UsageError(`--zoom takes a place such as chr1:1000-2000, which "${text}" is not.`);
  const { start, end } = parseRegion(text, [{ name: sequence, length: Infinity }]);
  return { sequence, region: [start, end] };
}

export function liesIn({ locus }: Gene, { sequence, region }: Zoom): boolean {
  const exons = locus?.exons.filter((exon) => !!exon) ?? [];
  return (
    exons.length > 0 &&
    findSequence([locus!.sequence], sequence) === 0 &&
    sharedBases(spanOf(exons), region) > 0
  );
}

function partsOf(flags: PlotFlags, gene: Gene): FigureOptions['parts'] {
  if (flags.parts?.includes('sashimi') && !hasSashimi(gene))
    throw new UsageError(
      'A sashimi plot needs aligned reads. For this input, use --parts graph,transcripts.',
    );
  // These two speak of the graph, so they bring it in where it is not usual.
  return flags.parts ?? (flags.contracted || flags.showConstraints ? ['graph', ...usualParts(gene)] : null);
}

function namedRows(flag: string, names: readonly string[], rows: readonly TrackRow[]): TrackRow[] {
  return names.map((name) => {
    const row = findRow(rows, name);
    if (row) return row;
    const offered =
      rows
        .slice(0, 8)
        .map((each) => each.name ?? each.label)
        .join(', ') + (rows.length > 8 ? ', …' : '');
    throw new UsageError(`${flag}: the gene has no "${name}". It has ${offered || 'none'}.`);
  });
}

function referencesOf({ references }: PlotFlags, rows: readonly TrackRow[]): FigureOptions['references'] {
  if (!references) return null;
  const word = references.join();
  if (word === 'all' || word === 'matched') return word;
  return word === 'none'
    ? []
    : namedRows('--references', references, rows.filter(isListed)).map(({ id }) => id!);
}

export function figureOptionsOf(flags: PlotFlags, view: GeneView, zoom?: Zoom): Partial<FigureOptions> {
  const { introns, theme, title, notes, yAxis, fiveToThree, minorJunctions, contracted } = flags;
  const unknown = flags.compare?.find((group) => !groupsOf(view.samples ?? []).includes(group));
  if (unknown !== undefined) throw new UsageError(`--compare: no sample is in a group called "${unknown}".`);
  const rows = trackRows(view);
  const own = rows.filter(({ kind }) => kind === 'transcript');
  return {
    ...{ introns, theme, title, notes, yAxis, fiveToThree, minorJunctions, contracted },
    parts: partsOf(flags, view.gene),
    region: zoom?.region,
    width: flags.width === 'auto' ? null : flags.width,
    sashimiRows: flags.rows,
    minJunctionCount: flags.minJunction,
    constraints: flags.hideConstraints ? false : flags.showConstraints,
    transcripts:
      flags.transcripts && namedRows('--transcripts', flags.transcripts, own).map(({ index }) => index),
    references: referencesOf(flags, rows),
    facts: flags.badges,
  };
}
