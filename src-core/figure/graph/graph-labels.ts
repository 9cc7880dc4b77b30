import { arcY, type Arc } from '../drawing/arc';
import type { GeneView } from '../gene/gene-view';
import { FLAG_REACH, LABEL_SIZE, type GraphLayout, type PlacedLink } from './graph-layout';
import { EMPHASIS_RANK, type GraphPaint } from './graph-paint';
import { Occupancy } from '../drawing/occupancy';
import { mix, type Palette } from '../drawing/palette';
import { clamp } from '../../model/clamp';
import { d, grow, type Bounds, type Shape } from '../drawing/shapes';
import { formatCount } from '../gene/numbers';
import { shorten, textWidth } from '../drawing/text';

/** The stretch of a layout that is in sight. */
export interface Sight {
  left: number;
  right: number;
}

const LABEL_HEIGHT = 13;
const SMALL_SIZE = 9;
/** In a row narrower than this share of its natural width, counts are set in small type. */
const SQUEEZED = 0.75;
/** A count that lies on more arcs than this could belong to any of them. */
const MAX_CROSSINGS = 2;
/** Levels closer than this are a crowd, in which it is hard to tell whose a count is. */
const CROWDED_STEP = 5;
/** Only the most telling counts are tried, one for this many pixels of width, which bounds the work. */
const PITCH = { usual: 3, crowded: 24 };
/** Each count that is tried is tested against each arc, so a gene of thousands of junctions tries fewer. */
const MAX_PAIRS = 500_000;

function crosses(arc: Arc, { x, y, width, height }: Bounds): boolean {
  const [left, right] = [Math.max(x, arc.left), Math.min(x + width, arc.right)];
  const top = Math.min(arc.base, arc.base + arc.rise);
  if (left > right || y + height < top || y > top + Math.abs(arc.rise)) return false;
  const ys = [left, right, clamp((arc.left + arc.right) / 2, left, right)].map((at) => arcY(arc, at));
  return Math.min(...ys) < y + height && Math.max(...ys) > y;
}

/** A box's name as it fits inside: in full, in small type, or cut short. `null` if the box is too narrow. */
export function nameOnBox({ label, width }: GraphLayout['boxes'][number]) {
  if (textWidth(label, LABEL_SIZE, true) < width - 1) return { text: label, size: LABEL_SIZE, bold: true };
  if (textWidth(label, SMALL_SIZE) < width - 1) return { text: label, size: SMALL_SIZE };
  return width < 44
    ? null
    : { text: shorten(label, LABEL_SIZE, width - 4, true), size: LABEL_SIZE, bold: true };
}

/** A ruler under boxes too narrow for their names: every fifth or tenth, where no count or flag is in the way. */
function nameNarrowBoxes(layout: GraphLayout, taken: Occupancy, palette: Palette, sight: Sight): Shape[] {
  const pitch = layout.width / layout.boxes.length;
  const every = [1, 2, 5, 10].find((step) => step * pitch >= 36);
  return (every ? layout.boxes : []).flatMap((box): Shape[] => {
    // A name that is not a plain number is always tried.
    if (nameOnBox(box) || Number(box.label) % every! > 0) return [];
    const [x, top] = [box.x + box.width / 2, box.y + box.height];
    const width = textWidth(box.label, SMALL_SIZE) + 4;
    const bounds = { x: x - width / 2, y: top + 1, width, height: LABEL_HEIGHT };
    if (bounds.x < sight.left || bounds.x + width > sight.right || !taken.isFree(bounds)) return [];
    taken.take(bounds);
    const item = { kind: 'exon', node: box.nodes[0]! } as const;
    return [
      { kind: 'rect', ...grow(bounds, -2), y: top + 4, radius: 3, fill: palette.surface },
      { kind: 'path', d: d`M${x} ${top}v3`, stroke: palette.muted },
      {
        kind: 'text',
        text: box.label,
        x,
        y: top + 9,
        size: SMALL_SIZE,
        anchor: 'middle',
        fill: palette.muted,
        item,
      },
    ];
  });
}

/** Centres for a link's count, best first: just beyond its top if no other arc is near, and else on the arc. */
function spotsFor(link: PlacedLink, width: number, sight: Sight, layout: GraphLayout): [number, number][] {
  const { arc } = link;
  const middle = (arc.left + arc.right) / 2;
  const clear = LABEL_HEIGHT / 2 + 1;
  if (link.level === 0) {
    const box = layout.boxes[link.from]!;
    const over = Math.min(box.y - 1, arc.base + arc.rise - link.thickness / 2) - clear;
    // Under a crowded row it would be unclear which gap a count is for.
    const under = box.y + box.height + clear + 1;
    // A flag on either exon may stand in the way. The count stays over its own arc.
    const aside = (arc.right - arc.left) / 4;
    const overs = [0, aside, -aside].map((shift): [number, number] => [middle + shift, over]);
    return box.width >= 18 ? [...overs, [middle, under]] : overs;
  }
  const [left, right] = [Math.max(arc.left, sight.left), Math.min(arc.right, sight.right)];
  const play = right - left - width - 16;
  const along = (play > 0 ? [0, -1, 1, -2, 2, -3, 3, -4, 4] : []).map((step): [number, number] => {
    const x = (left + right) / 2 + step * play * 0.11;
    return [x, arcY(arc, x)];
  });
  const top = arc.base + arc.rise;
  const beyond: [number, number] = [
    (left + right) / 2,
    top + Math.sign(arc.rise) * (link.thickness / 2 + clear),
  ];
  const around = grow({ x: beyond[0] - width / 2, y: beyond[1], width, height: 0 }, LABEL_HEIGHT);
  const isAlone =
    Math.abs(arcY(arc, beyond[0]) - top) < 1 &&
    layout.links.every((other) => other === link || !crosses(other.arc, around));
  return isAlone ? [beyond, ...along, [middle, top]] : [...along, [middle, top], [middle, beyond[1]]];
}

