// From a gene's classes of reads to its transcripts, with all that is needed to judge them. See docs/reads.md#fit.
import { type Chain, type Constraint, containsConstraint } from '../model/constraint';
import type { GeneReads } from '../model/evidence';
import { comparePaths } from '../model/result';
import { confidenceOf, DEFAULT_MIN_CONFIDENCE } from './confidence/confidence';
import { measureSigns, type Signs } from './confidence/signs';
import { type Precision, precisionOf } from './fit/counts';
import { Effort } from './fit/effort';
import { fittedPaths, selectMixture, settle } from './fit/fit';
import type { Mixture } from './fit/mixture';
import type { ClassifiedPool } from './fit/read-classes';
import { ReadModel } from './fit/read-model';
import { intronKey } from './graph/path-shape';
import type { SpliceGraph } from './graph/splice-graph';
import { pairByCovariation } from './joint/covariation';
import { addCounts, countSamples, type SampleCounts } from './joint/sample-counts';
import { recurrenceOf } from './joint/recurrence';
import { SampleModel } from './joint/sample-model';

/** A sample's own fits keep to the edges that the pool's has chosen, and so need only this share of its effort. */
const EFFORT_PER_SAMPLE = 0.2;

export interface FitRequest extends Pick<GeneReads, 'strand' | 'evidence'> {
  graph: SpliceGraph;
  pools: readonly ClassifiedPool[];
  /** Each must lie on some transcript. */
  required?: readonly Pick<Constraint, 'chains'>[];
  /** Paths to start from. */
  earlier?: readonly Chain[];
}

export interface FittedTranscript {
  signs: Signs;
  precision: Precision;
  /** Where there are several samples. */
  counts?: SampleCounts;
}

/** The paths that one pool's reads ask for. */
interface Selection {
  model: ReadModel;
  samples: SampleModel[];
  mixture: Mixture;
}

function select(
  request: FitRequest,
  pool: ClassifiedPool,
  effort: Effort,
  vouchedFor?: Chain[],
): Selection | undefined {
  const { graph, required } = request;
  const model = new ReadModel(graph, pool.classes, pool.evidence, effort, { required, vouchedFor });
  const pooled = selectMixture(model, request.earlier);
  if (!pooled) return undefined;
  effort.extend(pool.members.length * EFFORT_PER_SAMPLE);
  const samples = SampleModel.allOf(model, pool.members, pooled);
  return { model, samples, mixture: pairByCovariation(model, samples, pooled) };
}

/** Where a gene has long reads, a transcript must reach their limit, since they would show most that are real. */
export const defaultMinConfidence = ({ pools, evidence }: FitRequest): number =>
  DEFAULT_MIN_CONFIDENCE[(pools[0]?.evidence ?? evidence).readType];

const isLikely = (request: FitRequest, signs: Signs) => confidenceOf(signs) >= defaultMinConfidence(request);

/** `others` are paths that the other type of reads has shown to be likely. */
function measure(
  request: FitRequest,
  { model, samples, mixture }: Selection,
  others: readonly Chain[] = [],
): FittedTranscript[] {
  const fit = settle(model, mixture, others);
  const paths = fittedPaths(model, fit);
  const precisions = precisionOf(model, fit, paths);
  const signs = measureSigns(
    model,
    request.strand,
    paths,
    precisions.map(({ ofCount }) => ofCount),
  );
  if (!model.evidence.samples)
    return signs.map((own, index) => ({ signs: own, precision: precisions[index]! }));

  recurrenceOf(samples, paths).forEach((recurrence, index) => (signs[index]!.recurrence = recurrence));
  const isWanted = (path: Chain) =>
    others.some((other) => comparePaths(other, path) === 0) ||
    model.required.some((constraint) => containsConstraint(path, constraint));
  const counts = countSamples(
    model,
    samples,
    fit,
    paths,
    (index) => isLikely(request, signs[index]!) || isWanted(paths[index]!.path),
  );
  return signs.map((own, index) => ({ signs: own, precision: precisions[index]!, counts: counts[index] }));
}

/** One for each chain of introns, judged by the type of reads that speaks best for it, and counted in both. */
function join(transcripts: readonly FittedTranscript[]): FittedTranscript[] {
  const byChain = new Map<string, FittedTranscript>();
  for (const own of transcripts.toSorted((a, b) => confidenceOf(b.signs) - confidenceOf(a.signs))) {
    const key = intronKey(own.signs.transcript.blocks);
    const likelier = byChain.get(key);
    byChain.set(key, likelier ? { ...likelier, counts: addCounts(likelier.counts!, own.counts!) } : own);
  }
  return [...byChain.values()];
}

/** Long reads go first, since they link what short reads cannot. Then each type counts what the other found. */
function fitMixed(
  request: FitRequest,
  [long, short]: readonly ClassifiedPool[],
  effort: Effort,
): FittedTranscript[] | undefined {
  const likelyPaths = (found: FittedTranscript[]) =>
    found.filter(({ signs }) => isLikely(request, signs)).map(({ signs }) => signs.transcript.path);
  const ofLong = select(request, long!, effort);
  if (!ofLong) return undefined;
  const byLong = likelyPaths(measure(request, ofLong));
  effort.extend(1);
  const ofShort = select(request, short!, effort, byLong);
  if (!ofShort) return undefined;
  const inShort = measure(request, ofShort, byLong);
  return join([...measure(request, ofLong, likelyPaths(inShort)), ...inShort]);
}

/** The fitted transcripts as they are before they are judged. `undefined` if the fit gave up. */
export function fitTranscripts(request: FitRequest, effort = new Effort()): FittedTranscript[] | undefined {
  const { pools } = request;
  if (pools.length === 0) return [];
  if (pools.length > 1) return fitMixed(request, pools, effort);
  const selection = select(request, pools[0]!, effort);
  return selection && measure(request, selection);
}
