/** Few enough rows, and seldom enough, that the page takes them in between frames. */
const ROWS_PER_MESSAGE = 1500;
const PAUSE_MS = 40;

/** Paces the gene list's updates. A row is made when it is sent, so it is never out of date by then. */
export class RowFeed {
  private readonly pending = new Set<number>();
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(private readonly send: (indices: number[]) => void) {}

  add(indices: Iterable<number>): void {
    if (this.stopped) return;
    for (const index of indices) this.pending.add(index);
    this.timer ??= setTimeout(() => this.flush(), 0);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private flush(): void {
    const indices: number[] = [];
    for (const index of this.pending) {
      this.pending.delete(index);
      if (indices.push(index) === ROWS_PER_MESSAGE) break;
    }
    this.timer = indices.length > 0 ? setTimeout(() => this.flush(), PAUSE_MS) : undefined;
    if (indices.length > 0) this.send(indices);
  }
}
