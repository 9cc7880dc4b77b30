/** An edit that takes time gives a promise, and must leave the gene alone once `signal` is aborted. */
type Edit = (signal: AbortSignal) => void | Promise<void>;

/** Runs one gene's edits in the order asked, so that each starts from the outcome of the one before. */
export class EditQueue {
  private last: Promise<unknown> | undefined;
  private controller = new AbortController();

  /** `onChange` is called when edits begin to wait, and when none is left. */
  constructor(private readonly onChange: () => void) {}

  /** Settles when the edits so far have ended, whether well or not. `undefined` if there are none. */
  get pending(): Promise<unknown> | undefined {
    return this.last;
  }

  /** An edit that need not wait is made before this returns. */
  add(edit: Edit): void | Promise<void> {
    const { signal } = this.controller;
    const earlier = this.last;
    const work = earlier ? earlier.then(() => (signal.aborted ? undefined : edit(signal))) : edit(signal);
    if (!work) return;
    const outcome = work.finally(() => {
      if (this.last !== ended) return;
      this.last = undefined;
      this.onChange();
    });
    // The caller hears of a failure, and the next edit goes ahead regardless.
    const ended = (this.last = outcome.catch(() => {}));
    if (!earlier) this.onChange();
    return outcome;
  }

  /** Drops the edits that have not taken effect. */
  cancel(): void {
    this.controller.abort();
    this.controller = new AbortController();
  }
}
