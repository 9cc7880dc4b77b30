import { z } from 'zod';
import { COUNT_MODELS } from '../model/count-model';
import { MITOCHONDRIAL_CODES } from '../model/genome';
import type { ReadOptions } from '../model/read-options';
import type { ReadSettings } from '../model/read-options';
import type { SampleFile } from '../model/samples';
import type { SolveOptions } from '../model/options';
import { thresholdsSchema } from './evidence-schema';
import type { Shape } from './shape';

export const solveOptionsSchema = z.object({
  method: z.enum(['exact', 'heuristic']),
  reweight: z.boolean(),
  timeout: z.number().positive(),
  ignoreConstraints: z.boolean(),
  demand: z.enum(['total', 'single']),
  balance: z.boolean(),
  certainty: z.boolean(),
  minCount: z.number().nonnegative().nullable(),
  minShare: z.number().min(0).max(1).nullable(),
  minConfidence: z.number().min(0).max(1).nullable().optional(),
  model: z.enum(COUNT_MODELS).optional(),
  maxTranscripts: z.int().positive().nullable().optional(),
} satisfies Shape<SolveOptions>);

/** Strict, because it guards what the page sends: a field that names a file must not slip through. */
export const readSettingsSchema = z.strictObject({
  minPathReads: z.number().nonnegative().optional(),
  region: z.string().optional(),
  genes: z.array(z.string()).optional(),
  readType: z.enum(['short', 'long']).optional(),
  library: z.enum(['fr', 'rf']).optional(),
  ignoreDuplicates: z.boolean().optional(),
  minMappingQuality: z.number().min(0).max(255).optional(),
  ignoreSequences: z.array(z.string()).optional(),
  thresholds: thresholdsSchema.partial().optional(),
  mitochondrialCode: z.enum(MITOCHONDRIAL_CODES).optional(),
} satisfies Shape<ReadSettings>);

export const sampleSchema = z.object({
  name: z.string(),
  group: z.string().optional(),
  file: z.string(),
  readType: readSettingsSchema.shape.readType,
  library: readSettingsSchema.shape.library,
} satisfies Shape<SampleFile>);

export const readOptionsSchema = z.object({
  ...readSettingsSchema.shape,
  samples: z.array(sampleSchema).min(1).optional(),
  constraintsFile: z.string().optional(),
  abundanceFile: z.string().optional(),
  annotationFile: z.string().optional(),
  genomeFile: z.string().optional(),
} satisfies Shape<ReadOptions>);
