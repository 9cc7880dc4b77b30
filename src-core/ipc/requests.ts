/** What each request may carry. The main process trusts nothing that has not passed these. */
import { z } from 'zod';
import { thresholdsSchema } from '../project/evidence-schema';
import { constraintSchema, indexSchema } from '../project/gene-schema';
import { readSettingsSchema, sampleSchema, solveOptionsSchema } from '../project/options-schema';
import { EXAMPLE_NAMES } from '../project/origin';
import { describeFault } from '../project/shape';
import type { RequestName, Requests } from './channels';

type Argument<Name extends RequestName> = Parameters<Requests[Name]>[0];

export type Request = { [Name in RequestName]: { name: Name; argument: Argument<Name> } }[RequestName];

const nothing = z.undefined();
const address = { document: indexSchema, index: indexSchema };
const method = solveOptionsSchema.shape.method.optional();
const companion = z.strictObject({ kind: z.enum(['annotation', 'constraints', 'abundance', 'genome']) });
const sampleEdit = z.strictObject({ ...sampleSchema.omit({ file: true }).shape, index: indexSchema });
const shortText = z.string().max(200);

/** `unknownFields` is an inert string, and the edit is refused unless the project held that very one. */
const constraint = constraintSchema.extend({
  demand: z.number().nonnegative(),
  unknownFields: z.string().optional(),
});

/** Any of an object's fields, none of them `undefined`, which would erase a value when spread. */
const someOf = <Fields extends z.ZodRawShape>(schema: z.ZodObject<Fields, z.core.$ZodObjectConfig>) =>
  schema
    .partial()
    .refine(
      (fields) => Object.values(fields).every((value) => value !== undefined),
      'an option has no value',
    );

const someOptions = someOf(z.strictObject(solveOptionsSchema.shape));

export const preferencesSchema = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  view: z.record(shortText, z.union([z.number(), z.boolean(), shortText])),
});

const SCHEMAS: { [Name in RequestName]: z.ZodType<Argument<Name>> } = {
  ready: nothing,
  open: z.strictObject({ kind: z.enum(['file', 'folder']) }),
  openRecent: z.strictObject({ path: z.string() }),
  openExample: z.strictObject({ name: z.enum(EXAMPLE_NAMES) }),
  reread: z.strictObject({ settings: readSettingsSchema }),
  chooseCompanion: companion,
  removeCompanion: companion,
  addSamples: nothing,
  editSamples: z.strictObject({ document: indexSchema, edits: z.array(sampleEdit) }),
  compareGroups: z.strictObject({ document: indexSchema, groups: z.tuple([z.string(), z.string()]) }),
  cancelTask: z.strictObject({ keep: z.boolean() }),
  closeDocument: nothing,
  recover: z.strictObject({ accept: z.boolean() }),
  selectGene: z.strictObject(address),
  solveGene: z.strictObject({ ...address, method, timeout: solveOptionsSchema.shape.timeout.optional() }),
  compareGene: z.strictObject({ ...address, options: someOptions }),
  solveAll: z.strictObject({ method }),
  cancelSolve: z.strictObject({ scope: z.enum(['gene', 'run', 'all']) }),
  changeSettings: someOptions,
  setConstraints: z.strictObject({
    ...address,
    revision: indexSchema,
    constraints: z.array(constraint),
  }),
  setThresholds: z.strictObject({ ...address, thresholds: someOf(thresholdsSchema) }),
  setVerdict: z.strictObject({
    ...address,
    intron: z.tuple([z.int(), z.int()]),
    verdict: z.enum(['struck', 'trusted']).nullable(),
  }),
  resetGene: z.strictObject(address),
  undo: z.strictObject(address),
  redo: z.strictObject(address),
  save: z.strictObject({ as: z.boolean() }),
  exportGenes: z.strictObject({
    document: indexSchema,
    genes: z.union([z.literal('all'), z.array(indexSchema).min(1)]),
    format: shortText,
    certainOnly: z.boolean(),
    cds: z.boolean().optional(),
  }),
  saveFigure: z.strictObject({
    name: z.string(),
    figure: z.discriminatedUnion('format', [
      z.strictObject({ format: z.literal('svg'), text: z.string() }),
      z.strictObject({ format: z.literal('png'), bytes: z.instanceof(Uint8Array) }),
    ]),
  }),
  saveSequence: z.strictObject({ name: z.string(), text: z.string(), isProtein: z.boolean() }),
  changePreferences: preferencesSchema.partial(),
  clearRecent: nothing,
};

export function parseRequest(name: unknown, argument: unknown): Request {
  if (typeof name !== 'string' || !Object.hasOwn(SCHEMAS, name))
    throw new Error('Refused an unknown request.');
  const parsed = SCHEMAS[name as RequestName].safeParse(argument);
  if (!parsed.success)
    throw new Error(`Refused a malformed ${name} request (${describeFault(parsed.error)}).`);
  return { name, argument: parsed.data } as Request;
}
