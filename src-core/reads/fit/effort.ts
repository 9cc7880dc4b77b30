import type { EstimateControl } from '../../model/estimate';

/** Under a second of arithmetic, so that a tangled locus does not hold up the rest. */
const MAX_WORK = 1e8;
/** A few milliseconds. */
const WORK_BETWEEN_POLLS = 5e5;
const WORK_BETWEEN_REPORTS = MAX_WORK / 20;

/** Counts the terms that a fit has summed: a measure of effort that, unlike time, is the same on every run. */
export class Effort {
  work = 0;
  /** The size of the best fit so far, for reports. */
  transcripts = 0;
  cancelled = false;
  /** Some step has been told to stop. */
  ranOut = false;
  private allowance = MAX_WORK;
  private nextPoll = 0;
  private nextReport = WORK_BETWEEN_REPORTS;

  constructor(private readonly control: EstimateControl = {}) {}

  /** Allows so many times the usual effort besides, for a further part of the work. */
  extend(allowances: number): void {
    this.allowance += allowances * MAX_WORK;
  }

  /** Whether to stop. Steps that only tidy up may ask for a multiple of the allowance. */
  isSpent(allowances = 1): boolean {
    if (this.work >= this.nextPoll) this.poll();
    const isSpent = this.cancelled || this.work >= allowances * this.allowance;
    this.ranOut ||= isSpent;
    return isSpent;
  }

  private poll(): void {
    this.nextPoll = this.work + WORK_BETWEEN_POLLS;
    this.cancelled ||= this.control.isCancelled?.() ?? false;
    if (this.work < this.nextReport) return;
    this.nextReport = this.work + WORK_BETWEEN_REPORTS;
    this.control.onProgress?.({
      transcripts: this.transcripts,
      effort: Math.min(this.work / this.allowance, 1),
    });
  }
}
