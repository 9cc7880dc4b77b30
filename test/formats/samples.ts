import { lines } from './reading';

export const INTRON_GRAPH = {
  'vertices.tsv': lines(
    ['vertex_id', 'type', 'chr', 'start', 'end', 'weight'],
    [0, 'intron', 'c', 201, 300, 7],
    [1, 'intron', 'c', 401, 500, 7],
    [2, 'intron', 'c', 201, 500, 3],
    [3, 'read_start', 'c', 100, 100, 10],
    [4, 'polya', 'c', 600, 600, 10],
  ),
  'edges.tsv': lines(['u', 'v'], [3, 0], [0, 1], [1, 4], [3, 2], [2, 4]),
  'read_subpaths.tsv': lines(
    ['read_count', 'status', 'path_simple'],
    [5, 'ok', '3,0,1'],
    [1, 'ok', '2,4'],
    [9, 'disconnected', '0,4'],
  ),
};

/** Two transcripts that tie with two others, and one that is in every answer. */
export const TIED_GRAPH = lines(
  '# graph number = 0 name = tie',
  ...['0 1', '1 3', '0 2', '2 3', '3 4', '4 6', '3 5', '5 6'].map((edge) => `${edge} 5`),
  '0 7 9',
  '7 6 9',
);

/** Names that would break a careless writer. */
export const AWKWARD_TABLE = lines(
  'gene,from,to,count',
  ...['"=cmd|a; ""b"""', 'a b', 'a_b', 'a_b.t1', '"#x,y%=&é"'].flatMap((gene) => [
    `${gene},-x y,@z,2`,
    `${gene},-x y,"q;""",1`,
  ]),
);
