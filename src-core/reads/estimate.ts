// The stage between a gene's graph and its transcripts: fit, count, and judge. See docs/reads.md#fit.
import { type Chain, type Constraint, containsConstraint } from '../model/constraint';
import type { Estimate, EstimateControl, EstimatedPath } from '../model/estimate';
import type { GeneReads } from '../model/evidence';
import { confidenceOf, DEFAULT_MIN_CONFIDENCE } from './confidence/confidence';
import { reasonsFor } from './confidence/reasons';
import { measureSigns, type Signs } from './confidence/signs';
import { type Precision, precisionOf, shareRange, wholeCount } from './fit/counts';
import { Effort } from './fit/effort';
import { fitMixture, fittedPaths } from './fit/fit';
import type { ReadClass } from './fit/read-classes';
import { ReadModel } from './fit/read-model';
import type { SpliceGraph } from './graph/splice-graph';

/** Without a fit, a path of the observed counts that has one read is mostly a trace of their not adding up. */
const LEAST_UNFITTED_COUNT = 2;

export interface EstimateRequest extends Pick<GeneReads, 'strand' | 'evidence'> {
  graph: SpliceGraph;
  classes: readonly ReadClass[];
  /** Each must lie on some transcript. So must every junction that the user trusts. */
  required?: readonly Pick<Constraint, 'chains'>[];
  /** Paths to start from. */
  earlier?: readonly Chain[];
}

function trustedJunctions({ graph: { exons }, evidence }: EstimateRequest): Pick<Constraint, 'chains'>[] {
  return evidence.junctions
    .filter(({ verdict, elsewhere }) => verdict === 'trusted' && !elsewhere)
    .map(({ start, end }) => [
      exons.findIndex((exon) => exon?.[1] === start - 1),
      exons.findIndex((exon) => exon?.[0] === end + 1),
    ])
    .filter((chain) => !chain.includes(-1))
    .map((chain) => ({ chains: [chain] }));
}

const allRequired = (request: EstimateRequest) => [...(request.required ?? []), ...trustedJunctions(request)];

/** The fitted transcripts, heaviest first, as they are before they are judged. `undefined` if the fit gave up. */
export function fitTranscripts(
  request: EstimateRequest,
  effort = new Effort(),
): { signs: Signs; precision: Precision }[] | undefined {
  const { graph, classes, evidence, strand, earlier } = request;
  if (classes.length === 0) return [];
  const model = new ReadModel(graph, classes, evidence, allRequired(request), effort);
  const mixture = fitMixture(model, earlier);
  if (!mixture) return undefined;
  const paths = fittedPaths(model, mixture);
  const precisions = precisionOf(model, mixture, paths);
  const spreads = precisions.map(({ ofCount }) => ofCount);
  return measureSigns(model, strand, paths, spreads).map((signs, index) => ({
    signs,
    precision: precisions[index]!,
  }));
}

/** The start-to-end paths that explain the reads best, each with a whole count and a confidence. */
export function estimateTranscripts(request: EstimateRequest, control?: EstimateControl): Estimate {
  const { graph, evidence } = request;
  const effort = new Effort(control);
  const fitted = fitTranscripts(request, effort);
  if (!fitted) {
    const minCount = Math.max(evidence.thresholds.minTranscriptReads, LEAST_UNFITTED_COUNT);
    return { model: 'reads', status: effort.cancelled ? 'cancelled' : 'abandoned', minCount };
  }
  const weights = fitted.map(({ signs }) => wholeCount(signs.transcript.weight));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const transcripts = fitted.map(({ signs, precision }, index): EstimatedPath => {
    const confidence = confidenceOf(signs);
    return {
      weight: weights[index]!,
      path: signs.transcript.path,
      confidence,
      reasons: reasonsFor(signs, graph, confidence),
      reads: Math.round(100 * signs.transcript.reads) / 100,
      shareRange: shareRange(weights[index]! / total, precision),
    };
  });
  const minConfidence = DEFAULT_MIN_CONFIDENCE[evidence.readType];
  // What the user asked for is shown however unlikely it is, and says why.
  for (const constraint of allRequired(request)) {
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
