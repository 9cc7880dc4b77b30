import { z } from 'zod';
import { CONSTRAINT_SOURCES, type Constraint } from '../model/constraint';
import { ESTIMATE_MODELS, ESTIMATE_STATUSES, type Estimate, type EstimatedPath } from '../model/estimate';
import {
  estimateOf,
  type Gene,
  type InputTranscript,
  type Locus,
  type ReferenceTranscript,
} from '../model/gene';
import { MITOCHONDRIAL_CODES, type GeneGenome } from '../model/genome';
import { transcriptEstimateShape } from './confidence-schema';
import { evidenceSchema } from './evidence-schema';
import type { Shape } from './shape';

export const indexSchema = z.int().nonnegative();
export const chainSchema = z.array(indexSchema);
const interval = z.tuple([z.number(), z.number()]);
const strand = z.enum(['+', '-', '.']);
const counts = z.array(z.number().nullable());

export const constraintSchema = z.object({
  chains: z.union([z.tuple([chainSchema]), z.tuple([chainSchema, chainSchema])]),
  demand: z.number(),
  source: z.enum(CONSTRAINT_SOURCES).optional(),
  reads: z.number().optional(),
  line: z.number().optional(),
  disabled: z.boolean().optional(),
} satisfies Shape<Constraint>);

const estimatedPath = z.object({
  weight: z.number(),
  path: chainSchema,
  ...transcriptEstimateShape,
} satisfies Shape<EstimatedPath>);

const estimate = z.object({
  model: z.enum(ESTIMATE_MODELS),
  status: z.enum(ESTIMATE_STATUSES),
  transcripts: z.array(estimatedPath).optional(),
  minCount: z.number().optional(),
  minConfidence: z.number().optional(),
} satisfies Shape<Estimate>);

const locus = z.object({
  sequence: z.string(),
  strand,
  strands: z.array(strand).optional(),
  exons: z.array(interval.nullable()),
} satisfies Shape<Locus>);

const listedTranscriptShape = {
  id: z.string(),
  name: z.string().optional(),
  exons: z.array(interval),
  cds: interval.nullable().optional(),
};

const inputTranscript = z.object({
  ...listedTranscriptShape,
  abundance: z.number().optional(),
} satisfies Shape<InputTranscript>);

const genome = z.object({
  stretches: z.array(z.object({ start: z.int(), bases: z.string() })),
  mitochondrialCode: z.enum(MITOCHONDRIAL_CODES).optional(),
} satisfies Shape<GeneGenome>);

const referenceTranscript = z.object({
  ...listedTranscriptShape,
  strand: strand.optional(),
  geneId: z.string().optional(),
  geneName: z.string().optional(),
  fromInput: z.literal(true).optional(),
} satisfies Shape<ReferenceTranscript>);

export function namesOnlyNodesOf(gene: Gene, chains: readonly (readonly number[])[]): boolean {
  return chains.every((chain) => chain.every((node) => node < gene.nodes.length));
}

/** Whether the arrays agree, so that code may index one by another. The solver judges the graph itself. */
function isCoherent(gene: Gene): boolean {
  const allHave = (length: number, arrays: (unknown[] | undefined)[]) =>
    arrays.every((values) => values === undefined || values.length === length);
  return (
    allHave(gene.from.length, [gene.to, gene.counts, gene.countRanges, gene.edgeNames]) &&
    allHave(gene.nodes.length, [gene.nodeCounts, gene.exonLabels, gene.locus?.exons, gene.locus?.strands]) &&
    namesOnlyNodesOf(gene, [
      gene.from,
      gene.to,
      ...(estimateOf(gene)?.transcripts ?? []).map(({ path }) => path),
    ]) &&
    [...gene.constraints, ...(gene.dismissed ?? [])].every((constraint) =>
      namesOnlyNodesOf(gene, constraint.chains),
    )
  );
}

export const geneSchema = z
  .object({
    id: z.string(),
    name: z.string().optional(),
    number: z.number().optional(),
    line: z.number().optional(),
    nodes: z.array(z.string()),
    exonLabels: z.array(z.string().nullable()).optional(),
    from: chainSchema,
    to: chainSchema,
    counts,
    countRanges: z.array(interval.nullable()).optional(),
    nodeCounts: counts.optional(),
    edgeNames: z.array(z.string().nullable()).optional(),
    countUnit: z.enum(['reads per transcript', 'cov', 'TPM', 'FPKM', 'transcripts']).optional(),
    fitted: z.array(z.object({ weight: z.number(), path: chainSchema })).optional(),
    constraints: z.array(constraintSchema),
    locus: locus.optional(),
    reference: z.array(referenceTranscript).optional(),
    antisense: z.array(z.object(listedTranscriptShape)).optional(),
    inputTranscripts: z.array(inputTranscript).optional(),
    genome: genome.optional(),
    defaultFilter: z.object({ minCount: z.number(), minShare: z.number() }).optional(),
    evidence: evidenceSchema.optional(),
    estimate: estimate.optional(),
    dismissed: z.array(constraintSchema).optional(),
    problem: z.object({ cause: z.string(), line: z.number().optional() }).optional(),
  } satisfies Shape<Gene>)
  .refine(isCoherent, 'its exons, junctions and constraints do not match');
