import { clamp } from '../../model/clamp';
import type { ViewSettings } from '../gene/gene-view';
import { DepthProfile } from '../track/coverage-shape';
import type { Plot } from '../track/genome-scale';
import { dealArcs, levelsOn, type ArcLane } from './arc-lanes';
import type { Bridge } from './bridge';
import type { SashimiModel, SashimiJunction, SashimiRow } from './sashimi-model';

/** The height of a count, with a little air. */
export const COUNT_HEIGHT = 10;
/** The lowest row that holds a coverage, and a count on either side of its floor. */
export const LEAST_ROW_HEIGHT = 30;
/** The coverage keeps this much of a row, or else the arcs give up their room over it. */
const LEAST_COVERAGE = { share: 0.38, height: 30 };
/** An arc of this many reads may be the thickest. One of a read or two stays thin, even if no other has more. */
const WELL_SUPPORTED = 20;
/** About 0.5 pt, the finest line that journals print. */
const THINNEST = 0.65;
const THICKEST = { roomy: 2.6, low: 1.8 };
/** A long arc levels off within this many pixels, so that it clears what lies under it. */
const WIDEST_SHOULDER = 40;
/** Between levels of arcs, so that each has room for its counts. */
const LEVEL_STEP = 13;
/** How far the lowest arcs reach from their feet. */
const FIRST_RISE = 8;
/** The most of a row's height that the further levels of both sides take together. */
const LEVELS_SHARE = 0.3;

export interface PlacedArc extends SashimiJunction {
  /** In this row. */
  count: number;
  bridge: Bridge;
  side: ArcLane['side'];
  thickness: number;
}

/** One row, with its top at 0. */
export interface PlacedRow extends Pick<SashimiRow, 'name' | 'detail' | 'colour'> {
  profile: DepthProfile;
  /** The depth at the top of its axis. */
  ceiling: number;
  /** Strongest first. */
  arcs: PlacedArc[];
}

export interface SashimiLayout {
  plot: Plot;
  rowHeight: number;
  /** The arcs above stand on the coverage. Otherwise they stand on the floor, in the introns. */
  isRoomy: boolean;
  /** The y, in each row, of the top of the axis and of depth 0. */
  top: number;
  floor: number;
  rows: PlacedRow[];
}

type PerSide = Record<ArcLane['side'], number>;

/** How a row's height is shared between the arcs above, the coverage, and the arcs below. */
interface RowPlan extends Pick<SashimiLayout, 'isRoomy' | 'top' | 'floor'> {
  /** How far the first level reaches, and each further one. */
  rise: PerSide;
  step: PerSide;
}

const further = (levels: number) => Math.max(0, levels - 1);

/** The height that the arcs of one side take in a roomy row, with their counts. */
const roomFor = (levels: number, step: number) =>
  levels === 0 ? COUNT_HEIGHT / 2 : FIRST_RISE + further(levels) * step + COUNT_HEIGHT + 2;

function roomyRow({ above, below }: PerSide, height: number): RowPlan {
  const step = Math.min(LEVEL_STEP, (height * LEVELS_SHARE) / Math.max(1, further(above) + further(below)));
  return {
    isRoomy: true,
    top: roomFor(above, step),
    floor: height - roomFor(below, step),
    rise: { above: FIRST_RISE, below: FIRST_RISE },
    step: { above: step, below: step },
  };
}

/** Counts above share the coverage's height, and those below lie on their arcs. */
function lowRow({ above, below }: PerSide, height: number): RowPlan {
  const half = COUNT_HEIGHT / 2;
  const wanted = below === 0 ? 2 : COUNT_HEIGHT + 1 + further(below) * COUNT_HEIGHT;
  const under = Math.min(wanted, Math.max(COUNT_HEIGHT + 1, height * LEVELS_SHARE));
  const [top, floor] = [half, height - under];
  const rise = { above: Math.max(half, (floor - top) / (above + 1.5)), below: half + 1 };
  const stepWithin = (room: number, levels: number) =>
    clamp(room / Math.max(1, further(levels)), 0, LEVEL_STEP);
  const step = {
    above: stepWithin(floor - top - rise.above, above),
    below: stepWithin(under - half - rise.below, below),
  };
  return { isRoomy: false, top, floor, rise, step };
}

