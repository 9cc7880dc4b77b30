import type { SolveControl, SolveProgress } from '../model/options';
import type { GeneResult } from '../model/result';

/** Thrown out of a search to end it; whoever holds the best result so far catches it. A message says why it gave up. */
export class Interrupted extends Error {
  override readonly name = 'Interrupted';
}

/** One instance serves all: it carries nothing, and a fresh stack trace would cost more than a short search. */
const INTERRUPTED = new Interrupted();
const WORK_BETWEEN_POLLS = 2000;
const MILLISECONDS_BETWEEN_REPORTS = 100;

/**
 * Counts work and watches the time. Searches take turns by `work`, never by time, so that a result does not
 * depend on the machine unless it is stopped.
 */
export class Clock {
  /** In elementary steps, of some tens of nanoseconds each. */
  work = 0;
  stopped: GeneResult['stopped'] | 'work';
  /** Why some search gave up although the clock had not stopped. */
  gaveUp: string | undefined;
  readonly progress: SolveProgress = {
    phase: 'minimum',
    lowerBound: 0,
    upperBound: null,
    trying: 0,
    states: 0,
    seconds: 0,
  };
  private nextPoll = WORK_BETWEEN_POLLS;
  private workLimit = Infinity;
  private readonly started = Date.now();
  private reported = 0;

  constructor(
    private readonly timeout: number,
    private readonly control: SolveControl = {},
    /** The clock also stops after this much work. */
    private readonly allowance = Infinity,
  ) {}

  /** For a solver that keeps its own time. */
  get secondsLeft(): number {
    return Math.max(0, this.timeout - (Date.now() - this.started) / 1000);
  }

  /** Ends the innermost `attempt` if its work is used up, and every one if the clock has stopped. */
  spend(work: number): void {
    this.work += work;
    if (this.work >= this.nextPoll && (this.hasStopped() || this.work >= this.workLimit)) throw INTERRUPTED;
  }

  /** For work without which there is no result at all: only cancelling ends it, not the time limit. */
  readonly throwIfCancelled = (): void => {
    if (!this.control.isCancelled?.()) return;
    this.stopped = 'cancelled';
    throw INTERRUPTED;
  };

  /** What `task` returns, or `undefined` if it needs more than `work`, gives up, or the clock stops. */
  attempt<T>(work: number, task: () => T): T | undefined {
    if (this.stopped) return undefined;
    const outer = this.workLimit;
    this.workLimit = Math.min(outer, this.work + work);
    try {
      return task();
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      if (error.message) this.gaveUp = error.message;
      return undefined;
    } finally {
      this.workLimit = outer;
    }
  }

  /** Looks at the time and the caller's wishes, and reports progress when it is due. */
  hasStopped(): boolean {
    if (this.stopped) return true;

    const elapsed = Date.now() - this.started;
    if (this.control.isCancelled?.()) this.stopped = 'cancelled';
    else if (this.work >= this.allowance) this.stopped = 'work';
    else if (elapsed >= this.timeout * 1000) this.stopped = 'timeout';
    else if (elapsed - this.reported >= MILLISECONDS_BETWEEN_REPORTS) {
      this.reported = elapsed;
      this.control.onProgress?.({ ...this.progress, seconds: elapsed / 1000 });
    }
    this.nextPoll = this.stopped ? 0 : this.work + WORK_BETWEEN_POLLS;
    return this.stopped !== undefined;
  }
}
