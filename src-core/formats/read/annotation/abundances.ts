import type { Gene } from '../../../model/gene';
import { InputError } from '../../../model/input-error';
import { settleDecimalMark } from '../../text/number-column';
import { isNumeric, parseCount } from '../../text/numbers';
import { quote, type TextSource } from '../../text/source';
import {
  findHeader,
  headerCells,
  plainHeader,
  readRows,
  splitCells,
  type TableLayout,
} from '../../text/table';
import { Warnings } from '../../text/warnings';

const ID_HEADERS =
  'targetid name transcriptid transcript featureid tname txname transcriptname id ids tx'.split(' ');

/** Per unit, best first, the headers of its column. */
const VALUE_HEADERS: [unit: Gene['countUnit'], headers: string[]][] = [
  ['reads per transcript', 'estcounts estcount numreads expectedcount count counts reads'.split(' ')],
  ['TPM', ['tpm', 'cpm']],
  ['FPKM', ['fpkm', 'rpkm']],
];
/** Columns of numbers that are no sample's counts. */
const OTHER_NUMBERS = /^(gene(id)?|(eff|effective|transcript)?len(gth)?|start|end|chr(om)?|)$/;

/** The first headers of oarfish, bambu, NanoCount and FLAIR. A long read is one molecule, whatever its length. */
const LONG_READ_TABLE = /^(tname|txname|transcriptname raw|ids)\b/;
/** IsoQuant ends its table with the reads that it gave to no transcript. */
const UNASSIGNED = /^__(ambiguous|no_feature|not_aligned|unassigned)$/;

const ADVICE =
  'Give a table of Salmon, kallisto, RSEM, oarfish, NanoCount, bambu or IsoQuant, or one headed transcript_id and count.';

export interface Abundance {
  id: string;
  value: number;
  line: number;
}

export interface AbundanceTable {
  /** Absent for long reads, which like the reads across a junction count molecules. */
  unit: Gene['countUnit'];
  entries: Abundance[];
  file: string;
  warnings: Warnings;
}

/** Reads a quantifier's table: its estimated reads, or else TPM or FPKM, or else the sum of its samples. */
export async function readAbundances(source: TextSource, file: string): Promise<AbundanceTable> {
  const { layout, unit, headers, values } = columnsOf(source);
  const places = Object.fromEntries([['id', layout.places.id!], ...values.map((place) => [place, place])]);
  const names = Object.fromEntries(Object.keys(places).map((name) => [name, []]));
  const all = await readRows<string>(source, { names, required: [] }, { ...layout, places });
  const rows = all.filter(({ id }) => !UNASSIGNED.test(id!));
  if (rows.length === 0) throw new InputError('the table has no rows.');

  const columns = values.map(String);
  // Salmon gives every count three decimals, so its points are in no doubt.
  const doubts = headers.includes('effectivelength') ? new Warnings(file) : source.warnings;
  const mark = settleDecimalMark(rows, columns, layout.separator, doubts);
  const seen = new Set<string>();
  const entries = rows.map((row): Abundance => {
    const { id = '', line } = row;
    if (seen.has(id)) throw new InputError(`transcript ${quote(id)} is listed twice.`, { line });
    seen.add(id);
    let value = 0;
    for (const column of columns) {
      const count = parseCount(row[column]!, mark);
      if (typeof count === 'string') throw new InputError(`${count}.`, { line });
      value += count;
    }
    return { id, value, line };
  });
  const isLong =
    unit === 'reads per transcript' && (LONG_READ_TABLE.test(headers.join(' ')) || rows.length < all.length);
  return { unit: isLong ? undefined : unit, entries, file, warnings: source.warnings };
}

interface AbundanceColumns {
  layout: TableLayout<'id'>;
  unit: Gene['countUnit'];
  headers: string[];
  /** The places of the columns whose sum is the abundance. */
  values: number[];
}

function columnsOf({ head, warnings }: TextSource): AbundanceColumns {
  const cellsOf = ({ line, separator }: TableLayout<'id'>) => headerCells(head[line - 1]!, separator);
  for (const [unit, value] of VALUE_HEADERS) {
    const layout = findHeader(head, { names: { id: ID_HEADERS, value }, required: ['id', 'value'] });
    if (layout)
      return { layout, unit, headers: cellsOf(layout).map(plainHeader), values: [layout.places.value!] };
  }

  // bambu and others head each column of counts with its sample's name.
  const layout = findHeader(head, { names: { id: ID_HEADERS }, required: ['id'] });
  if (!layout) throw new InputError(`no header row was found. ${ADVICE}`);
  const cells = cellsOf(layout);
  const headers = cells.map(plainHeader);
  // R puts a row's number before its cells, and gives that no header.
  const firstRows = head
    .slice(layout.line)
    .map((text) => splitCells(text, layout.separator).slice(/^"\d+"/.test(text) ? -cells.length : 0));
  const values = [...cells.keys()].filter(
    (place) =>
      place !== layout.places.id &&
      !OTHER_NUMBERS.test(headers[place]!) &&
      firstRows.some((row) => isNumeric(row[place] ?? '')),
  );
  if (values.length === 0)
    throw new InputError(`the table has no column of counts. ${ADVICE}`, { line: layout.line });
  const samples = values.map((place) => quote(cells[place]!));
  if (values.length > 1) {
    const listed = samples.length > 3 ? `${samples[0]} to ${samples.at(-1)}` : samples.join(', ');
    warnings.add(
      `the ${samples.length} columns ${listed} were taken for samples, and their counts added up.`,
    );
  } else if (!LONG_READ_TABLE.test(headers.join(' ')))
    warnings.add(`the column ${samples[0]} was taken for read counts.`);
  return { layout, unit: 'reads per transcript', headers, values };
}
