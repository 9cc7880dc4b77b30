import type { Gene } from '../../model/gene';
import { InputError } from '../../model/input-error';
import { settleDecimalMark } from '../text/number-column';
import { isNumeric, parseCount, type DecimalMark } from '../text/numbers';
import { detach, quote, type TextSource } from '../text/source';
import {
  findHeader,
  forEachRow,
  guessLayout,
  isMissing,
  plainHeader,
  SEPARATORS,
  splitCells,
  type Columns,
  type Row,
  type TableLayout,
} from '../text/table';
import { inBatches } from './batches';
import { GeneBuilder } from './gene-builder';
import { sectionTitle } from './named-constraint';

type Column = 'gene' | 'name' | 'from' | 'to' | 'count' | 'low' | 'high';
type EdgeRow = Omit<Row<Column>, 'gene'> & { line: number; fault?: string };

export const GENE_HEADERS = 'geneid gene genename genesymbol symbol locus graph graphid'.split(' ');

const COLUMNS: Columns<Column> = {
  names: {
    gene: GENE_HEADERS,
    name: ['genename', 'genesymbol', 'symbol'],
    from: 'from source src u tail donor fromnode fromexon sourcenode node1 exon1 upstream'.split(' '),
    to: 'to target dst v head acceptor tonode toexon targetnode node2 exon2 downstream dest destination sink'.split(
      ' ',
    ),
    count:
      'count counts readcount readcounts reads numreads weight flow coverage cov abundance support value score w n'.split(
        ' ',
      ),
    low: ['low', 'lower', 'lowerbound', 'min'],
    high: ['high', 'upper', 'upperbound', 'max'],
  },
  required: ['from', 'to'],
};

export function edgeTableLayout(head: string[]): TableLayout<Column> | undefined {
  const graphLine = head.findIndex(
    (text) => /^\s*\d+\s*$|^#\s*(edges|graph number)\b|^#S\s/i.test(text) || sectionTitle(text),
  );
  const layout = findHeader(graphLine < 0 ? head : head.slice(0, graphLine), COLUMNS);
  if (layout && !isFalseHeader(layout, head)) return layout;
  if (graphLine >= 0) return undefined;
  const incomplete = incompleteHeader(head);
  if (incomplete || head.some(isComment)) return incomplete;
  return (
    spacedNamesLayout(head) ??
    guessLayout(head, ['gene', 'from', 'to', 'count'], (cells) => isNumeric(cells[3]!) && cells[0] !== '')
  );
}

/** A header that lacks "from" or "to". Its rows might pass for a graph's edges, but with the wrong columns. */
function incompleteHeader(head: string[]): TableLayout<Column> | undefined {
  for (const [index, text] of head.entries()) {
    if (isComment(text)) continue;
    for (const separator of SEPARATORS) {
      const cells = splitCells(text, separator);
      if (cells.length > 1 && isNumeric(cells.at(-1)!)) return undefined;
      const places: TableLayout<Column>['places'] = {};
      for (const column of ['gene', 'from', 'to', 'count'] as const) {
        const place = cells.findIndex((cell) => COLUMNS.names[column].includes(plainHeader(cell)));
        if (place >= 0) places[column] = place;
      }
      const { gene, from = 0, to = 1, count = 2 } = places;
      const fitsEdges = cells.length === 3 && gene === undefined && from === 0 && to === 1 && count === 2;
      const headsRows = splitCells(head[index + 1] ?? '', separator).length === cells.length;
      const isIncomplete = Object.keys(places).length > 1 && !('from' in places && 'to' in places);
      if (isIncomplete && headsRows && !fitsEdges && 'count' in places)
        return { line: index + 1, separator, places, width: cells.length };
    }
  }
  return undefined;
}

/** Three columns without a header are a graph file, unless that would cut a name such as "Exon 1" in two. */
function spacedNamesLayout(head: string[]): TableLayout<Column> | undefined {
  const isRow = (cells: string[]) => cells.length === 3 && isNumeric(cells[2]!) && !/\s/.test(cells[2]!);
  const layout = guessLayout<Column>(head, ['from', 'to', 'count'], isRow);
  const rows = layout ? head.map((text) => splitCells(text, layout.separator)).filter(isRow) : [];
  return rows.flat().some((cell) => /\s/.test(cell)) ? layout : undefined;
}

const hasAmounts = (places: TableLayout<Column>['places']) =>
  'count' in places || ('low' in places && 'high' in places);

const isComment = (text: string) => text.startsWith('#');