/**
 * Places the counts in sight, those that are lit and then the strongest first, and leaves out any for which no free place is left. So no
 * count touches another, or a box, or a flag.
 */
export function labelCounts(
  view: GeneView,
  layout: GraphLayout,
  paint: GraphPaint,
  palette: Palette,
  sight: Sight,
): { shapes: Shape[]; omitted: number } {
  const taken = new Occupancy();
  for (const box of layout.boxes) taken.take(box);
  for (const { x, y, side } of layout.flags) {
    taken.take({ x: x - 5, y: side === 'above' ? y - 15 : y, width: 10, height: 15 });
  }
  const links = layout.links.filter(({ arc }) => arc.right > sight.left && arc.left < sight.right);
  const flags = layout.flags.filter(({ x }) => x > sight.left && x < sight.right);
  const rank = (edge: number) => EMPHASIS_RANK[paint.edges[edge]!.emphasis];
  // Junctions come before starts and ends, and an arc that only passes through matters least.
  const interest = (owner: (typeof links | typeof flags)[number]) => {
    if (!('arc' in owner) || owner.contiguous) return 1;
    return owner.arc.left < sight.left && owner.arc.right > sight.right ? 0 : 2;
  };
  const overdemanded = view.result?.clash?.junction;
  const wanted = [...links, ...flags]
    .filter(({ label, edge }) => label !== '' || edge === overdemanded?.edge)
    .sort(
      (a, b) =>
        rank(b.edge) - rank(a.edge) || interest(b) - interest(a) || b.count - a.count || a.edge - b.edge,
    );
  const floor = layout.constraints.lanes > 0 ? layout.constraints.top : layout.height;

  const crowded = layout.levelStep < CROWDED_STEP;
  // In a squeezed row a count is wider than its own arc, and must keep off all others. Faded ones go.
  const allowed = layout.spread < 0.5 && !crowded ? 0 : MAX_CROSSINGS;
  const room = (sight.right - sight.left) / (crowded ? PITCH.crowded : PITCH.usual);
  const tried = wanted
    .filter(({ edge }) => allowed > 0 || rank(edge) > 0)
    .slice(0, Math.min(room, Math.ceil(MAX_PAIRS / links.length)));

  const size = layout.spread < SQUEEZED ? SMALL_SIZE : LABEL_SIZE;
  const shapes: Shape[] = [];
  let omitted = wanted.length - tried.length;
  for (const owner of tried) {
    const { edge } = owner;
    const clashes = overdemanded?.edge === edge;
    const text = clashes ? `${owner.label} (needs ${formatCount(overdemanded.needed)})` : owner.label;
    const width = textWidth(text, size, clashes) + ('arc' in owner && owner.level > 0 ? 7 : 3);
    const reach = FLAG_REACH - LABEL_HEIGHT / 2 - 2;
    const spots =
      'arc' in owner
        ? spotsFor(owner, width, sight, layout)
        : [[owner.x, owner.y + (owner.side === 'above' ? -reach : reach)] as const];
    // Faded arcs are no rivals to a lit one, and where room is short neither are much thinner ones.
    const slightest = crowded || layout.spread < SQUEEZED ? owner.count / 3 : 0;
    const rivals = (bounds: Bounds) => {
      let found = 0;
      for (const link of links) {
        if (link === owner || link.count < slightest || rank(link.edge) < Math.min(1, rank(edge))) continue;
        if (crosses(link.arc, bounds) && ++found > MAX_CROSSINGS) break;
      }
      return found;
    };

    let best: Bounds | undefined;
    // An arc that skips exons has a crown of its own, on which its count is plainly its.
    const tolerated = 'level' in owner && owner.level > 0 ? Math.max(1, allowed) : allowed;
    let fewest = clashes ? Infinity : tolerated + 1;
    for (const [middle, y] of spots) {
      const x = clamp(middle - width / 2, 0, layout.width - width);
      const bounds = { x, y: y - LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT };
      const inside =
        x >= sight.left && x + width <= sight.right && bounds.y >= 0 && y + LABEL_HEIGHT / 2 <= floor;
      if (!inside || !taken.isFree(bounds)) continue;
      const found = rivals(bounds);
      if (found < fewest) [best, fewest] = [bounds, found];
      // A count between neighbours moves under the row only if it must.
      if (fewest === 0 || (best && 'level' in owner && owner.level === 0)) break;
    }
    if (!best) {
      omitted++;
      continue;
    }
    taken.take(best);
    const item = { kind: 'junction', edge } as const;
    const ink = clashes
      ? palette.bad
      : rank(edge) === 0
        ? mix(palette.muted, palette.surface, 0.25)
        : palette.text;
    const centre = { x: best.x + width / 2, y: best.y + LABEL_HEIGHT / 2 };
    shapes.push(
      // Narrower than the room that was kept, which allows for the widest font, so as not to nick arcs nearby.
      { kind: 'rect', ...grow(best, -1), radius: 5, fill: palette.surface },
      { kind: 'text', text, ...centre, size, anchor: 'middle', bold: clashes, fill: ink, item },
    );
  }
  shapes.push(...nameNarrowBoxes(layout, taken, palette, sight));
  return { shapes, omitted };
}
