/**
 * A fragment is a path from a bundle that is yet to be split. A bundle that is split n times gives n + 1 of them, so
 * there are at most twice as many as splits. Can they pass all the arcs that need one? See docs/algorithms.md#fragments.
 */
import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { PathCount } from './path-count';

export class FragmentCover {
  /** By slack. Each keeps its last cover, which mostly serves the next question too. */
  private readonly counts: PathCount[] = [];
  private slack = 0;
  private readonly arcs: number[] = [];

  constructor(
    private readonly network: Network,
    private readonly clock: Clock,
  ) {}

  /** Starts again, with no arc that needs a fragment. */
  reset(slack: number): void {
    if (this.arcs.length > 0) this.count.remove(this.arcs.splice(0));
    this.slack = slack;
  }

  /** Asks for one more fragment on the arc. If that cannot be, nothing changes. */
  add(arc: number): boolean {
    if (!this.count.add([arc])) return false;
    this.arcs.push(arc);
    return true;
  }

  /** After `add` has failed: a cut whose arcs ask for too many. */
  fullCut(): number[] {
    return this.count.arcsIntoReached();
  }

  private get count(): PathCount {
    return (this.counts[this.slack] ??= this.emptyCount());
  }

  /** No arc has a ceiling, so that none runs backwards over a full cut, and each path crosses it once. */
  private emptyCount(): PathCount {
    const { network } = this;
    const none = filled(network.flow.length, 0);
    const unbounded = { ...network, flow: none.map(() => Infinity) };
    return new PathCount(unbounded, none, none, 2 * this.slack, this.clock);
  }
}
