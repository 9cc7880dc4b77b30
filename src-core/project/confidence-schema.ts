import { z } from 'zod';
import type { TranscriptEstimate } from '../model/confidence';
import type { Shape } from './shape';

const share = z.number().min(0).max(1);
const reads = z.number().nonnegative();
const intron = z.tuple([z.number(), z.number()]);

const reason = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['whole-reads', 'linked']), reads }),
  z.object({ kind: z.literal('thin-junction'), intron, reads }),
  z.object({ kind: z.enum(['doubtful-junction', 'retained-intron']), intron }),
  z.object({ kind: z.literal('recurrence'), found: z.int(), able: z.int() }),
  z.object({ kind: z.literal('unlinked'), from: z.number(), to: z.number() }),
  z.object({ kind: z.enum(['annotated', 'piece', 'primed', 'replaceable', 'unspliced', 'constrained']) }),
  z.object({ kind: z.enum(['needed', 'other-route', 'other-pairing', 'stray']) }),
]);

export const transcriptEstimateShape = {
  confidence: share.optional(),
  reasons: z.array(reason).optional(),
  reads: reads.optional(),
  unrounded: z.number().positive().optional(),
  shareRange: z.tuple([share, share]).optional(),
  sampleWeights: z.array(z.number()).optional(),
  sampleReads: z.array(reads).optional(),
  overdispersion: z.number().positive().optional(),
} satisfies Shape<TranscriptEstimate>;
