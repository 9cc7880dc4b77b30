import { z } from 'zod';
import type { Shape } from '../project/shape';
import type { Coverage, GeneEvidence, Junction, ReadChain } from './evidence';
import type { ReadThresholds } from './thresholds';

const count = z.number().nonnegative();
const share = z.number().min(0).max(1);
const position = z.int().positive();
const blocks = z.array(position).refine((ends) => ends.length > 0 && ends.length % 2 === 0, 'needs starts and ends');

export const thresholdsSchema = z.object({
  minJunctionReads: count,
  minJunctionShare: share,
  minRetainedShare: share,
  minEndShare: share,
  minChainReads: count,
  minTranscriptReads: count,
  minTranscriptShare: share,
} satisfies Shape<ReadThresholds>);

const coverage = z
  .object({ start: position, lengths: z.array(position), depths: z.array(count) } satisfies Shape<Coverage>)
  .refine(({ lengths, depths }) => lengths.length === depths.length, 'needs one depth for each length');

const junction = z.object({
  start: position,
  end: position,
  reads: count,
  doubtful: z.literal(true).optional(),
  known: z.literal(true).optional(),
} satisfies Shape<Junction>);

const chain = z.object({
  blocks,
  mate: blocks.optional(),
  reads: count,
  example: z.string().optional(),
} satisfies Shape<ReadChain>);

export const evidenceSchema = z.object({
  readType: z.enum(['short', 'long']),
  fragmentLength: count,
  fragmentSpread: count,
  thresholds: thresholdsSchema,
  coverage,
  junctions: z.array(junction),
  chains: z.array(chain),
  guides: z.array(blocks).optional(),
} satisfies Shape<GeneEvidence>);
