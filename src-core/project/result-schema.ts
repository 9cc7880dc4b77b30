import { z } from 'zod';
import { REPORTED_MODELS, type ModelReport } from '../model/count-model';
import type { Gene } from '../model/gene';
import type { Ambiguity, GeneResult, Transcript } from '../model/result';
import { transcriptEstimateShape } from './confidence-schema';
import { chainSchema, indexSchema, namesOnlyNodesOf } from './gene-schema';
import type { Shape } from './shape';

const weightedPath = { weight: z.number(), path: chainSchema };

const transcript = z.object({
  ...weightedPath,
  ...transcriptEstimateShape,
  certain: z.boolean().nullable().optional(),
  weightRange: z.tuple([z.number(), z.number()]).optional(),
  slack: z.number().optional(),
} satisfies Shape<Transcript>);

const ambiguity = z.object({
  alternatives: z.array(z.array(z.object(weightedPath))),
  complete: z.boolean(),
  partingNodes: chainSchema,
  settlingChains: z.array(
    z.object({ chain: chainSchema, bases: z.number().optional(), alternatives: z.array(indexSchema) }),
  ),
} satisfies Shape<Ambiguity>);

const modelReport = z.object({
  name: z.enum(REPORTED_MODELS),
  k: z.number().optional(),
  objective: z.number().optional(),
  objectiveBound: z.number().optional(),
  proof: z.enum(['exact', 'floating-point']).optional(),
  spread: z.number().optional(),
  effortSpent: z.literal(true).optional(),
  unexplained: z.array(indexSchema).optional(),
  unexplainedNodes: chainSchema.optional(),
} satisfies Shape<ModelReport>);

export const resultSchema = z.object({
  status: z.enum(['optimal', 'feasible', 'infeasible', 'undecided', 'invalid']),
  message: z.string().optional(),
  lowerBound: z.number(),
  correction: z.number(),
  transcripts: z.array(transcript),
  leftOut: z.array(transcript).optional(),
  adjustedCounts: z.array(z.number()).optional(),
  clash: z
    .object({
      constraints: z.array(indexSchema),
      junction: z.object({ edge: indexSchema, needed: z.number(), available: z.number() }).optional(),
    })
    .optional(),
  stopped: z.enum(['timeout', 'cancelled']).optional(),
  unique: z.boolean().nullable().optional(),
  ambiguity: ambiguity.optional(),
  safePaths: z.array(z.object({ chain: chainSchema, excess: z.number() })).optional(),
  model: modelReport.optional(),
} satisfies Shape<GeneResult>);

/** Whether every node, edge and constraint that `result` names is one of the gene's. */
export function refersOnlyTo(gene: Gene, result: GeneResult): boolean {
  const { clash, ambiguity, adjustedCounts, model } = result;
  const paths = [result.transcripts, result.leftOut ?? [], ...(ambiguity?.alternatives ?? [])].flat();
  const stretches = [...(ambiguity?.settlingChains ?? []), ...(result.safePaths ?? [])];
  const chains = [...paths.map(({ path }) => path), ...stretches.map(({ chain }) => chain)];
  return (
    namesOnlyNodesOf(gene, [...chains, ambiguity?.partingNodes ?? [], model?.unexplainedNodes ?? []]) &&
    (model?.unexplained ?? []).every((edge) => edge < gene.from.length) &&
    (adjustedCounts === undefined || adjustedCounts.length === gene.from.length) &&
    (clash?.junction === undefined || clash.junction.edge < gene.from.length) &&
    (clash?.constraints ?? []).every((index) => index < gene.constraints.length)
  );
}
