/** What to make of counts that are no flow. See docs/models.md. */
export const COUNT_MODELS = ['nearest', 'fit', 'errors', 'path-error', 'cover'] as const;
export type CountModel = (typeof COUNT_MODELS)[number];

/** Whether the model is told the most transcripts that it may use. */
export const takesLimit = (model: CountModel | undefined): boolean =>
  model === 'errors' || model === 'path-error';

/** `nearest` leaves no report, and `intervals` follows from the input. */
export const REPORTED_MODELS = ['fit', 'errors', 'path-error', 'cover', 'intervals'] as const;

/** Which model gave a result, and how well it did. Amounts are in the units of the input's counts. */
export interface ModelReport {
  name: (typeof REPORTED_MODELS)[number];
  /** For `errors` and `path-error`: the most transcripts that were allowed. */
  k?: number;
  /** For those two: the total error or slack, of which the status speaks in place of the number of transcripts. */
  objective?: number;
  /** No answer has a smaller objective. */
  objectiveBound?: number;
  /** What the status and the bounds rest on. The transcripts themselves are always checked exactly. */
  proof?: 'exact' | 'floating-point';
  /** For `fit`: how far the counts stray beyond chance, as a share of their size. */
  spread?: number;
  /** For `fit`: it reached its limit on effort. */
  effortSpent?: true;
  /** Edges that have reads, and lie on no transcript. */
  unexplained?: number[];
  /** Nodes likewise, where they have counts. */
  unexplainedNodes?: number[];
}
