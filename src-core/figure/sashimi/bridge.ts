import { clamp } from '../../model/clamp';
import { arcY, type Arc } from '../drawing/arc';
import { d } from '../drawing/shapes';

/** An arc whose two feet may stand at different heights, as on the coverage of two exons. */
export interface Bridge {
  left: number;
  right: number;
  leftFoot: number;
  rightFoot: number;
  /** The y of its level middle: less than both feet's above the coverage, and greater below it. */
  crown: number;
  /** The width of the quarter ellipse at each end. */
  shoulder: number;
}

const halfAt = ({ left, right, leftFoot, rightFoot, crown, shoulder }: Bridge, x: number): Arc => {
  const base = x < (left + right) / 2 ? leftFoot : rightFoot;
  return { left, right, base, rise: crown - base, shoulder };
};

export const bridgeY = (bridge: Bridge, x: number): number => arcY(halfAt(bridge, x), x);

/** The least and the greatest y between two x; `null` if it lies to one side of them. */
export function heightsBetween(bridge: Bridge, from: number, to: number): [number, number] | null {
  const [left, right] = [Math.max(from, bridge.left), Math.min(to, bridge.right)];
  if (left > right) return null;
  const ys = [left, right, clamp((bridge.left + bridge.right) / 2, left, right)].map((x) =>
    bridgeY(bridge, x),
  );
  return [Math.min(...ys), Math.max(...ys)];
}

/** The part between two x. It is cut here, since drawing programs make clip paths hard to edit. */
export function bridgePath(bridge: Bridge, from: number, to: number): string {
  const { left, right, leftFoot, rightFoot, crown, shoulder } = bridge;
  const [start, topLeft, topRight, end] = [left, left + shoulder, right - shoulder, right].map((x) =>
    clamp(x, from, to),
  );
  const quarter = (foot: number, x: number) =>
    d`A${shoulder} ${Math.abs(crown - foot)} 0 0 ${crown < foot ? 1 : 0} ${x} ${bridgeY(bridge, x)}`;
  return (
    d`M${start!} ${bridgeY(bridge, start!)}` +
    (topLeft! > start! ? quarter(leftFoot, topLeft!) : '') +
    d`H${topRight!}` +
    (end! > topRight! ? quarter(rightFoot, end!) : '')
  );
}
