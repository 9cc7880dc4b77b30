/** The lines of a project: a header, then one record per gene. docs/projects.md describes them. */
import { z } from 'zod';
import { InputError } from '../model/input-error';
import type { Gene } from '../model/gene';
import { verifyResult } from '../verify/verify';
import { FIRST_VERSION_WITH_SCOPED_PROOFS, withSoundProofs } from './earlier-proofs';
import { isEdited, type Answer, type Entry } from './entry';
import { geneSchema, indexSchema } from './gene-schema';
import { solveOptionsSchema } from './options-schema';
import { originSchema } from './origin';
import { refersOnlyTo, resultSchema } from './result-schema';
import { poseSameProblem } from './same-gene';
import { describeFault } from './shape';
import {
  inheritUnknownFields,
  packUnknownFields,
  unknownFieldsOf,
  unpackUnknownFields,
} from './unknown-fields';
import { upgradeGenes } from './version-1';

const FORMAT = 'sluice-project';
export const PROJECT_VERSION = 3;
export const PROJECT_EXTENSION = 'sluice';
/** How the text of every version starts. */
export const PROJECT_SIGNATURE = `{"format":"${FORMAT}"`;

export const headerSchema = z.object({
  origin: originSchema,
  settings: solveOptionsSchema,
  genes: indexSchema,
  /** The place of the gene that was open. */
  openGene: indexSchema.optional(),
});

interface Opened {
  /**
   * The header that was opened, from which a save takes the unknown fields. They are kept out of the settings in
   * use, or each new result would claim to have been solved with options that this release does not have.
   */
  asOpened?: object;
}
export type ProjectHeader = z.infer<typeof headerSchema> & Opened;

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

function parseJson(text: string, line: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damagedProject('a line is not JSON', line);
  }
}

/** The fields of `data` that the schema names. */
function knownPart<T>(schema: z.ZodType<T>, data: unknown, line: number): T {
  const parsed = schema.safeParse(data);
  if (!parsed.success) throw damagedProject(describeFault(parsed.error), line);
  return parsed.data;
}

export function formatHeader({ asOpened, ...header }: ProjectHeader): string {
  const fields = JSON.stringify(unpackUnknownFields(inheritUnknownFields(header, asOpened)));
  // Joined as text, since an object would put an unknown field that is named by a number before the signature.
  return `${PROJECT_SIGNATURE},"version":${PROJECT_VERSION},${fields.slice(1)}\n`;
}

export function parseHeader<Header>(schema: z.ZodType<Header>, text: string): Header & Opened {
  const saved = parseJson(text, 1);
  const { format, version } = knownPart(versionSchema, saved, 1);
  if (version > PROJECT_VERSION) {
    throw new InputError(
      `this project was saved by a newer Sluice (format ${version}; this one reads up to ${PROJECT_VERSION}). ` +
        'Update Sluice to open it.',
    );
  }
  const header = knownPart(schema, saved, 1);
  return { ...header, asOpened: packUnknownFields({ format, version, ...header }, saved) };
}

/** Of the file that has this first line. */
export const versionOf = (header: string): number =>
  knownPart(versionSchema, parseJson(header, 1), 1).version;

export function formatRecord(entry: Entry): string {
  const results = entry.answers
    .filter((answer) => !answer.provisional && poseSameProblem(answer.gene, entry.gene))
    .map(({ options, seconds, result, unknownFields }) => ({ options, seconds, result, unknownFields }));
  const edited = isEdited(entry) ? entry.gene : undefined;
  const record = { gene: entry.original, edited, results, unknownFields: entry.unknownFields };
  return `${JSON.stringify(unpackUnknownFields(record))}\n`;
}

/** A saved result that fails the verifier is left out, and reported to `onRejected`. */
export function parseRecord(
  text: string,
  line: number,
  onRejected: (gene: Gene, fault: string) => void,
  version = PROJECT_VERSION,
): Entry {
  const data = parseJson(text, line);
  const record = packUnknownFields(knownPart(recordSchema, data, line), data);
  const [original, edited] = upgradeGenes(record.gene, record.edited);
  const gene = edited ?? original;
  const answers: Answer[] = [];
  for (const saved of record.results) {
    const fault = refersOnlyTo(gene, saved.result)
      ? verifyResult(gene, saved.result, saved.options)
      : 'it names exons, junctions or constraints that the gene does not have';
    if (fault) onRejected(gene, fault);
    else if (version < FIRST_VERSION_WITH_SCOPED_PROOFS) answers.push(withSoundProofs({ gene, ...saved }));
    else answers.push({ gene, ...saved });
  }
  const constraints = [...record.gene.constraints, ...(record.edited?.constraints ?? [])];
  const constraintFields = constraints.flatMap((constraint) => unknownFieldsOf(constraint) ?? []);
  return { original, gene, answers, unknownFields: unknownFieldsOf(record), constraintFields };
}
