import { z } from 'zod';
import type { CompanionKind, ReadOptions, ReadSettings } from '../model/read-options';
import { groupsOf, type GroupPair } from '../model/samples';
import { readOptionsSchema, readSettingsSchema } from './options-schema';

export const originSchema = z.object({
  path: z.string(),
  kind: z.enum(['graphs', 'reads']),
  indexed: z.boolean(),
  example: z.enum(['graphs', 'reads']).optional(),
  options: readOptionsSchema,
  /** The two groups that the user chose to compare. */
  groups: z.tuple([z.string(), z.string()]).optional(),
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

/** The chosen pair while both groups exist, or else the first two. */
export function comparedGroups({ options, groups }: Origin): GroupPair | null {
  const names = groupsOf(options.samples ?? []);
  if (groups?.every((name) => names.includes(name))) return groups;
  return names.length > 1 ? [names[0]!, names[1]!] : null;
}

export function inputPathsOf({ path, options }: Origin): string[] {
  return [path, ...companionsOf(options).map(([, companion]) => companion)];
}
