import { z } from 'zod';
import type { GeneEvidence, Junction, ReadChain, SampleEvidence } from '../model/evidence';
import type { ReadThresholds } from '../model/thresholds';
import type { Shape } from './shape';

const numbers = z.array(z.number());
const reads = z.number().nonnegative();
const share = z.number().min(0).max(1);
const flag = z.literal(true).optional();

export const thresholdsSchema = z.object({
  minJunctionReads: reads,
  minJunctionShare: share,
  minRetainedShare: share,
  minEndShare: share,
  minChainReads: reads,
  minTranscriptReads: reads,
  minTranscriptShare: share,
} satisfies Shape<ReadThresholds>);

const junction = z.object({
  start: z.number(),
  end: z.number(),
  reads,
  sampleReads: z.array(reads).optional(),
  peakShare: share.optional(),
  doubtful: flag,
  known: flag,
  verdict: z.enum(['struck', 'trusted']).optional(),
  ambiguous: reads.optional(),
  misfit: reads.optional(),
  rough: reads.optional(),
  overhang: z.number().optional(),
  oddMotif: flag,
  elsewhere: flag,
} satisfies Shape<Junction>);

const chain = z.object({
  blocks: numbers,
  mate: numbers.optional(),
  reads,
  sampleReads: z.array(reads).optional(),
  example: z.string().optional(),
} satisfies Shape<ReadChain>);

const sample = z.object({
  readType: z.enum(['short', 'long']),
  fragmentLength: z.number(),
  fragmentSpread: z.number(),
  unevenness: z.number().positive().optional(),
  coverage: z
    .object({ start: z.number(), lengths: numbers, depths: numbers })
    .refine(({ lengths, depths }) => lengths.length === depths.length, 'lengths and depths do not match'),
} satisfies Shape<SampleEvidence>);

export const evidenceSchema = z
  .object({
    ...sample.shape,
    thresholds: thresholdsSchema,
    junctions: z.array(junction),
    chains: z.array(chain),
    samples: z.array(sample).optional(),
    guides: z.array(numbers).optional(),
    annotated: flag,
    noisy: flag,
    ambiguousShare: share.optional(),
    primedEnds: numbers.optional(),
  } satisfies Shape<GeneEvidence>)
  .refine(
    ({ samples, junctions, chains }) =>
      [...junctions, ...chains].every(({ sampleReads }) => sampleReads?.length === samples?.length),
    'reads are not given for each sample',
  );
