import { DoubtfulPoints } from './doubtful-points';
import { decimalMarkOf, type DecimalMark } from './numbers';
import type { Warnings } from './warnings';

/** The decimal mark of a table's column. Where a point has to be taken for it on trust, that gets a warning. */
export function settleDecimalMark<Name extends string>(
  rows: readonly (Record<Name, string> & { line: number })[],
  columns: readonly Name[],
  separator: string,
  warnings: Warnings,
): DecimalMark {
  const mark = decimalMarkOf(
    columns.flatMap((column) => rows.map((row) => row[column])),
    separator,
  );
  if (mark !== undefined) return mark;
  const points = new DoubtfulPoints();
  for (const row of rows) for (const column of columns) points.note(row[column], row.line);
  points.warn(warnings);
  return undefined;
}
