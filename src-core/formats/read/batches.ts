import type { Gene } from '../../model/gene';

const EDGES_PER_BATCH = 5000;

/** Builds genes only as their batch is asked for, so that they never all exist at once. */
export function* inBatches<T>(items: Iterable<T>, build: (item: T) => Gene): Generator<Gene[]> {
  let batch: Gene[] = [];
  let edges = 0;
  for (const item of items) {
    const gene = build(item);
    batch.push(gene);
    edges += gene.from.length + 1;
    if (edges >= EDGES_PER_BATCH) {
      yield batch;
      [batch, edges] = [[], 0];
    }
  }
  yield batch;
}
