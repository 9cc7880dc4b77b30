import type { Dag } from '../../../graph/width';

/** For a gain on each arc, the best source-to-sink path through every arc, from one pass in each direction. */
export class BestPaths {
  /** Per vertex, the most that a path gains before it, and the arc by which that path arrives. */
  private readonly before: number[] = [];
  private readonly arcIn: number[] = [];
  /** The same for the way on to the sink. */
  private readonly after: number[] = [];
  private readonly arcOut: number[] = [];

  constructor(
    private readonly dag: Dag,
    private readonly gains: readonly number[],
  ) {
    const { size, tail, head } = dag;
    const { before, after, arcIn, arcOut } = this;
    for (let vertex = 0; vertex < size; vertex++) {
      before.push(vertex === 0 ? 0 : -Infinity);
      after.push(vertex === size - 1 ? 0 : -Infinity);
      arcIn.push(-1);
      arcOut.push(-1);
    }
    for (let arc = 0; arc < tail.length; arc++) {
      const gain = before[tail[arc]!]! + gains[arc]!;
      if (gain <= before[head[arc]!]!) continue;
      before[head[arc]!] = gain;
      arcIn[head[arc]!] = arc;
    }
    for (let arc = tail.length - 1; arc >= 0; arc--) {
      const gain = after[head[arc]!]! + gains[arc]!;
      if (gain < after[tail[arc]!]!) continue;
      after[tail[arc]!] = gain;
      arcOut[tail[arc]!] = arc;
    }
  }

  gainThrough(arc: number): number {
    return this.before[this.dag.tail[arc]!]! + this.gains[arc]! + this.after[this.dag.head[arc]!]!;
  }

  through(arc: number): number[] {
    const { tail, head } = this.dag;
    const arcs: number[] = [];
    for (let back = arc; back >= 0; back = this.arcIn[tail[back]!]!) arcs.push(back);
    arcs.reverse();
    for (let on = this.arcOut[head[arc]!]!; on >= 0; on = this.arcOut[head[on]!]!) arcs.push(on);
    return arcs;
  }

  /** Up to `most` different ones, best first, that gain no less than `window` below the best. */
  leading(most: number, window: number): number[][] {
    const { tail, head } = this.dag;
    const least = this.after[0]! - window;
    // An arc by which its head is best reached has the same path as the best arc out of that head.
    const isNew = (arc: number) => this.arcIn[head[arc]!] !== arc || head[arc] === this.dag.size - 1;
    const arcs: number[] = [];
    for (let arc = 0; arc < tail.length; arc++)
      if (isNew(arc) && this.gainThrough(arc) >= least) arcs.push(arc);
    arcs.sort((a, b) => this.gainThrough(b) - this.gainThrough(a));
    return arcs.slice(0, most).map((arc) => this.through(arc));
  }
}
