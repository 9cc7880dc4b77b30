// Small genes and list rows for the tests of the window's state.
export function geneOf(edges: string, more = {}) {
  const rows = edges.split(/;\s*/).map((row) => row.split(/\s*\/\s*/));
  const nodes = [...new Set(rows.flatMap(([from, to]) => [from, to]))];
  return {
    id: 'G',
    nodes,
    from: rows.map(([from]) => nodes.indexOf(from)),
    to: rows.map(([, to]) => nodes.indexOf(to)),
    counts: rows.map(([, , count]) => Number(count ?? 1)),
    constraints: [],
    ...more,
  };
}

/** Two cassette exons with equal counts, which two answers explain. Its nodes a to e have indices 0 to 4. */
export const tiedGene = (more?) => geneOf('a/b/5; b/c/5; c/d/5; d/e/5; a/c/5; c/e/5', more);

export const rowsOf = (...rows) =>
  rows.map((row, index) => ({
    index,
    id: `G${index}`,
    reads: 0,
    junctions: 1,
    constraints: 0,
    edited: false,
    status: 'unsolved',
    transcripts: null,
    unique: null,
    adjusted: false,
    ...row,
  }));
