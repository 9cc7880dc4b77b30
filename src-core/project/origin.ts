import { z } from 'zod';
import type { ReadOptions } from '../model/read-options';
import type { CompanionKind } from '../model/read-options';
import { readOptionsSchema } from './options-schema';

export const originSchema = z.object({
  path: z.string(),
  kind: z.enum(['graphs', 'reads']),
  indexed: z.boolean(),
  example: z.enum(['graphs', 'reads']).optional(),
  options: readOptionsSchema,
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

export function inputPathsOf({ path, options }: Origin): string[] {
  return [path, ...companionsOf(options).map(([, companion]) => companion)];
}
