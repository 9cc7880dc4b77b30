// How uneven a library's coverage is, judged from where its reads start. See docs/reads.md#uneven-coverage.
import type { Alignment } from './alignment';

/** The variance of relative depth between nearby places, in a usual real library. */
export const USUAL_UNEVENNESS = 0.1;
/** In six real libraries that variance is about this share of the variance of read starts (docs/simulation.md). */
const DEPTH_PER_START = 0.04;
/** Even perfect reads lose some in alignment; and beyond the most, duplicates and not bias are being measured. */
const [LEAST, MOST] = [0.005, 0.25];
/** Starts this near lie on the same transcripts. */
const NEIGHBOURS = 10;
/** Fewer pairs of reads would give the variance only to within about a half. */
const LEAST_PAIRS = 50;
/** Chance cannot make starts this much more even than Poisson's law, so duplicates were removed and nothing can be told. */
const DEDUPLICATED = -0.3;

/**
 * Without bias, two reads start at the same base as often as at two given bases nearby. The excess is the variance of
 * the bases' efficiencies. It is not confused by transcripts' ends, as a measure of depth would be.
 */
export function unevennessOf(sorted: readonly Alignment[]): number {
  const runs: { sequence: number; start: number; reads: number }[] = [];
  for (const { sequence, blocks } of sorted) {
    const last = runs.at(-1);
    if (last?.sequence === sequence && last.start === blocks[0]) last.reads++;
    else runs.push({ sequence, start: blocks[0]!, reads: 1 });
  }
  let [together, apart] = [0, 0];
  runs.forEach(({ sequence, start, reads }, index) => {
    together += reads * (reads - 1);
    for (let next = index + 1; next <= index + NEIGHBOURS && next < runs.length; next++) {
      const later = runs[next]!;
      if (later.sequence === sequence && later.start > start && later.start - start <= NEIGHBOURS)
        apart += (reads * later.reads) / NEIGHBOURS;
    }
  });
  const variance = together / apart - 1;
  if (apart < LEAST_PAIRS || variance < DEDUPLICATED) return USUAL_UNEVENNESS;
  return Number(Math.min(Math.max(DEPTH_PER_START * variance, LEAST), MOST).toFixed(3));
}
