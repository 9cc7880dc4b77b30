import { getHeapStatistics } from 'node:v8';
import { resourceLimits } from 'node:worker_threads';

const MEGABYTE = 1 << 20;
/** The part of the heap's limit that is for new objects only, unless the thread was told otherwise. */
const YOUNG_MEGABYTES = 48;
/** Measured, with what gathering the evidence adds to each. */
const BYTES = { fragment: 280, position: 24 };

/**
 * Tells whether a locus fits in this thread's heap. A heap that runs out ends the process with no message, so this
 * is reckoned beforehand. The heap's use at the time would not do: much of that is garbage.
 */
export function memoryBudget(): (held: { fragments: number; positions: number }) => boolean {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const lasting = limit - (resourceLimits.maxYoungGenerationSizeMb ?? YOUNG_MEGABYTES) * MEGABYTE;
  // At most half is set aside for what is there already, which may be garbage too.
  const budget = Math.max(lasting - used, lasting / 2, limit / 4);
  return ({ fragments, positions }) => fragments * BYTES.fragment + positions * BYTES.position <= budget;
}
