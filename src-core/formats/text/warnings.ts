import { withCommas } from './limits';

const SHOWN_PER_KIND = 3;

/** One file's warnings. The first few of each kind are passed on, and the rest are counted. */
export class Warnings {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly file: string,
    private readonly report: (message: string) => void = () => {},
  ) {}

  /** For what can be said only once of a file. */
  add(message: string, line?: number): void {
    this.report(`${this.file}${line === undefined ? '' : `, line ${line}`}: ${message}`);
  }

  /** For what may recur. `kind` completes "12 more ...". */
  addOneOf(kind: string, message: string, line?: number): void {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    if (count <= SHOWN_PER_KIND) this.add(message, line);
  }

  /** Reports how many were held back. */
  summarise(): void {
    for (const [kind, count] of this.counts) {
      if (count > SHOWN_PER_KIND) this.add(`${withCommas(count - SHOWN_PER_KIND)} more ${kind}.`);
    }
    this.counts.clear();
  }
}
