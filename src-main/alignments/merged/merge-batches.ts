import { meanOf } from '../../../src-core/model/sum';
import type { Alignment } from '../../../src-core/reads/alignments/alignment';
import type { AlignmentBatch } from '../source/alignment-source';

/** Ties go by sample, so that the order does not depend on where each stream's batches happen to end. */
const inOrder = (a: Alignment, b: Alignment) =>
  a.sequence - b.sequence || a.blocks[0]! - b.blocks[0]! || a.sample - b.sample;

/** One sample's stream, with the alignments that have been read from it and not yet passed on. */
class Queue {
  fraction: number | undefined = 0;
  private alignments: Alignment[] = [];
  private next = 0;

  constructor(readonly stream: AsyncIterator<AlignmentBatch>) {}

  get isEmpty(): boolean {
    return this.next === this.alignments.length;
  }

  get last(): Alignment {
    return this.alignments.at(-1)!;
  }

  /** It stays empty only if the stream has ended. */
  async fill(): Promise<void> {
    while (this.isEmpty) {
      const read = await this.stream.next();
      if (read.done) return;
      ({ alignments: this.alignments, fraction: this.fraction } = read.value);
      this.next = 0;
    }
  }

  takeUpTo(horizon: Alignment, taken: Alignment[]): void {
    while (!this.isEmpty && inOrder(this.alignments[this.next]!, horizon) <= 0)
      taken.push(this.alignments[this.next++]!);
  }
}

/** One sorted stream from several, each of one sample. It holds one batch of each. */
export async function* mergeBatches(
  streams: readonly AsyncIterable<AlignmentBatch>[],
): AsyncGenerator<AlignmentBatch> {
  const all = streams.map((stream) => new Queue(stream[Symbol.asyncIterator]()));
  try {
    for (let open = all; ;) {
      for (const queue of open) if (queue.isEmpty) await queue.fill();
      open = open.filter(({ isEmpty }) => !isEmpty);
      if (open.length === 0) return;
      // No stream can still bring an alignment that comes before this one.
      const horizon = open.map(({ last }) => last).reduce((a, b) => (inOrder(a, b) <= 0 ? a : b));
      const alignments: Alignment[] = [];
      for (const queue of open) queue.takeUpTo(horizon, alignments);
      const measured = all.filter(({ fraction }) => fraction !== undefined);
      yield {
        alignments: alignments.sort(inOrder),
        fraction: measured.length > 0 ? meanOf(measured, ({ fraction }) => fraction!) : undefined,
      };
    }
  } finally {
    for (const { stream } of all) await stream.return?.();
  }
}
