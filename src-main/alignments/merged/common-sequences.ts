// One list of sequences for files whose headers may differ in order, in spelling (1 and chr1) or by a few extras.
import { InputError } from '../../../src-core/model/input-error';
import { type Sequence, sequenceFinder, someNames } from '../../../src-core/reads/alignments/region';
import type { AlignmentSource } from '../source/alignment-source';

type Header = Pick<AlignmentSource, 'path' | 'sequences'>;

export interface CommonSequences {
  sequences: Sequence[];
  /** Per file, the place in that list of each of its own sequences. */
  places: number[][];
}

/** A sequence, with the first file that has it. */
interface Entry {
  sequence: Sequence;
  path: string;
}

const ALIGN_ALIKE = 'Align all samples to the same genome.';

/** Each of a file's sequences as a known entry, if there is one. No entry stands for two. */
function match(known: readonly Entry[], { sequences }: Header): (Entry | undefined)[] {
  const find = sequenceFinder(known.map(({ sequence }) => sequence.name));
  const own = new Set(sequences.map(({ name }) => name));
  return sequences.map(({ name }) => {
    const entry = known[find(name)];
    return entry && (entry.sequence.name === name || !own.has(entry.sequence.name)) ? entry : undefined;
  });
}

function checkAssembly(
  { path, sequences }: Header,
  matches: readonly (Entry | undefined)[],
  first: Header,
  isIgnored: (name: string) => boolean,
): void {
  if (!matches.some(Boolean)) {
    throw new InputError(
      `it was aligned to another assembly than ${first.path}: it has the sequences ${someNames(sequences)}, and that has ${someNames(first.sequences)}. ${ALIGN_ALIKE}`,
      { file: path },
    );
  }
  sequences.forEach(({ name, length }, index) => {
    const other = matches[index];
    // Some writers give the length 0 when they do not know it.
    if (!other?.sequence.length || !length || other.sequence.length === length || isIgnored(name)) return;
    throw new InputError(
      `it was aligned to another assembly than ${other.path}: ${name} has ${length} bases here, and ${other.sequence.length} there. ${ALIGN_ALIKE}`,
      { file: path },
    );
  });
}

/** In the first file's order. A sequence that it lacks goes after the one that precedes it in its own file. */
export function commonSequences(
  headers: readonly Header[],
  ignored: readonly string[] = [],
): CommonSequences {
  const findIgnored = sequenceFinder(ignored);
  let entries: Entry[] = [];
  const entriesByFile = headers.map((header, file) => {
    const matches = match(entries, header);
    if (file > 0) checkAssembly(header, matches, headers[0]!, (name) => findIgnored(name) >= 0);
    const newAfter = new Map<Entry | undefined, Entry[]>();
    let before: Entry | undefined;
    const own = header.sequences.map((sequence, index) => {
      if (matches[index]) return (before = matches[index]);
      const entry = { sequence, path: header.path };
      if (!newAfter.get(before)?.push(entry)) newAfter.set(before, [entry]);
      return entry;
    });
    entries = (newAfter.get(undefined) ?? []).concat(
      entries.flatMap((entry) => [entry, ...(newAfter.get(entry) ?? [])]),
    );
    return own;
  });
  const placeOf = new Map(entries.map((entry, place) => [entry, place]));
  return {
    sequences: entries.map(({ sequence }) => sequence),
    places: entriesByFile.map((own) => own.map((entry) => placeOf.get(entry)!)),
  };
}
