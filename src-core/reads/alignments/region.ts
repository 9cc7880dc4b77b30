import { InputError } from '../../model/input-error';

export interface Sequence {
  name: string;
  length: number;
}

/** 1-based and inclusive, on a sequence given by its index. */
export interface Region {
  sequence: number;
  start: number;
  end: number;
}

const plainName = (name: string) => name.toLowerCase().replace(/^chr/, '').replace(/^mt$/, 'm');

export const isMitochondrion = (name: string): boolean => ['m', 'mito', 'mtdna'].includes(plainName(name));

/** The index of `wanted`, taking `1` for `chr1` and `MT` for `chrM` where there is no exact match; or -1. */
export function findSequence(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  return exact >= 0 ? exact : names.findIndex((name) => plainName(name) === plainName(wanted));
}

/** `findSequence` for many look-ups: a draft genome has a hundred thousand names. */
export function sequenceFinder(names: readonly string[]): (wanted: string) => number {
  const firstIndices = (keys: readonly string[]) =>
    new Map(keys.map((key, index) => [key, index] as const).reverse());
  const [exact, plain] = [firstIndices(names), firstIndices(names.map(plainName))];
  return (wanted) => exact.get(wanted) ?? plain.get(plainName(wanted)) ?? -1;
}

/** The first few, for a message. */
export function someNames(sequences: readonly Sequence[]): string {
  const names = sequences.slice(0, 5).map(({ name }) => name);
  return names.join(', ') + (sequences.length > names.length ? ', …' : '');
}

/** Reads `chr1`, `chr1:1000` (to the end), `chr1:1,000-2,000`, or a gene's ID such as `chr1:1000-2000:+`. */
export function parseRegion(text: string, sequences: readonly Sequence[]): Region {
  const names = sequences.map(({ name }) => name);
  const trimmed = text.trim();
  // A name may itself hold a colon, so it is tried whole first.
  const parts = names.includes(trimmed)
    ? null
    : /^(.+?):\s*(\d[\d,]*)(?:\s*(?:-|–|\.\.)\s*(\d[\d,]*)?)?(?::[+-])?$/.exec(trimmed);
  const sequence = findSequence(names, parts?.[1] ?? trimmed);
  if (sequence < 0) {
    throw new InputError(
      `"${text}" is no region of this file. Write sequence:start-end, on one of: ${someNames(sequences)}`,
    );
  }
  const { name, length } = sequences[sequence]!;
  const position = (digits?: string) =>
    digits === undefined ? undefined : Number(digits.replaceAll(',', ''));
  const start = Math.max(position(parts?.[2]) ?? 1, 1);
  const end = position(parts?.[3]) ?? length;
  if (start > length)
    throw new InputError(`the region "${text}" starts past the end of ${name} (${length} bases)`);
  if (end < start) throw new InputError(`the region "${text}" ends before it starts`);
  return { sequence, start, end: Math.min(end, length) };
}

/** Sorted, with those that overlap joined. */
export function joinRegions(regions: readonly Region[]): Region[] {
  const joined: Region[] = [];
  for (const region of [...regions].sort((a, b) => a.sequence - b.sequence || a.start - b.start)) {
    const last = joined.at(-1);
    if (last?.sequence === region.sequence && region.start <= last.end)
      last.end = Math.max(last.end, region.end);
    else joined.push({ ...region });
  }
  return joined;
}
