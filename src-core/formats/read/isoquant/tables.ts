import { InputError } from '../../../model/input-error';
import {
  decimalMarkOf,
  parseCount,
  parsePosition,
  positionPastLimit,
  type DecimalMark,
} from '../../text/numbers';
import { quote, type TextSource } from '../../text/source';
import { isMissing, readTable, type Columns } from '../../text/table';

/** IsoQuant's graphs run left to right on both strands, so a poly-T tail starts a path and poly-A ends one. */
const VERTEX_TYPES = ['intron', 'read_start', 'polyt', 'read_end', 'polya'] as const;

export interface Vertex {
  id: string;
  type: (typeof VERTEX_TYPES)[number];
  sequence: string;
  start: number;
  end: number;
  weight: number | null;
}

/** The exon between two vertices. */
export interface Link {
  left: Vertex;
  right: Vertex;
  weight: number | null;
}

export interface ReadPath {
  vertices: string[];
  reads: number;
  /** IsoQuant found every step of it in the graph. */
  isOk: boolean;
  line: number;
}

const VERTICES: Columns<'id' | 'type' | 'sequence' | 'start' | 'end' | 'weight'> = {
  names: {
    id: ['vertexid'],
    type: ['type'],
    sequence: ['chr'],
    start: ['start'],
    end: ['end'],
    weight: ['weight'],
  },
  required: ['id', 'type', 'sequence', 'start', 'end'],
};
const EDGES: Columns<'u' | 'v' | 'weight'> = {
  names: { u: ['u'], v: ['v'], weight: ['weight', 'count', 'flow'] },
  required: ['u', 'v'],
};
const READ_PATHS: Columns<'reads' | 'status' | 'path'> = {
  names: { reads: ['readcount'], status: ['status'], path: ['pathsimple'] },
  required: ['reads', 'status', 'path'],
};

export async function readVertices(source: TextSource): Promise<Map<string, Vertex>> {
  const { rows, separator } = await readTable(
    source,
    VERTICES,
    'It needs vertex_id, type, chr, start, end and weight.',
  );
  const mark = decimalMarkOf(
    rows.map(({ weight }) => weight),
    separator,
  );
  const vertices = new Map<string, Vertex>();
  for (const { id, sequence, line, ...row } of rows) {
    const type = VERTEX_TYPES.find((known) => known === row.type.toLowerCase());
    const [start, end] = [parsePosition(row.start), parsePosition(row.end)];
    if (!type)
      throw new InputError(`the type ${quote(row.type)} is none of ${VERTEX_TYPES.join(', ')}.`, { line });
    const far = positionPastLimit(row.start, row.end);
    if (far) throw new InputError(`${far}.`, { line });
    if (!start || !end || start > end)
      throw new InputError(`${quote(`${row.start}-${row.end}`)} is no interval.`, { line });
    if (vertices.has(id)) throw new InputError(`vertex ${quote(id)} is listed twice.`, { line });
    if (sequence !== rows[0]!.sequence)
      throw new InputError('the vertices lie on several sequences.', { line });
    vertices.set(id, { id, type, sequence, start, end, weight: weightOf(row.weight, mark, line) });
  }
  return vertices;
}

export async function readLinks(source: TextSource, vertices: Map<string, Vertex>): Promise<Link[]> {
  const { rows, separator } = await readTable(source, EDGES, 'It needs u and v.');
  const mark = decimalMarkOf(
    rows.map(({ weight }) => weight),
    separator,
  );
  const seen = new Set<string>();
  return rows.map(({ u, v, weight, line }) => {
    const [left, right] = [vertices.get(u), vertices.get(v)];
    if (!left || !right)
      throw new InputError(`vertex ${quote(left ? v : u)} is not in vertices.tsv.`, { line });
    if (isEnd(left) || isStart(right) || firstBaseAfter(left) > lastBaseBefore(right)) {
      throw new InputError(`no exon fits between vertices ${u} and ${v}.`, { line });
    }
    if (seen.has(`${u}\t${v}`)) throw new InputError(`the edge from ${u} to ${v} is listed twice.`, { line });
    seen.add(`${u}\t${v}`);
    return { left, right, weight: weightOf(weight, mark, line) };
  });
}

export async function readReadPaths(source: TextSource): Promise<ReadPath[]> {
  const { rows } = await readTable(source, READ_PATHS, 'It needs read_count, status and path_simple.');
  return rows.map(({ reads, status, path, line }) => ({
    vertices: path.split(',').map((id) => id.trim()),
    reads: weightOf(reads, undefined, line) ?? 0,
    isOk: status.toLowerCase() === 'ok',
    line,
  }));
}

export const isStart = ({ type }: Vertex) => type === 'read_start' || type === 'polyt';
export const isEnd = ({ type }: Vertex) => type === 'read_end' || type === 'polya';

/** An end point is a base of its exon; an intron's bounds are not. */
export const firstBaseAfter = (vertex: Vertex) => (vertex.type === 'intron' ? vertex.end + 1 : vertex.start);
export const lastBaseBefore = (vertex: Vertex) => (vertex.type === 'intron' ? vertex.start - 1 : vertex.end);

function weightOf(text: string, mark: DecimalMark, line: number): number | null {
  const weight = isMissing(text) ? null : parseCount(text, mark);
  if (typeof weight === 'string') throw new InputError(`${weight}.`, { line });
  return weight;
}
