// A table of samples. See docs/samples.md#sample-sheets.
import { InputError } from '../../model/input-error';
import { groupKey, namingFault, type SampleFile } from '../../model/samples';
import { quote, type TextSource } from '../text/source';
import { type Columns, findHeader, isMissing, plainHeader, readTable, splitCells } from '../text/table';

const COLUMNS: Columns<keyof SampleFile> = {
  names: {
    name: ['sample', 'samplename', 'sampleid', 'samples', 'name', 'names', 'id', 'run'],
    file: ['file', 'files', 'filename', 'filepath', 'path', 'bam', 'bamfile', 'alignments'],
    group: ['group', 'groups', 'groupname', 'condition', 'treatment'],
    readType: ['readtype'],
    library: ['librarytype', 'strandedness', 'library'],
  },
  required: ['name', 'file'],
};

const READ_TYPES = new Map([
  ['short', 'short'],
  ['long', 'long'],
] as const);
/** Each also as nf-core's sheets spell it. `null` leaves it to be judged from the reads. */
const LIBRARIES = new Map<string, 'fr' | 'rf' | null>([
  ['fr', 'fr'],
  ['forward', 'fr'],
  ['rf', 'rf'],
  ['reverse', 'rf'],
  ['unstranded', null],
  ['auto', null],
] as const);

/** A sample, with its file as the sheet spells it. */
export interface SheetRow extends SampleFile {
  line: number;
}

/** Other tables may have such columns too, but do not name alignments. */
export function isSampleSheet(head: readonly string[]): boolean {
  const layout = findHeader(head, COLUMNS);
  const namesAlignments = (line: string) =>
    /\.(bam|cram|sam)(\.gz)?$/i.test(splitCells(line, layout!.separator)[layout!.places.file!] ?? '');
  return layout !== undefined && head.slice(layout.line).some(namesAlignments);
}

function choice<Value>(
  cell: string,
  choices: ReadonlyMap<string, Value | null>,
  what: string,
  line: number,
): Value | undefined {
  if (isMissing(cell)) return undefined;
  const value = choices.get(plainHeader(cell));
  if (value !== undefined) return value ?? undefined;
  throw new InputError(
    `${quote(cell)} is no ${what}. Write one of ${[...choices.keys()].join(', ')}, or leave the cell empty.`,
    { line },
  );
}

/** Gives each group the spelling that it has first. */
function groupSpeller({ warnings }: TextSource): (cell: string, line: number) => string | undefined {
  const spellings = new Map<string, string>();
  return (cell, line) => {
    // "None" is a fair name for a group, such as that with no treatment.
    if (isMissing(cell) && cell.toLowerCase() !== 'none') return undefined;
    const plain = groupKey(cell);
    const first = spellings.get(plain) ?? cell;
    spellings.set(plain, first);
    if (first !== cell)
      warnings.addOneOf(
        'groups were spelled in two ways',
        `the group ${quote(cell)} was taken for ${quote(first)}.`,
        line,
      );
    return first;
  };
}

export async function readSheetRows(source: TextSource): Promise<SheetRow[]> {
  const { rows } = await readTable(
    source,
    COLUMNS,
    'A sample sheet has the columns sample, file and optionally group.',
  );
  if (rows.length === 0) throw new InputError('the sheet lists no samples.');
  const groupOf = groupSpeller(source);
  // A column of this name may as well hold the libraries' own names.
  const hasLibraryTypes = rows.some(({ library }) => LIBRARIES.has(plainHeader(library)));
  if (!hasLibraryTypes && rows.some(({ library }) => !isMissing(library)))
    source.warnings.add(
      'the library column was not used, since it has none of the types fr, rf and unstranded.',
    );
  const samples = rows.map(({ name, file, line, ...cells }): SheetRow => {
    if (file === '') throw new InputError(`the sample ${quote(name)} has no file.`, { line });
    const group = groupOf(cells.group, line);
    const readType = choice(cells.readType, READ_TYPES, 'read type', line);
    const library = hasLibraryTypes && choice(cells.library, LIBRARIES, 'library type', line);
    return {
      name,
      file,
      line,
      ...(group && { group }),
      ...(readType && { readType }),
      ...(library && { library }),
    };
  });
  const fault = namingFault(samples);
  if (fault) throw new InputError(`${fault.cause}.`, { line: samples[fault.index]!.line });
  return samples;
}
