import type { z } from 'zod';

/** A schema for every field of `T`, optional ones too, so that a new field cannot go unsaved or unchecked. */
export type Shape<T> = { [Key in keyof Required<T>]: z.ZodType<T[Key]> };

export function describeFault(error: z.ZodError): string {
  const { path, message } = error.issues[0]!;
  return path.length > 0 ? `${path.join('.')}: ${message}` : message;
}
