/** The lines of a project: a header, then one record per gene. docs/projects.md describes them. */
import { z } from 'zod';
import { InputError } from '../model/input-error';
import type { Gene } from '../model/gene';
import { verifyResult } from '../verify/verify';
import { isEdited, type Answer, type Entry } from './entry';
import { geneSchema, indexSchema } from './gene-schema';
import { solveOptionsSchema } from './options-schema';
import { originSchema } from './origin';
import { refersOnlyTo, resultSchema } from './result-schema';
import { poseSameProblem } from './same-gene';
import { describeFault } from './shape';

const FORMAT = 'sluice-project';
export const PROJECT_VERSION = 1;
export const PROJECT_EXTENSION = 'sluice';
/** How the text of every version starts. */
export const PROJECT_SIGNATURE = `{"format":"${FORMAT}"`;

export const headerSchema = z.object({
  origin: originSchema,
  settings: solveOptionsSchema,
  genes: indexSchema,
});
export type ProjectHeader = z.infer<typeof headerSchema>;

const versionSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

const recordSchema = z.object({
  gene: geneSchema,
  edited: geneSchema.optional(),
  results: z.array(z.object({ options: solveOptionsSchema, seconds: z.number(), result: resultSchema })),
});

export const damagedProject = (cause: string, line?: number): InputError =>
  new InputError(
    `this project is damaged (${cause}). Open another copy, or the input that it was made from.`,
    {
      line,
    },
  );

function parseLine<T>(schema: z.ZodType<T>, text: string, line: number): T {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw damagedProject('a line is not JSON', line);
  }
  const parsed = schema.safeParse(data);
  if (!parsed.success) throw damagedProject(describeFault(parsed.error), line);
  return parsed.data;
}

export function formatHeader(header: ProjectHeader): string {
  return `${JSON.stringify({ format: FORMAT, version: PROJECT_VERSION, ...header })}\n`;
}

export function parseHeader<Header>(schema: z.ZodType<Header>, text: string): Header {
  const { version } = parseLine(versionSchema, text, 1);
  if (version > PROJECT_VERSION) {
    throw new InputError(
      `this project was saved by a newer Sluice (format ${version}; this one reads up to ${PROJECT_VERSION}). ` +
        'Update Sluice to open it.',
    );
  }
  return parseLine(schema, text, 1);
}

export function formatRecord(entry: Entry): string {
  const results = entry.answers
    .filter((answer) => !answer.provisional && poseSameProblem(answer.gene, entry.gene))
    .map(({ options, seconds, result }) => ({ options, seconds, result }));
  return `${JSON.stringify({ gene: entry.original, edited: isEdited(entry) ? entry.gene : undefined, results })}\n`;
}

/** A saved result that fails the verifier is left out, and reported to `onRejected`. */
export function parseRecord(
  text: string,
  line: number,
  onRejected: (gene: Gene, fault: string) => void,
): Entry {
  const record = parseLine(recordSchema, text, line);
  const gene = record.edited ?? record.gene;
  const answers: Answer[] = [];
  for (const saved of record.results) {
    const fault = refersOnlyTo(gene, saved.result)
      ? verifyResult(gene, saved.result, saved.options)
      : 'it names exons, junctions or constraints that the gene does not have';
    if (fault) onRejected(gene, fault);
    else answers.push({ gene, ...saved });
  }
  return { original: record.gene, gene, answers };
}