const levelsOf = (lanes: readonly ArcLane[]): PerSide => ({
  above: levelsOn(lanes, 'above'),
  below: levelsOn(lanes, 'below'),
});

function planRow(levels: PerSide, height: number): RowPlan {
  const roomy = roomyRow(levels, height);
  const needed = Math.max(LEAST_COVERAGE.height, LEAST_COVERAGE.share * height);
  return roomy.floor - roomy.top >= needed ? roomy : lowRow(levels, height);
}

/** The height at which a row has room for every level of its arcs, and `coverage` pixels for the depth. */
export function roomyRowHeight(model: SashimiModel, plot: Plot, coverage: number): number {
  const { above, below } = levelsOf(dealArcs(model, plot));
  const forLevels = ((further(above) + further(below)) * LEVEL_STEP) / LEVELS_SHARE;
  return Math.ceil(Math.max(forLevels, coverage + roomFor(above, LEVEL_STEP) + roomFor(below, LEVEL_STEP)));
}

export function layoutSashimi(
  model: SashimiModel,
  plot: Plot,
  rowHeight: number,
  yAxis: ViewSettings['yAxis'],
): SashimiLayout {
  const lanes = dealArcs(model, plot);
  const { isRoomy, top, floor, rise, step } = planRow(levelsOf(lanes), rowHeight);
  const profiles = model.rows.map(({ coverage }) => new DepthProfile(coverage, plot));
  const peaks = profiles.map(({ peak }) => peak);
  const strongest = model.rows.map(({ reads }) =>
    lanes.reduce((most, { junction }) => Math.max(most, reads[junction]!), 0),
  );
  const topOf = (perRow: number[], row: number) =>
    Math.max(1, ...(yAxis === 'shared' ? perRow : [perRow[row]!]));
  // Narrow arcs must not fill in, and all must keep to one scale.
  const spans = lanes.map(({ left, right }) => right - left).sort((a, b) => a - b);
  const thickest = clamp(
    (spans[spans.length >> 1] ?? 0) / 3,
    2 * THINNEST,
    THICKEST[isRoomy ? 'roomy' : 'low'],
  );

  const rows = model.rows.map(({ name, detail, colour, reads }, row): PlacedRow => {
    const [profile, ceiling, busiest] = [profiles[row]!, topOf(peaks, row), topOf(strongest, row)];
    const surfaceOver = (from: number, to: number) =>
      isRoomy ? floor - ((floor - top) * profile.greatest(from, to)) / ceiling : floor;
    const bridgeOf = ({ left, right, from, to, side, level }: ArcLane): Bridge => {
      const reach = rise[side] + (level - 1) * step[side];
      const half = (right - left) / 2;
      if (side === 'below')
        return {
          left,
          right,
          leftFoot: floor,
          rightFoot: floor,
          crown: floor + reach,
          shoulder: Math.min(half, 4 * reach),
        };
      const [leftFoot, rightFoot] = [surfaceOver(left - 1, left), surfaceOver(right, right + 1)];
      const crown = surfaceOver(from - 1, to + 1) - reach;
      return { left, right, leftFoot, rightFoot, crown, shoulder: Math.min(half, WIDEST_SHOULDER) };
    };
    const arcs = lanes
      .filter(({ junction }) => reads[junction]! > 0)
      .map((lane): PlacedArc => {
        const count = reads[lane.junction]!;
        const strength = Math.sqrt(count / Math.max(busiest, WELL_SUPPORTED));
        const thickness = THINNEST + strength * (thickest - THINNEST);
        return {
          ...model.junctions[lane.junction]!,
          count,
          bridge: bridgeOf(lane),
          side: lane.side,
          thickness,
        };
      });
    return { name, detail, colour, profile, ceiling, arcs: arcs.sort((a, b) => b.count - a.count) };
  });
  return { plot, rowHeight, isRoomy, top, floor, rows };
}
