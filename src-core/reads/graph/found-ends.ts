/** First bases and last bases of transcripts. "Start" is the lower position, on either strand. */
export interface Ends {
  starts: number[];
  ends: number[];
}

/** Far more places than any real exon needs. */
const MOST_PLACES = 5000;

/** The step at which to scan a stretch. It widens only so that one absurd alignment cannot cost minutes. */
export const strideFor = (length: number, usual: number): number =>
  Math.max(usual, Math.ceil(length / MOST_PLACES));