/** A line with words for "from" and "to" may be prose, a legend in a graph file, or the edge `u v 3`. */
function isFalseHeader({ line, places, separator }: TableLayout<Column>, head: string[]): boolean {
  const text = head[line - 1]!;
  if (isComment(text)) {
    const below = head.slice(line);
    return !hasAmounts(places) || below.some((other) => isComment(other) || sectionTitle(other));
  }
  return !hasAmounts(places) && (separator === ' ' || isNumeric(splitCells(text, separator).at(-1)!));
}

/** A gene's rows may lie anywhere in the table, so all are read before the first gene is built. */
export async function* readEdgeTable(source: TextSource): AsyncGenerator<Gene[]> {
  const layout = edgeTableLayout(source.head)!;
  const lacking = (['from', 'to'] as const).filter((column) => layout.places[column] === undefined);
  if (lacking.length > 0) {
    const columns = lacking.map((column) => `no "${column}" column`).join(' and ');
    const advice = 'A table of junctions needs the headers "from", "to" and "count".';
    throw new InputError(`there is ${columns}. ${advice}`, { line: layout.line });
  }
  if (!hasAmounts(layout.places)) {
    throw new InputError('the table has no column of counts. Head one "count", or two "low" and "high".', {
      line: layout.line,
    });
  }
  if (layout.line === 0 && layout.places.gene !== undefined)
    source.warnings.add(
      'there is no header, so the columns were read as gene, from, to and count. For intervals, start with the header "from to low high".',
    );
  // Beside a count, a least and a greatest value are only remarks.
  const hasIntervals = layout.places.count === undefined;
  const amounts = hasIntervals ? (['low', 'high'] as const) : (['count'] as const);
  const genes = await rowsByGene(source, layout);
  const mark = settleDecimalMark([...genes.values()].flat(), amounts, layout.separator, source.warnings);
  warnOfTwins(genes.keys(), source);
  const builder = new GeneBuilder(source.warnings);
  yield* inBatches(genes, ([id, rows]) => {
    for (const row of rows) addRow(builder, row, hasIntervals, mark, source);
    const gene = builder.finish({ id: detach(id), line: rows[0]!.line });
    const name = rows.find((row) => !isMissing(row.name))?.name;
    if (name !== undefined && name !== id) gene.name = detach(name);
    warnOfTwins(gene.nodes, source);
    return gene;
  });
}

async function rowsByGene(source: TextSource, layout: TableLayout<Column>): Promise<Map<string, EdgeRow[]>> {
  const { warnings } = source;
  const genes = new Map<string, EdgeRow[]>();
  let above = source.stem;
  await forEachRow(source, COLUMNS, layout, (row, line, fault) => {
    const isTotal = row.to === '' && /^(grand |sub)?totals?:?$/i.test(row.from);
    if (isTotal || (row.from === '' && row.to === '')) {
      return warnings.addOneOf(
        'rows without a junction were skipped',
        'skipped a row without a junction.',
        line,
      );
    }
    if (row.gene === '' && layout.places.gene !== undefined) {
      warnings.addOneOf('rows name no gene', `this row names no gene, and was given to ${above}.`, line);
    }
    above = row.gene || above;
    if (!genes.has(above)) genes.set(above, []);
    const { name, from, to, count, low, high } = row;
    genes.get(above)!.push({ name, from, to, count, low, high, line, fault });
  });
  return genes;
}

function addRow(
  builder: GeneBuilder,
  row: EdgeRow,
  isInterval: boolean,
  mark: DecimalMark,
  { warnings }: TextSource,
): void {
  const { from, to, line, fault } = row;
  if (fault) return builder.fail(fault, line);
  if (from === '' || to === '') return builder.fail('a junction needs both "from" and "to"', line);
  if (isInterval) {
    const [low, high] = [parseCount(row.low, mark), parseCount(row.high, mark)];
    return builder.addInterval(builder.node(from), builder.node(to), low, high, line);
  }
  const count = row.count !== '' && isMissing(row.count) ? null : parseCount(row.count, mark);
  if (typeof count === 'string') return builder.fail(count, line);
  if (count === null) {
    warnings.addOneOf(
      'junctions have no count',
      `the count is ${quote(row.count)}, so any count will do.`,
      line,
    );
  }
  builder.addEdge(builder.node(from), builder.node(to), count);
}

/** In a table that was typed, names that differ only in case are often meant to be one. */
function warnOfTwins(names: Iterable<string>, { warnings }: TextSource): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(name.toLowerCase());
    if (twin === undefined) seen.set(name.toLowerCase(), name);
    else
      warnings.addOneOf(
        'names differ only in case',
        `${quote(twin)} and ${quote(name)} were kept apart, though they differ only in case.`,
      );
  }
}
