import { isNumeric, parseWhole } from '../../text/numbers';
import { isBlank } from '../../text/source';
import { parseNameHeader, parseNumberedHeader } from '../graph-header';
import { bedColumns } from './bed';

/** How assemblies name their sequences, and nobody names a node or a gene. */
const SEQUENCE_NAME = /^(chr(\d|[IVXYZWMUC_]|om)|scaffold|contig|ctg\d|(N[CTWZ]|AC)_[A-Z]*\d{6})/i;
/** A graph with a node of this number has far more edges than those that leave its sources. */
const LEAST_POSITION = 100;

/**
 * Whether the lines are BED of three to five columns, or bedGraph. Those would pass for a graph's edges or for a
 * table without a header, with positions for nodes and counts.
 */
export function looksLikeShortBed(head: string[]): boolean {
  if (head.some((text) => parseNumberedHeader(text) ?? parseNameHeader(text))) return false;
  const rows = head
    .filter((text) => !isBlank(text) && !/^(#|track\s|browser\s|\S+\s+\w*start\s+\w*end\b)/i.test(text))
    .map(bedColumns);
  const isInterval = ([, start = '', end = '', ...rest]: string[]) =>
    rest.length <= 2 && parseWhole(start)! < parseWhole(end)!;
  if (rows.length === 0 || !rows.every(isInterval)) return false;
  if (rows.every(([sequence]) => SEQUENCE_NAME.test(sequence!))) return true;

  // With a name such as `1` or `X`, a fourth number may be the count of "gene from to count".
  if (rows.some((columns) => columns.length === 4 && isNumeric(columns[3]!))) return false;
  const sequences = new Set(rows.map(([sequence]) => sequence));
  const hasPath = rows.some(([, start]) => sequences.has(start));
  return rows.length > 1 && !hasPath && rows.some(([, start]) => parseWhole(start!)! >= LEAST_POSITION);
}
