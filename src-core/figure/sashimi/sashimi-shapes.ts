import { sharedBases } from '../../model/intervals';
import { mix, type Palette } from '../drawing/palette';
import { d, type Shape } from '../drawing/shapes';
import { shorten, textWidth } from '../drawing/text';
import type { GeneItem } from '../gene/gene-view';
import { countOf, formatCount } from '../gene/numbers';
import type { GraphPaint } from '../graph/graph-paint';
import type { Plot } from '../track/genome-scale';
import { drawDepthAxis } from '../track/track-header';
import { GAP } from '../track/track-row';
import { COUNT_SIZE } from './arc-lanes';
import { bridgePath, heightsBetween } from './bridge';
import { placeCounts } from './sashimi-counts';
import type { PlacedArc, PlacedRow, SashimiLayout } from './sashimi-layout';
import type { SashimiModel } from './sashimi-model';

const NAME_SIZE = 11;
const DETAIL_SIZE = 9;
const NAME_INDENT = 8;
const WIDEST_NAME = 150;
/** How far from an arc the pointer may be. */
const REACH = 5;

/** The room that the rows' names need to the right of the plot. */
export function namesWidth({ rows }: SashimiModel): number {
  const widths = rows.flatMap(({ name, detail }) => [
    textWidth(name, NAME_SIZE, true),
    textWidth(detail, DETAIL_SIZE),
  ]);
  return GAP + NAME_INDENT + Math.min(WIDEST_NAME, Math.max(...widths)) + 1;
}

const itemOf = ({ edge }: PlacedArc): GeneItem | undefined =>
  edge === undefined ? undefined : { kind: 'junction', edge };

function drawName(
  { name, detail, colour }: PlacedRow,
  layout: SashimiLayout,
  room: number,
  palette: Palette,
): Shape[] {
  const [x, y] = [layout.plot.right + GAP, Math.max(12, (layout.top + layout.floor) / 2)];
  const indent = colour ? NAME_INDENT : 0;
  const text = { kind: 'text', x: x + indent } as const;
  const fit = room - GAP - indent;
  return [
    ...(colour
      ? [{ kind: 'rect', x, y: y - 11, width: 3.5, height: 22, radius: 1, fill: colour } as const]
      : []),
    {
      ...text,
      text: shorten(name, NAME_SIZE, fit, true),
      y: y - 5.5,
      size: NAME_SIZE,
      bold: true,
      fill: palette.text,
    },
    { ...text, text: shorten(detail, DETAIL_SIZE, fit), y: y + 6.5, size: DETAIL_SIZE, fill: palette.muted },
  ];
}

/**
 * One row, with its top at 0, and how many of its counts had no room. While something is lit in `paint`, the
 * other arcs fade. `nameRoom` is the width to the right of the plot.
 */
export function drawSashimiRow(
  row: PlacedRow,
  layout: SashimiLayout,
  paint: GraphPaint,
  nameRoom: number,
  palette: Palette,
): { shapes: Shape[]; omitted: number } {
  const { plot, top, floor } = layout;
  const hue = row.colour ?? palette.exon;
  const isAnyLit = paint.edges.some(({ emphasis }) => emphasis === 'lit');
  const isFaded = ({ edge }: PlacedArc) =>
    isAnyLit && (paint.edges[edge ?? -1]?.emphasis ?? 'faded') === 'faded';
  const arcs = row.arcs.toSorted((a, b) => Number(isFaded(a)) - Number(isFaded(b)));
  const counts = placeCounts(arcs, layout);
  const fill = row.colour ? mix(hue, palette.surface, 0.5) : palette.coverage;

  const shapes: Shape[] = [
    { kind: 'path', d: row.profile.outline(floor, (floor - top) / row.ceiling), fill },
    { kind: 'path', d: d`M${plot.left} ${floor}H${plot.right}`, stroke: fill, strokeWidth: 0.75 },
    ...drawDepthAxis(row.ceiling, plot, top, floor, palette),
    ...arcs.toReversed().map((arc): Shape => ({
      kind: 'path',
      d: bridgePath(arc.bridge, plot.left, plot.right),
      stroke: isFaded(arc) ? mix(hue, palette.surface, 0.78) : hue,
      strokeWidth: arc.thickness,
    })),
    ...counts.flatMap(({ arc, bounds }): Shape[] => [
      { kind: 'rect', ...bounds, radius: 3, fill: palette.surface },
      {
        kind: 'text',
        text: formatCount(arc.count),
        x: bounds.x + bounds.width / 2,
        y: bounds.y + bounds.height / 2,
        size: COUNT_SIZE,
        anchor: 'middle',
        fill: isFaded(arc) ? mix(palette.muted, palette.surface, 0.25) : palette.text,
        item: itemOf(arc),
      },
    ]),
    ...drawName(row, layout, nameRoom, palette),
  ];
  return { shapes, omitted: arcs.length - counts.length };
}

/** Marks the arc of the junction that is chosen or pointed at. */
export function outlineArc(
  { arcs }: PlacedRow,
  { left, right }: Plot,
  item: GeneItem | null,
  stroke: string,
): Shape[] {
  const arc = item?.kind === 'junction' && arcs.find(({ edge }) => edge === item.edge);
  return arc
    ? [{ kind: 'path', d: bridgePath(arc.bridge, left, right), stroke, strokeWidth: arc.thickness + 3 }]
    : [];
}

/** The junction whose arc passes nearest to a point of the row, within reach. */
export function junctionAt({ arcs }: PlacedRow, x: number, y: number): GeneItem | null {
  let [nearest, least]: [GeneItem | undefined, number] = [undefined, REACH];
  for (const arc of arcs) {
    const heights = heightsBetween(arc.bridge, x - 2, x + 2);
    const distance = heights ? Math.max(heights[0] - y, y - heights[1], 0) : Infinity;
    if (distance < least) [nearest, least] = [itemOf(arc), distance];
  }
  return nearest ?? null;
}

/** Owns up to the junctions in sight that are not drawn, and to the counts that had no room. */
export function sashimiOmissions(
  { unseen }: SashimiModel,
  plot: Plot,
  minJunctionCount: number,
  omitted: number,
): string[] {
  const [minor, struck, few] = [unseen.minor, unseen.struck, unseen.belowCount].map(
    (introns) => introns.filter((intron) => sharedBases(intron, plot.sight) > 0).length,
  );
  return [
    few! > 0 && `arcs of fewer than ${countOf(minJunctionCount, 'read')} hidden`,
    minor! > 0 && `${countOf(minor!, 'minor junction')} hidden`,
    struck! > 0 && `${countOf(struck!, 'junction')} struck out`,
    omitted > 0 && `no room for ${countOf(omitted, 'count')}`,
  ].filter((note) => note !== false);
}
