// The stage between a gene's graph and its transcripts: fit, count, and judge. See docs/reads.md#fit.
import { type Constraint, containsConstraint } from '../model/constraint';
import type { Estimate, EstimateControl, EstimatedPath } from '../model/estimate';
import type { Junction } from '../model/evidence';
import { heaviestFirst } from '../model/result';
import { sum } from '../model/sum';
import { confidenceOf } from './confidence/confidence';
import { reasonsFor } from './confidence/reasons';
import {
  defaultMinConfidence,
  type FitRequest,
  type FittedTranscript,
  fitTranscripts,
} from './fit-transcripts';
import { rounded, shareRange, wholeCount } from './fit/counts';
import { Effort } from './fit/effort';

/** Without a fit, a path of the observed counts that has one read is mostly a trace of their not adding up. */
const LEAST_UNFITTED_COUNT = 2;

/** Those of the graph's junctions that pass a test, each as a chain that must lie on some transcript. */
function junctionsToKeep(
  { graph: { exons, next }, evidence }: FitRequest,
  test: (junction: Junction) => boolean,
): Pick<Constraint, 'chains'>[] {
  return evidence.junctions
    .filter((junction) => !junction.elsewhere && test(junction))
    .map(({ start, end }) => [
      exons.findIndex((exon) => exon?.[1] === start - 1),
      exons.findIndex((exon) => exon?.[0] === end + 1),
    ])
    .filter(([tail, head]) => next[tail!]?.includes(head!))
    .map((chain) => ({ chains: [chain] }));
}

/** Four decimals keep a sum true over thousands of samples. */
const COUNT_DECIMALS = 4;

const countsOf = (fitted: number) => ({
  weight: wholeCount(fitted),
  unrounded: Math.max(rounded(fitted, COUNT_DECIMALS), 10 ** -COUNT_DECIMALS),
});

/** With several samples, a transcript has what they have together. */
function amountsOf({ signs: { transcript }, counts }: FittedTranscript) {
  if (!counts) return { ...countsOf(transcript.weight), reads: rounded(transcript.reads, 2) };
  const sampleWeights = counts.weights.map((weight) => rounded(weight, COUNT_DECIMALS));
  const sampleReads = counts.reads.map((reads) => rounded(reads, 2));
  return {
    ...countsOf(sum(sampleWeights)),
    reads: rounded(sum(sampleReads), 2),
    sampleWeights,
    sampleReads,
    overdispersion: rounded(counts.overdispersion, 2),
  };
}

/** The start-to-end paths that explain the reads best, each with a whole count and a confidence. */
export function estimateTranscripts(request: FitRequest, control?: EstimateControl): Estimate {
  const { graph, evidence } = request;
  const effort = new Effort(control);
  const asked = [
    ...(request.required ?? []),
    ...junctionsToKeep(request, ({ verdict }) => verdict === 'trusted'),
  ];
  const outstanding = junctionsToKeep(request, ({ peakShare }) => peakShare !== undefined);
  const fitted = fitTranscripts({ ...request, required: [...asked, ...outstanding] }, effort);
  if (!fitted) {
    const minCount = Math.max(evidence.thresholds.minTranscriptReads, LEAST_UNFITTED_COUNT);
    return { model: 'reads', status: effort.cancelled ? 'cancelled' : 'abandoned', minCount };
  }
  const amounts = fitted.map(amountsOf);
  const total = sum(amounts.map(({ unrounded }) => unrounded));
  const transcripts = fitted
    .map(({ signs, precision }, index): EstimatedPath => {
      const confidence = confidenceOf(signs);
      const { weight, ...rest } = amounts[index]!;
      return {
        weight,
        path: signs.transcript.path,
        confidence,
        reasons: reasonsFor(signs, graph, confidence),
        ...rest,
        shareRange: shareRange(rest.unrounded / total, precision),
      };
    })
    .sort(heaviestFirst);
  const minConfidence = defaultMinConfidence(request);
  // What the user asked for is shown however unlikely it is, and says why.
  for (const constraint of asked) {
    const carriers = transcripts.filter(({ path }) => containsConstraint(path, constraint));
    const isShown = ({ confidence, reasons }: EstimatedPath) =>
      confidence! >= minConfidence || reasons![0]?.kind === 'constrained';
    if (!carriers.some(isShown)) carriers[0]?.reasons!.unshift({ kind: 'constrained' });
  }
  return {
    model: 'reads',
    status: effort.cancelled ? 'cancelled' : effort.ranOut ? 'effort-spent' : 'converged',
    transcripts,
    minConfidence,
  };
}
