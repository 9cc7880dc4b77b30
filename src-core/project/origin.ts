import { z } from 'zod';
import type { CompanionKind, ReadOptions, ReadSettings } from '../model/read-options';
import { defaultGroups, groupsOf, type GroupPair } from '../model/samples';
import { readOptionsSchema, readSettingsSchema, sampleSchema } from './options-schema';
import { areReadAlike } from './sample-edits';

export const EXAMPLE_NAMES = ['graphs', 'reads', 'samples'] as const;

/** What a sample was read as, whether the user said so or its reads did. */
const readAsSchema = z.object(sampleSchema.pick({ readType: true, library: true }).shape);

export const originSchema = z.object({
  /** With `options.samples`, this only names them: it is their sheet, or else the first of their files. */
  path: z.string(),
  kind: z.enum(['graphs', 'reads']),
  indexed: z.boolean(),
  example: z.enum(EXAMPLE_NAMES).optional(),
  options: readOptionsSchema,
  /** The two groups that the user chose to compare. */
  groups: z.tuple([z.string(), z.string()]).optional(),
  readAs: z.array(readAsSchema).optional(),
  warnings: z.array(z.string()),
  partial: z.boolean(),
});

/** Where a document's genes came from, and how they were read. */
export type Origin = z.infer<typeof originSchema>;

export const COMPANION_OPTIONS = {
  annotation: 'annotationFile',
  constraints: 'constraintsFile',
  abundance: 'abundanceFile',
  genome: 'genomeFile',
} as const satisfies Record<CompanionKind, keyof ReadOptions>;

export function companionsOf(options: ReadOptions): [kind: CompanionKind, path: string][] {
  return (Object.keys(COMPANION_OPTIONS) as CompanionKind[]).flatMap((kind) => {
    const path = options[COMPANION_OPTIONS[kind]];
    return path === undefined ? [] : [[kind, path]];
  });
}

/** The options that the page may see and send back. */
export function readSettingsOf(options: ReadOptions): ReadSettings {
  const names = Object.keys(readSettingsSchema.shape) as (keyof ReadSettings)[];
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/** The same files, read with these settings and no others. */
export function withReadSettings(options: ReadOptions, settings: ReadSettings): ReadOptions {
  const files = companionsOf(options).map(([kind, path]) => [COMPANION_OPTIONS[kind], path]);
  return { ...settings, ...Object.fromEntries(files), samples: options.samples };
}

/** The chosen pair while both groups exist, or else the only pair that there is. */
export function comparedGroups({ options: { samples = [] }, groups }: Origin): GroupPair | undefined {
  const names = groupsOf(samples);
  return groups?.every((name) => names.includes(name)) ? groups : defaultGroups(samples);
}

/** A project's origin, with the names and groups that the user has given since, unless it is now of other files. */
export function withChoicesOf(changed: Origin, saved: Origin): Origin {
  const { samples } = changed.options;
  if (!areReadAlike(samples ?? [], saved.options.samples ?? [])) return saved;
  return { ...saved, groups: changed.groups, options: { ...saved.options, samples } };
}

/** The files that reading again takes. */
export function sourcePathsOf({ path, options }: Pick<Origin, 'path' | 'options'>): string[] {
  const inputs = options.samples?.map(({ file }) => file) ?? [path];
  return [...inputs, ...companionsOf(options).map(([, companion]) => companion)];
}

/** Those, and any sheet that listed them. */
export const inputPathsOf = (origin: Pick<Origin, 'path' | 'options'>): string[] => [
  ...new Set([origin.path, ...sourcePathsOf(origin)]),
];

export const hasSheet = ({ path, options }: Pick<Origin, 'path' | 'options'>): boolean =>
  options.samples?.every(({ file }) => file !== path) ?? false;
