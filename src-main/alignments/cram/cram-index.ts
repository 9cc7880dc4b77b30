// A CRAI (CRAM specification, section 12) is a gzipped table with a row for each sequence of each slice.
import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { isGzip } from '../../files/gzip';
import { DamagedFileError, type RegionReading } from '../source/record-file';
import type { Containers } from './containers';

const COLUMNS = 6;
const SEVERAL_SEQUENCES = -2;
/** Far above the index of any real file. */
const MAX_INDEX_BYTES = 1 << 28;

interface Row {
  sequence: number;
  start: number;
  end: number;
  container: number;
}

/** In the order of the file. */
async function readRows(path: string): Promise<Row[]> {
  const bytes = await readFile(path);
  const text = (isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: MAX_INDEX_BYTES }) : bytes).toString(
    'latin1',
  );
  const rows = text
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const fields = line.split('\t').map(Number);
      if (fields.length !== COLUMNS || !fields.every(Number.isSafeInteger))
        throw new Error(`${path} is no CRAI.`);
      const [sequence, start, span, container] = fields as [number, number, number, number];
      return { sequence, start, end: start + span - 1, container };
    });
  return rows.sort((a, b) => a.container - b.container);
}

/** Whether the first and last containers are where the index has them, and no record comes after. */
async function describes(rows: readonly Row[], containers: Containers, first: number, size: number) {
  const agrees = async (position: number) => {
    const row = rows.find(({ container }) => container === position);
    const { sequence, start } = await containers.describe(position);
    if (!row || sequence === SEVERAL_SEQUENCES) return row !== undefined;
    return row.sequence === sequence && (sequence < 0 || row.start === start);
  };
  const last = rows.at(-1)?.container ?? first;
  try {
    if (!(await agrees(first)) || !(await agrees(last))) return false;
    const { next } = await containers.describe(last);
    return next === size || (await containers.describe(next)).records === 0;
  } catch (error) {
    if (error instanceof DamagedFileError) return false;
    throw error;
  }
}

/** Resolves to `undefined` if the index describes another file. */
export async function openCramIndex(
  path: string,
  containers: Containers,
  first: number,
  size: number,
): Promise<RegionReading | undefined> {
  const rows = await readRows(path);
  if (!(await describes(rows, containers, first, size))) return undefined;
  return async function* ({ sequence, start, end }, sink) {
    const overlapping = rows.filter(
      (row) => row.sequence === sequence && row.start <= end && start <= row.end,
    );
    const positions = [...new Set(overlapping.map(({ container }) => container))];
    for (const [index, position] of positions.entries())
      yield* containers.read(position, sink, (index + 1) / positions.length);
  };
}
