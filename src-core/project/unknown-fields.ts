/**
 * Fields that a later release saved and no schema here names. On opening, each object's are packed into one
 * string, `unknownFields`, and saving unpacks it. Packed, they travel with every copy of their object, and no code
 * can mistake one of them, unchecked as it is, for a field of its own.
 */
import { haveEqualData } from './same-gene';

export interface MayHaveUnknownFields {
  /** A JSON object. */
  unknownFields?: string;
}

type Data = Record<string | number, unknown> & MayHaveUnknownFields;

const isData = (value: unknown): value is Data => typeof value === 'object' && value !== null;

export const unknownFieldsOf = (value: object): string | undefined =>
  (value as MayHaveUnknownFields).unknownFields;

/** Changes the objects and lists inside `whole`, which is copied only if one of them does change. */
function mapParts(whole: Data, change: (part: Data, key: string | number) => unknown): Data {
  let copy: Data | undefined;
  for (const key of Array.isArray(whole) ? whole.keys() : Object.keys(whole)) {
    const part = whole[key];
    if (!isData(part)) continue;
    const changed = change(part, key);
    if (changed === part) continue;
    copy ??= Object.assign(Array.isArray(whole) ? [] : {}, whole);
    copy[key] = changed;
  }
  return copy ?? whole;
}

/** `known` is what a schema made of `saved`. Gives it back with whatever the schema left out, at any depth. */
export function packUnknownFields<T>(known: T, saved: unknown): T {
  if (!isData(known) || !isData(saved)) return known;
  const packed = mapParts(known, (part, key) => packUnknownFields(part, saved[key]));
  if (Array.isArray(saved)) return packed as T;
  const names = Object.keys(saved).filter((name) => !Object.hasOwn(known, name));
  if (names.length === 0) return packed as T;
  const unknownFields = JSON.stringify(Object.fromEntries(names.map((name) => [name, saved[name]])));
  return { ...packed, unknownFields } as T;
}

/** The data to save. */
export function unpackUnknownFields(value: object): object {
  const unpacked = mapParts(value as Data, unpackUnknownFields);
  if (unpacked.unknownFields === undefined) return unpacked;
  const { unknownFields, ...known } = unpacked;
  return { ...(JSON.parse(unknownFields) as object), ...known };
}

export const holdsUnknownFields = (value: object): boolean => unpackUnknownFields(value) !== value;

/**
 * `fresh` with the unknown fields of the `earlier` version that it replaces, or `fresh` itself if it lacks none.
 * Items of a list that has changed cannot be paired up, so they keep only what they have.
 */
export function inheritUnknownFields<T>(fresh: T, earlier: unknown): T {
  if (fresh === earlier || !isData(fresh) || !isData(earlier)) return fresh;
  const heir = mapParts(fresh, (part, key) => inheritUnknownFields(part, earlier[key]));
  if (Array.isArray(fresh)) return heir === fresh || haveEqualData(fresh, earlier) ? (heir as T) : fresh;
  const { unknownFields = heir.unknownFields } = earlier;
  return (unknownFields === heir.unknownFields ? heir : { ...heir, unknownFields }) as T;
}
