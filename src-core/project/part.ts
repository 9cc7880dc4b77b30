// The solved genes of a part of an input, as JSON Lines: a header, a line per gene, and a count. `sluice gather` writes
// the outputs of the whole from such parts. See docs/cohorts.md.
import { z } from 'zod';
import type { Gene } from '../model/gene';
import { InputError } from '../model/input-error';
import type { GeneResult } from '../model/result';
import { geneSchema } from './gene-schema';
import { solveOptionsSchema } from './options-schema';
import { refersOnlyTo, resultSchema } from './result-schema';
import { describeFault } from './shape';

const headerSchema = z.object({
  format: z.literal('sluice-part'),
  /** Parts are passing files, and are gathered only by the release that wrote them. */
  release: z.string(),
  region: z.string(),
  input: z.string(),
  samples: z.array(z.object({ name: z.string(), group: z.string().optional() })).optional(),
  hasGenome: z.boolean(),
  solving: solveOptionsSchema.extend({ timeout: z.number() }),
  /** Each option and input file that bears on reading, by name. */
  reading: z.record(z.string(), z.unknown()),
});

export type PartHeader = z.infer<typeof headerSchema>;

const geneLineSchema = z
  .object({ gene: geneSchema, result: resultSchema })
  .refine(({ gene, result }) => refersOnlyTo(gene, result), 'its result is of another gene');

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function parsePartHeader(text: string): PartHeader {
  const header = headerSchema.safeParse(parsed(text));
  if (!header.success) throw new InputError('this is no part. Make parts with: sluice part');
  return header.data;
}

/** A gene, or the count of genes that ends a whole part. */
export function parsePartLine(text: string, line: number): { gene: Gene; result: GeneResult } | number {
  const value = parsed(text);
  if (typeof value === 'number') return value;
  const solved = geneLineSchema.safeParse(value);
  if (solved.success) return solved.data;
  throw new InputError(`the part is damaged (${describeFault(solved.error)}). Make it again.`, { line });
}

/** What keeps two parts from being of one whole, if anything does. */
export function mismatchOf(part: PartHeader, first: PartHeader): string | undefined {
  const settingsOf = ({ samples, solving, reading }: PartHeader): Record<string, unknown> => ({
    samples,
    ...solving,
    ...reading,
  });
  const [own, wanted] = [settingsOf(part), settingsOf(first)];
  return Object.keys({ ...own, ...wanted }).find(
    (name) => JSON.stringify(own[name]) !== JSON.stringify(wanted[name]),
  );
}
